import type { ClassCard } from '../../shared/classes.ts';
import { boardAddress, classAddress } from '../shell/address.ts';
import { Link } from '../shell/link.tsx';
import { counted, howLongAgo } from '../shell/wording.ts';

export function ClassList({ cards }: { cards: ClassCard[] }) {
  return (
    <ul class="open-games class-list">
      {cards.map((card) => (
        <li key={card.code}>
          <Link to={(card.instructs ? boardAddress : classAddress)(card.code)}>
            <span class="open-game-head">
              <strong>{card.briefing.title}</strong>
              {card.arrangement !== 'alone' && <span class="lit-code">{card.code}</span>}
            </span>
            <span>
              {partIn(card)} · {howLongAgo(card.madeAt)}
            </span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

function partIn({ instructs, arrangement, trainees, finished, you }: ClassCard): string {
  if (instructs) return `${counted(trainees.length, 'trainee')}, ${finished} finished`;
  if (arrangement === 'alone') return finished > 0 ? 'Taken alone' : 'Begun alone';

  return `Enrolled as ${you?.name}`;
}
