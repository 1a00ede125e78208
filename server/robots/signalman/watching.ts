/** What a signalman can see of a train from his window. */

import { headingOf, positionOn } from '../../../shared/courses.ts';
import { otherEnd } from '../../../shared/frames.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Train } from '../../railway/state.ts';

/** A panel may be miles away, so it has a camera at whichever of its block signals is nearest to the train. */
function watchingPlace({ layout, tables, wiring }: Railway, { path, tail }: Train, box: number): number {
  if (layout.boxes[box].kind === 'frame') return layout.boxes[box].position;

  const here = positionOn(layout, path[0], tail);
  const [nearest] = wiring.frames.endsOf[box]
    .flatMap((end) => [tables.sectionEnds[end].home, ...tables.sectionEnds[otherEnd(end)].sectionSignals])
    .flatMap((signal) =>
      layout.signals[signal]?.facing === headingOf(path[0]) ? layout.signals[signal].position : [],
    )
    .sort((a, b) => Math.abs(a - here) - Math.abs(b - here));

  return nearest ?? layout.boxes[box].position;
}

/** Metres that its tail has gone past the box; negative while that has yet to come. */
export function pastBox(railway: Railway, train: Train, box: number): number {
  const { layout } = railway;
  const { path, tail } = train;
  const beyond = positionOn(layout, path[0], tail) - watchingPlace(railway, train, box);

  return headingOf(path[0]) === 'right' ? beyond : -beyond;
}

/** One that stops short of the box, inside its signals, has a guard to say whether it is whole. */
export const hasGoneBy = (railway: Railway, train: Train, box: number): boolean =>
  train.speed === 0 || pastBox(railway, train, box) > 0;
