/** A double line's pair: a repeater for trains going away, and the instrument that is pegged for those coming. */

import { useRef } from 'preact/hooks';
import { NEEDLES, otherEnd, type Needle } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { BLOCK_LEGEND } from '../logic/legends.ts';
import { sectionAt } from '../logic/neighbours.ts';
import { Dial, twoLines } from './dial.tsx';
import { Fittings, type EndProps } from './fittings.tsx';

/** Degrees clockwise. */
const COMMUTATOR: Record<Needle, number> = { normal: 0, 'line-clear': 120, 'train-on-line': -120 };

export function BlockInstruments(props: EndProps) {
  const { box, end, neighbour } = props;
  const { chart, observed } = box.session;
  const { incoming, outgoing } = useWatched(box.session, () => observed.sectionEnds[end]);

  return (
    <>
      <div class="sb-case sb-lesser">
        {chart.sectionEnds[otherEnd(end)].line !== NONE && (
          <Dial title={`To ${neighbour}`} needle={outgoing} />
        )}
        <Fittings {...props} />
      </div>
      {chart.sectionEnds[end].line !== NONE && (
        <div class="sb-case sb-greater">
          <Dial title={`From ${neighbour}`} needle={incoming} />
          <Handle {...props} />
        </div>
      )}
    </>
  );
}

function Handle({ box, end, neighbour }: EndProps) {
  const { chart, observed } = box.session;
  const { handle, handleLocked } = useWatched(box.session, () => observed.sectionEnds[end]);
  const rotary = sectionAt(chart, end).working === 'rotary';
  const angle = useRef(0);

  // A rotary handle goes on round, where a commutator turns back.
  if (rotary) angle.current += (((COMMUTATOR[handle] - angle.current) % 360) + 360) % 360;
  else angle.current = COMMUTATOR[handle];

  return (
    <div class="sb-handle">
      {NEEDLES.map((to) => (
        <Control
          key={to}
          box={box}
          class={`sb-peg sb-peg-${to}`}
          command={{ kind: 'peg', ...box.at(end), to }}
          label={`Peg ${BLOCK_LEGEND[to]}, from ${neighbour}`}
          pressed={handle === to}
        >
          {twoLines(BLOCK_LEGEND[to]).join('\n').trim()}
        </Control>
      ))}
      <svg viewBox="-50 -50 100 100" style={{ rotate: `${angle.current}deg` }} aria-hidden="true">
        {rotary ? (
          <>
            <path d="M0-20L6-7 4 12H-4L-6-7z" fill="url(#sb-brass)" stroke="#3d2a08" />
            <circle r="8" fill="url(#sb-brass)" stroke="#3d2a08" />
            <circle cy="15" r="7" fill="url(#sb-iron)" stroke="#d9ac45" stroke-width="1.5" />
          </>
        ) : (
          <>
            <path d="M0-21L9-8H-9z" fill="url(#sb-brass)" stroke="#3d2a08" />
            <circle r="11" fill="url(#sb-iron)" stroke="#000" stroke-width="3" stroke-dasharray="2.5 2" />
            <path d="M0-12V2" stroke="#fff" stroke-width="2" />
          </>
        )}
      </svg>
      {handleLocked && <span class="sb-locked">Locked</span>}
    </div>
  );
}
