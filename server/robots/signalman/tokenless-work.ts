/** The receiving end of tokenless block, where there are no bells: a switch to keep, and a button to press. */

import { otherEnd } from '../../../shared/frames.ts';
import { boxAt } from '../../railway/boxes/sections.ts';
import { hasArrived, isEmpty, isReadyFor, makeReady, releaseIfLost } from './accepting.ts';
import { isWanted } from './following-up.ts';
import { passagesAt } from './passages.ts';
import { Shift, type Duties } from './shift.ts';

/** The clearing point is set for a train that is this many seconds from the far box. */
const NOTICE = 180;

export function* keepTokenless(shift: Shift, end: number, ownTrainWaits: boolean): Duties {
  const { railway, survey, box } = shift;
  const { handle, spent, accepting } = railway.state.blocks[end];
  const name = shift.neighbour(end);
  const farBox = boxAt(railway, otherEnd(end));
  const turn = (action: 'accept' | 'normal' | 'arrived', text: string) =>
    shift.atShelf(end, text, { kind: 'tokenless', action });

  yield* releaseIfLost(shift, end, false);

  if (handle === 'train-on-line') {
    yield hasArrived(railway, end, box)
      ? turn('arrived', `Press Train Arrived for the train from ${name}.`)
      : { text: `Watch for the train from ${name}, and look for its tail lamp.` };
  } else if (handle === 'line-clear') {
    const isUnwanted = () =>
      ownTrainWaits &&
      !isWanted(new Shift(railway, survey, farBox), passagesAt(railway, survey, farBox), end);

    if (isEmpty(railway, end) && (spent || isUnwanted()))
      yield turn('normal', `Turn the switch to Normal: the train from ${name} is not coming.`);
  } else if (isReadyFor(railway, end)) {
    if (!accepting) yield turn('accept', `Turn the switch to Accept, for trains from ${name}.`);
  } else if (railway.state.blocks[otherEnd(end)].handle === 'normal') {
    const isDue = passagesAt(railway, survey, farBox).some(
      ({ prospect, ways }) => ways[0].block === end && prospect.eta - railway.time <= NOTICE,
    );

    if (accepting)
      yield turn('normal', `Turn the switch to Normal: no train can be taken from ${name} just now.`);
    else if (isDue) yield makeReady(shift, end)!;
  }
}
