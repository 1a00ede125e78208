/** What a signalman can see of a train from his window. */

import { headingOf, positionOn } from '../../../shared/courses.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Train } from '../../railway/state.ts';

/** Metres that its tail has gone past the box; negative while that has yet to come. */
export function pastBox({ layout }: Railway, { path, tail }: Train, box: number): number {
  const beyond = positionOn(layout, path[0], tail) - layout.boxes[box].position;

  return headingOf(path[0]) === 'right' ? beyond : -beyond;
}

/** One that stops short of the box, inside its signals, has a guard to say whether it is whole. */
export const hasGoneBy = (railway: Railway, train: Train, box: number): boolean =>
  train.speed === 0 || pastBox(railway, train, box) > 0;
