/** The line that comes towards this box: accepting a train, keeping the instrument, and clearing back. */

import { isOffer } from '../../../shared/bell-codes.ts';
import { otherEnd, isSingleLine } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { handleIsLocked } from '../../railway/boxes/instruments.ts';
import { considerClearingPoint, foulOfClearingPoint, objectionsTo } from '../../railway/boxes/line-clear.ts';
import {
  blocksOf,
  equipmentAt,
  farEnd,
  isDead,
  routeInto,
  sectionAt,
  trainsOver,
} from '../../railway/boxes/sections.ts';
import { bookByHand } from '../../railway/interlocking/availability.ts';
import { refusalFor } from '../../railway/interlocking/obstacles.ts';
import { isObstacle } from '../../railway/interlocking/swinging-overlap.ts';
import { headcodeOf } from '../../railway/names.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER } from '../../railway/state.ts';
import { send } from './bell-work.ts';
import { reserve, setPoints } from './lever-work.ts';
import type { Duties, Duty, Shift } from './shift.ts';
import { hasGoneBy } from './watching.ts';

/** Whether Line Clear could be given this moment, with no rule broken. */
export const isReadyFor = (railway: Railway, end: number): boolean =>
  !isDead(railway, end) &&
  objectionsTo(railway, end).length === 0 &&
  !('text' in considerClearingPoint(railway, end));

/** What must be done or waited for before a train is accepted; undefined if nothing. */
export function makeReady(shift: Shift, end: number): Duty | undefined {
  const { railway } = shift;
  const refuse = (why: string) => ({ text: `Do not accept from ${shift.neighbour(end)} yet. ${why}` });
  const [objection] = objectionsTo(railway, end);

  if (isDead(railway, end) && sectionAt(railway, end).working === 'tokenless')
    return refuse('The instrument has failed.');
  if (objection) return refuse(objection.text);

  const now = considerClearingPoint(railway, end);
  const booking = 'text' in now ? bookByHand(railway, railway.tables.sectionEnds[end].acceptance) : now;
  if (isObstacle(booking)) return refuse(refusalFor(railway, booking).text);

  const foul = foulOfClearingPoint(railway, booking);
  if (foul) return refuse(foul.text);
  if (!reserve(shift, booking.settings))
    return refuse('The points at the clearing point are wanted for another train.');
  if (!('text' in now)) return undefined;

  return setPoints(shift, booking.settings, 'to set the line to the clearing point') ?? refuse(now.text);
}

/** Nothing is on the line, and nothing has been let on to it. */
export function isEmpty(railway: Railway, end: number): boolean {
  const { layout, tables, state } = railway;

  return (
    routeInto(railway, end) === NONE &&
    blocksOf(railway, end).every((block, closed) => {
      const { home, courses } = tables.sectionEnds[block];
      const isBefore = (signal: number) =>
        signal === home || (closed > 0 && layout.signals[signal]?.box === layout.signals[home].box);

      return (
        trainsOver(railway, courses).length === 0 &&
        !state.trains.some(({ berth }) => isBefore(layout.exits[berth]?.signal))
      );
    })
  );
}

/** The last train has been proved through, and was seen to be whole. */
export function hasArrived(railway: Railway, end: number, box: number): boolean {
  const { tables, state, trainById } = railway;
  const { sent, unproved, train: id } = state.blocks[end];
  const { overlaps } = tables.routes[tables.sectionEnds[end].acceptance];
  const train = trainById.get(id);

  if (sent || unproved || !isEmpty(railway, end)) return false;
  if (!train) return true;

  const isClear =
    overlaps.length === 0 || overlaps.some(({ courses }) => !trainsOver(railway, courses).includes(train));

  // On a single line a train may stand inside the clearing point, waiting for this very section.
  return (
    train.tailLamp &&
    hasGoneBy(railway, train, box) &&
    (isClear || isSingleLine(sectionAt(railway, end).working))
  );
}

/** What the instrument is owed, now that a code has been agreed. */
export function* keepInstrument(shift: Shift, end: number): Duties {
  const { railway } = shift;
  const { stage, handle, accepting, sent } = railway.state.blocks[end];
  const name = shift.neighbour(end);
  const { working } = sectionAt(railway, end);

  // With the instruments dead, trains are passed by the bell alone.
  if (isDead(railway, end) && stage === 'accepted') return;

  if (working === 'token') {
    if (stage !== 'accepted' || accepting || equipmentAt(railway, end).token !== 'in') return;

    yield (
      makeReady(shift, end) ??
      shift.atShelf(end, `Hold the tapper down, so that ${name} can draw a token.`, {
        kind: 'hold-down',
        on: true,
      })
    );
  } else if (stage === 'accepted' && handle === 'normal' && !sent) {
    yield (
      makeReady(shift, end) ??
      shift.atShelf(end, `Give ${name} Line Clear.`, { kind: 'peg', to: 'line-clear' })
    );
  } else if (stage === 'entered' && handle !== 'train-on-line') {
    yield shift.atShelf(end, `Peg Train on Line for the train from ${name}.`, {
      kind: 'peg',
      to: 'train-on-line',
    });
  }
}

/** Once the train has come, or is not coming after all. */
export function* clearBack(shift: Shift, end: number): Duties {
  const { railway, box } = shift;
  const { state, trainById } = railway;
  const { stage, handle, accepting, train: id } = state.blocks[end];
  const { working } = sectionAt(railway, end);
  const name = shift.neighbour(end);
  const train = trainById.get(id);
  const { unanswered } = state.tappers[farEnd(railway, end)];
  const isDone =
    stage === 'none' && !isOffer(unanswered) && unanswered !== 'release-token' && isEmpty(railway, end);
  const { token, tokenAt } = equipmentAt(railway, end);

  yield* releaseIfLost(shift, end, isDone);

  if (
    working === 'token' &&
    token === 'in-hand' &&
    tokenAt === end &&
    state.blocks[otherEnd(end)].stage === 'none'
  ) {
    if (routeInto(railway, otherEnd(end)) === NONE)
      yield shift.atShelf(end, 'Put the token back in the instrument.', { kind: 'token', action: 'replace' });
  } else if (stage === 'entered' && hasArrived(railway, end, box)) {
    yield send(
      shift,
      end,
      'out-of-section',
      `as ${train ? headcodeOf(railway, train) : 'the train'} is out of section`,
    );
  } else if (stage === 'entered' && train) {
    yield { text: `Watch for ${headcodeOf(railway, train)} from ${name}, and look for its tail lamp.` };
  } else if (isDone && working === 'token' && accepting) {
    yield shift.atShelf(end, 'Let the tapper go: no token is wanted.', { kind: 'hold-down', on: false });
  } else if (isDone && working !== 'token' && handle !== 'normal' && !handleIsLocked(railway, end)) {
    yield shift.atShelf(end, `Peg the instrument for ${name} back to Normal.`, { kind: 'peg', to: 'normal' });
  }
}

/** A train that was cancelled, or taken off the line, will never work the treadle. */
export function* releaseIfLost(shift: Shift, end: number, cancelled: boolean): Duties {
  const { unproved, sent, arriving, releaseAt } = shift.railway.state.blocks[end];
  if (!unproved || arriving || !(cancelled || (sent && isEmpty(shift.railway, end)))) return;

  yield releaseAt === NEVER
    ? shift.atShelf(end, `No train is coming from ${shift.neighbour(end)}: use the release.`, {
        kind: 'release-block',
      })
    : { text: 'Wait for the release to run down.' };
}
