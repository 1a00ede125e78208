/** The emergency codes: when to send each, what to do on hearing one, and when it is over. */

import { BELL_CODES, STOPPING, STOPS_TRAFFIC, type BellCode } from '../../../shared/bell-codes.ts';
import { opposite } from '../../../shared/courses.ts';
import { isSingleLine } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { lieOf } from '../../railway/boxes/locking.ts';
import {
  blocksOf,
  farEnd,
  isInForce,
  routeInto,
  sectionAt,
  trainsOver,
  wireIsCut,
} from '../../railway/boxes/sections.ts';
import { obstructionOn } from '../../railway/equipment/hazards.ts';
import { headcodeOf } from '../../railway/names.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Train } from '../../railway/state.ts';
import { send } from './bell-work.ts';
import { work } from './lever-work.ts';
import type { Duties, Shift } from './shift.ts';
import { pastBox } from './watching.ts';

/** Metres beyond the box within which a train's trouble is taken to have been seen from it. */
const SEEN_WITHIN = 2000;

const coursesTo = (railway: Railway, end: number): number[] =>
  blocksOf(railway, end).flatMap((block) => railway.tables.sectionEnds[block].courses);

/** Whether no train may be sent towards this end. */
export const isBarred = (railway: Railway, end: number): boolean =>
  isInForce(railway, end, STOPS_TRAFFIC) || wireIsCut(railway, end);

/** Whether the box in rear has asked for this train to be stopped. */
export const isSuspect = (railway: Railway, { id, block }: Train): boolean =>
  block !== NONE && railway.state.blocks[block].train === id && isInForce(railway, block, STOPPING);

function isObstructed(railway: Railway, end: number): boolean {
  const { tables, state } = railway;
  if (wireIsCut(railway, end)) return true;
  if (state.hazards.length === 0 && !state.trains.some(({ wrecked }) => wrecked)) return false;

  const clearingPoint = tables.routes[tables.sectionEnds[end].acceptance].overlaps.flatMap(
    (it) => it.courses,
  );
  const courses = [...coursesTo(railway, end), ...coursesTo(railway, farEnd(railway, end)), ...clearingPoint];

  return (
    trainsOver(railway, courses).some(({ wrecked }) => wrecked) ||
    obstructionOn(railway, [...coursesTo(railway, end), ...clearingPoint]) !== undefined
  );
}

function isRunningBack(railway: Railway, end: number): boolean {
  if (isSingleLine(sectionAt(railway, end).working)) return false;

  return railway.state.trains.some(
    ({ runaway, loose, speed, path }) =>
      (runaway || loose) && speed > 0 && coursesTo(railway, end).includes(opposite(path.at(-1)!)),
  );
}

function troubleOf({ runaway, share, tailLamp, hotBox }: Train): BellCode | undefined {
  if (runaway) return 'runaway-right-line';
  if (!tailLamp) return share < 1 ? 'divided' : 'no-tail-lamp-ahead';

  return hotBox ? 'stop-and-examine' : undefined;
}

export function* raiseAlarm(shift: Shift, end: number): Duties {
  const { railway, box } = shift;
  const { tables, state, trainById } = railway;
  const far = farEnd(railway, end);
  const warn = (code: BellCode, train?: Train) =>
    send(shift, end, code, `"${BELL_CODES[code].name}"${train ? `, for ${headcodeOf(railway, train)}` : ''}`);
  const wasSeen = (train: Train) =>
    pastBox(railway, train, box) > 0 && pastBox(railway, train, box) < SEEN_WITHIN;

  if (tables.sectionEnds[end].line !== NONE) {
    const { stage, sent, inForce, train: id } = state.blocks[end];
    const arrived = stage === 'entered' && !sent ? trainById.get(id) : undefined;

    if (!inForce.includes('obstruction-danger') && isObstructed(railway, end))
      yield warn('obstruction-danger');
    if (!inForce.includes('runaway-wrong-line') && isRunningBack(railway, end))
      yield warn('runaway-wrong-line');
    if (arrived && !arrived.tailLamp && wasSeen(arrived) && !inForce.includes('no-tail-lamp-rear'))
      yield warn('no-tail-lamp-rear', arrived);
  }

  const leaving = state.blocks[far].sent ? trainById.get(state.blocks[far].train) : undefined;
  const trouble = leaving && wasSeen(leaving) ? troubleOf(leaving) : undefined;

  if (trouble && !isInForce(railway, far, [trouble])) yield warn(trouble, leaving);
}

/** Signals go back in a driver's face only for an obstruction. For anything less, not once he has read the distant. */
export function* stopTrains(shift: Shift): Duties {
  const { railway, survey, box } = shift;
  const { layout, tables, state } = railway;

  for (const end of shift.ends) {
    const far = farEnd(railway, end);
    const route =
      tables.sectionEnds[far].line !== NONE && isBarred(railway, far) ? routeInto(railway, far) : NONE;
    if (route !== NONE)
      yield* throwBack(shift, route, `as the line to ${shift.neighbour(end)} is obstructed`);
  }

  for (const train of state.trains.filter((it) => isSuspect(railway, it))) {
    if (train.speed > 0 && layout.signals[train.lastSignal]?.box === box) continue;

    for (const route of survey.of(train).routes) {
      if (layout.signals[tables.routes[route].entrance].box === box)
        yield* throwBack(shift, route, `to stop ${headcodeOf(railway, train)} and examine it`);
    }
  }
}

/** The distant must go first. */
export function* throwBack(shift: Shift, route: number, why: string): Duties {
  const { layout, tables, state, wiring } = shift.railway;
  const lever = wiring.frames.routeLever[route];

  if (lever === NONE) {
    const { id: signal, type } = layout.signals[tables.routes[route].entrance];

    if (type !== 'auto' && state.routes[route].phase === 'set')
      yield { text: `Pull the button of ${signal}, ${why}.`, command: { kind: 'cancel-route', signal } };
    return;
  }

  const distants = wiring.frames.heldBy[lever].filter((it) => tables.levers[it].kind === 'distant');
  const first = [...distants, lever].find((it) => lieOf(shift.railway, it) === 'R');

  if (first !== undefined) yield work(shift, first, 'N', why)!;
}

/** Lifts this box's own codes, a person's included, once what they were sent for has gone. */
export function* standDown(shift: Shift, end: number): Duties {
  const { railway } = shift;
  const { tables, state } = railway;
  const far = farEnd(railway, end);
  const isBare = (at: number) => trainsOver(railway, coursesTo(railway, at)).length === 0;

  if (isInForce(railway, end, ['opening', 'closing']))
    yield send(shift, end, 'opening', 'to say that the box is open');
  if (isInForce(railway, far, ['shunt-ahead']) && isBare(far) && routeInto(railway, far) === NONE)
    yield send(shift, end, 'shunt-withdrawn', 'as the shunt is out of the section');
  if (tables.sectionEnds[end].line === NONE || isObstructed(railway, end)) return;

  const isOver =
    isInForce(railway, end, ['obstruction-danger']) ||
    (isInForce(railway, end, ['runaway-wrong-line', 'blocking-back-inside', 'blocking-back-outside']) &&
      isBare(end)) ||
    (isInForce(railway, end, ['no-tail-lamp-rear']) && state.blocks[end].stage === 'none');

  if (isOver) yield send(shift, end, 'obstruction-removed', 'as the line is clear again');
}
