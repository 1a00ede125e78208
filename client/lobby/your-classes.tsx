/** The latest classes that this browser instructs or is enrolled in. */

import { ClassList } from '../instructor/class-list.tsx';
import { classes, CLASSES } from '../shell/address.ts';
import { Link } from '../shell/link.tsx';
import { useLoaded } from '../shell/use-loaded.ts';

const MOST_SHOWN = 3;

const loadClasses = () => classes.list();

export function YourClasses() {
  const { value: cards = [] } = useLoaded(loadClasses);
  if (cards.length === 0) return null;

  return (
    <section aria-labelledby="lobby-classes">
      <h2 id="lobby-classes">Your classes and results</h2>
      <ClassList cards={cards.slice(0, MOST_SHOWN)} />
      <Link class="btn lobby-more" to={CLASSES}>
        See them all
      </Link>
    </section>
  );
}
