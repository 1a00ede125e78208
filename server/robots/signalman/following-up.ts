/** The line that leads away from this box: belling a train into it, and taking back an acceptance that is not wanted. */

import { isSingleLine } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { boxAt, equipmentAt, farEnd, routeInto, sectionAt } from '../../railway/boxes/sections.ts';
import { headcodeOf } from '../../railway/names.ts';
import { heldFor } from '../regulation.ts';
import { hasArrived, isEmpty } from './accepting.ts';
import { query, send } from './bell-work.ts';
import { isBarred } from './emergencies.ts';
import { acceptedWays, isSpokenFor } from './forwarding.ts';
import type { Passage } from './passages.ts';
import type { Duties, Shift } from './shift.ts';
import { expectedAt, offerOf } from './answering.ts';

/** How long a train stands for Train Out of Section before the box ahead is asked about it. */
const ASKING_AFTER = seconds(90);

export function* bellTrainIn(shift: Shift, end: number): Duties {
  const { railway } = shift;
  const far = farEnd(railway, end);
  const { sent, stage, train: id } = railway.state.blocks[far];
  const train = railway.trainById.get(id);
  const { token, tokenAt } = equipmentAt(railway, end);

  if (sent && stage !== 'entered')
    yield send(
      shift,
      end,
      'entering',
      `as ${train ? headcodeOf(railway, train) : 'the train'} is entering the section`,
    );

  // A person may have pulled off and left, with the token still in the box.
  if (token === 'in-hand' && tokenAt === end && routeInto(railway, far) !== NONE)
    yield shift.atShelf(end, 'Hold the token out for the driver.', { kind: 'token', action: 'hand-over' });
}

export const isWanted = (shift: Shift, passages: Passage[], block: number): boolean =>
  passages.some((passage) => acceptedWays(shift, passage).some((way) => way.block === block));

/** A person may offer a train long before a robot would. That does no harm until another wants the line. */
function isAwaited(shift: Shift, passages: Passage[], block: number): boolean {
  const { railway } = shift;
  if (isSingleLine(sectionAt(railway, block).working) || passages.some(({ ways }) => ways[0].block === block))
    return false;

  return expectedAt(shift, block).some(
    (working) => offerOf(railway, working) === railway.state.blocks[block].offered,
  );
}

export function* followUp(shift: Shift, end: number, passages: Passage[]): Duties {
  const { railway } = shift;
  const { state } = railway;
  const far = farEnd(railway, end);
  const { stage, sent, unproved, offered, handle } = state.blocks[far];
  const { token, tokenAt, carrier } = equipmentAt(railway, end);
  const isToken = sectionAt(railway, end).working === 'token';
  const neverCame =
    stage === 'accepted' || (stage === 'entered' && (unproved || (isToken && handle === 'line-clear')));

  if (neverCame && !sent && isEmpty(railway, far)) {
    const isKept =
      isSpokenFor(railway, far) &&
      !isBarred(railway, far) &&
      (isWanted(shift, passages, far) || isAwaited(shift, passages, far));

    if (!isKept)
      yield send(
        shift,
        end,
        offered === '' && isToken ? 'token-replaced' : 'cancelling',
        'to cancel the train',
      );
  } else if (
    isToken &&
    stage === 'none' &&
    tokenAt === end &&
    (token === 'held-out' || (token === 'carried' && !sent))
  ) {
    if (isEmpty(railway, far) && (token === 'held-out' || railway.trainById.get(carrier)?.speed === 0))
      yield shift.atShelf(end, 'Take the token back.', { kind: 'token', action: 'take-back' });
  } else if (stage === 'entered' && hasArrived(railway, far, boxAt(railway, far))) {
    const isKeptWaiting = ({ prospect, ways }: Passage) =>
      ways[0].block === far && heldFor(railway, prospect) > ASKING_AFTER;

    if (passages.some(isKeptWaiting) && state.tick - state.tappers[far].sentAt > ASKING_AFTER)
      yield* query(
        shift,
        end,
        'I have a train waiting. If the last one has reached you, send Train Out of Section, 2-1.',
      );
  }
}
