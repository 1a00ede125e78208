/**
 * Accepting a train, which every kind of instrument does alike. Line Clear sets the block's acceptance: a route
 * with no signal, whose overlap is the clearing point. So the interlocking holds that as it would any other.
 */

import { BELL_CODES, OBSTRUCTING } from '../../../shared/bell-codes.ts';
import { isSingleLine, type BlockControl } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal, Thing } from '../../../shared/refusals.ts';
import { obstructionOn } from '../equipment/hazards.ts';
import { book, type Booking } from '../interlocking/availability.ts';
import { refusalFor } from '../interlocking/obstacles.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { isOccupied, rearm } from '../interlocking/route-state.ts';
import { isObstacle, occupiedTrackOf } from '../interlocking/swinging-overlap.ts';
import { routeChanged } from '../interlocking/wake.ts';
import { headcodeOf, refusal, signalThing, trackThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { noteBreach } from './register.ts';
import {
  blocksOf,
  boxAt,
  enforces,
  farEnd,
  isDead,
  isInForce,
  nameAt,
  sectionAt,
  sectionThing,
  trainIn,
  trainsOver,
  wireIsCut,
} from './sections.ts';

/** Why a train should not be accepted. With no control to enforce it, it is left to the signalman. */
export interface Objection {
  control: BlockControl | '';
  text: string;
  things: Thing[];
}

const objection = (control: Objection['control'], text: string, ...things: Thing[]): Objection => ({
  control,
  text,
  things,
});

/** All but the clearing point. */
export function objectionsTo(railway: Railway, end: number): Objection[] {
  const { tables, state } = railway;
  const { home, distant, berth, courses } = tables.sectionEnds[end];
  const { unproved, inForce } = state.blocks[end];
  const objections: Objection[] = [];
  const train = trainIn(railway, end);

  if (state.signals[home].route !== NONE || state.signals[home].aspect === 'dark')
    objections.push(objection('home-normal', 'The home signal is not on.', signalThing(railway, home)));
  if (distant !== NONE && state.signals[distant].aspect !== 'yellow')
    objections.push(objection('home-normal', 'The distant is not on.', signalThing(railway, distant)));
  if (isOccupied(state, berth))
    objections.push(
      objection('berth-track', 'The track at the home is occupied.', trackThing(railway, berth)),
    );
  if (unproved)
    objections.push(objection('sequential', 'No train has been proved through since the last acceptance.'));

  if (train)
    objections.push(objection('', `${headcodeOf(railway, train)} is in the section.`, trainThing(train)));
  if (wireIsCut(railway, end)) objections.push(objection('', 'The tunnel alarm is ringing.'));
  if (obstructionOn(railway, courses)) objections.push(objection('', 'The line is obstructed.'));
  for (const code of inForce.filter((it) => OBSTRUCTING.includes(it)))
    objections.push(objection('', `"${BELL_CODES[code].name}" is in force.`));

  return objections;
}

/** The acceptance as it would be set now, or what is wrong with the clearing point. */
export function considerClearingPoint(railway: Railway, end: number): Booking | Objection {
  const { acceptance } = railway.tables.sectionEnds[end];
  if (isInForce(railway, end, ['under-warning'])) return toHomeOnly(acceptance);

  const booking = book(railway, acceptance);

  if (isObstacle(booking)) {
    const { text, things } = refusalFor(railway, booking);
    return objection('clearing-point', `The line is not set to the clearing point. ${text}`, ...things);
  }

  return foulOfClearingPoint(railway, booking) ?? booking;
}

export function foulOfClearingPoint(railway: Railway, booking: Booking): Objection | undefined {
  const overlap = railway.tables.routes[booking.route].overlaps[booking.overlap];
  if (!overlap) return undefined;

  const track = occupiedTrackOf(railway, overlap);
  const [train] = trainsOver(railway, overlap.courses);

  if (track !== NONE) {
    const thing = trackThing(railway, track);
    return objection('clearing-point', `Track ${thing.id} is occupied, inside the clearing point.`, thing);
  }

  return (
    train && objection('', `${headcodeOf(railway, train)} is inside the clearing point.`, trainThing(train))
  );
}

const toHomeOnly = (route: number): Booking => ({ route, overlap: NONE, settings: [], swings: [] });

/** Gives Line Clear unless a control forbids it. Whatever else is wrong is noted against the signalman. */
export function giveLineClear(railway: Railway, end: number): Refusal | undefined {
  const { tables, state } = railway;
  const { line, acceptance } = tables.sectionEnds[end];
  const thing = sectionThing(railway, end);

  if (line === NONE) return refusal('not-fitted', 'No trains come from that box.', thing);
  if (isDead(railway, end)) return refusal('block-locked', 'The instrument has failed.', thing);

  const outcome = considerClearingPoint(railway, end);
  const objections = [...objectionsTo(railway, end), ...('text' in outcome ? [outcome] : [])];
  const enforced = objections.find(({ control }) => control !== '' && enforces(railway, end, control));
  if (enforced) return refusal('block-locked', enforced.text, ...enforced.things, thing);

  if (objections.length > 0) {
    const [{ text, things }] = objections.toSorted((a, b) => a.control.length - b.control.length);
    const from = nameAt(railway, farEnd(railway, end));

    noteBreach(
      railway,
      boxAt(railway, end),
      'accept-when-clear',
      `accepted a train from ${from} against the rules. ${text.slice(0, -1)}`,
      ...things,
    );
  }

  const locks = enforces(railway, end, 'clearing-point') && !('text' in outcome);

  lockRoute(railway, locks ? outcome : toHomeOnly(acceptance));
  rearmClosedBoxes(railway, end);
  Object.assign(state.blocks[end], {
    handle: 'line-clear',
    forced: false,
    spent: false,
    unproved: state.blocks[end].unproved || !isSingleLine(sectionAt(railway, end).working),
  });

  return undefined;
}

/** The signals of a closed box go to danger behind each train, and come off again for the next. */
function rearmClosedBoxes(railway: Railway, end: number): void {
  const { layout, tables, state } = railway;

  for (const block of blocksOf(railway, end).slice(1)) {
    for (let signal = tables.sectionEnds[block].home; layout.signals[signal].box === boxAt(railway, block);) {
      const { route } = state.signals[signal];

      rearm(state.routes[route], state.tick);
      routeChanged(railway, route);
      signal = layout.exits[tables.routes[route].exit].signal;
    }
  }
}
