/** Finds what a lesson names among the things that its one post has. */

import type { ExercisePost } from '../../../shared/exercise.ts';
import { sectionOf } from '../../../shared/frames.ts';
import type { Source } from '../problems.ts';
import { alternatives, quoted } from '../reading/wording.ts';
import type { Value } from '../reading/written.ts';
import type { Names } from './names.ts';

const VIEWS = { panel: 'a panel', frame: 'a lever frame', cab: 'a cab' };

export class PostNames {
  private readonly box: number;

  constructor(
    readonly names: Names,
    readonly post: ExercisePost,
  ) {
    this.box = names.map.layout.boxes.findIndex(({ id }) => post.kind === 'box' && id === post.id);
  }

  /** Whether the post is of the kind that this belongs to. */
  has(view: ExercisePost['view'], what: string, source: Source): boolean {
    if (view !== this.post.view) {
      const fault = `${what} belongs to ${VIEWS[view]}, and this lesson is in ${VIEWS[this.post.view]}.`;
      this.names.problems.error(source, fault, 'Take it out, or change "posts".');
    }

    return view === this.post.view;
  }

  lever(written: Value<number> | undefined): number | undefined {
    if (written?.value === undefined) return undefined;

    const { levers } = this.names.map.tables;
    if (levers.some(({ box, number }) => box === this.box && number === written.value)) return written.value;

    const fault = `${this.post.name} has no lever ${written.value}.`;
    this.names.problems.error(written.source, fault, 'See `lineclear tables`.');
    return undefined;
  }

  section(written: Value<string> | undefined): string | undefined {
    if (written?.value === undefined) return undefined;

    const { sections, sectionEnds } = this.names.map.tables;
    const own = sectionEnds.flatMap(({ box }, end) => (box === this.box ? sections[sectionOf(end)].id : []));
    if (own.includes(written.value)) return written.value;

    const remedy = own.length > 0 ? `It has ${alternatives(own)}.` : 'It has none at all.';
    this.names.problems.error(
      written.source,
      `${this.post.name} has no section ${quoted(written.value)}.`,
      remedy,
    );
    return undefined;
  }
}
