/** Point machines: the motor that throws the blades, or the handle that winds them. */

import type { Lie, Points } from '../../../shared/layout.ts';
import { mph, seconds } from '../../../shared/units.ts';
import { boxPost, say } from '../calls/speech.ts';
import { pointsChanged } from '../interlocking/wake.ts';
import { lieName, pointsThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { hasCome, NEVER, type PointsState } from '../state.ts';
import { wreck } from '../trains/accidents.ts';
import { placeBlades, STROKE, trainsAstride } from './blades.ts';
import { hasPower } from './power.ts';

const CUT_OUT = seconds(8);
export const WINDING = seconds(60);
const FAST_TURNOUT = mph(50);

/** An obstruction stops the blades this far short of reverse, or of normal. */
const OBSTRUCTION = STROKE / 5;

function throwingTime({ turnouts, speed }: Points): number {
  if (speed >= FAST_TURNOUT) return seconds(5);

  return seconds(turnouts.length > 1 ? 4 : 3);
}

export const crankHandleIsOut = ({ layout, state }: Railway, points: number): boolean =>
  state.crankHandles.includes(layout.points[points].zone);

/** Sends the points to a lie, once the points `after` are detected. Only the interlocking may decide to. */
export function callPoints(railway: Railway, index: number, lie: Lie, after: number[] = []): void {
  const points = railway.state.points[index];
  if (points.called === lie) return;

  points.called = lie;
  points.after = after;
  points.cutOut = false;
  points.securedAt = NEVER;
  points.drivingSince = NEVER;
  railway.busy.points.add(index);
  pointsChanged(railway, index);
}

/** Whether they are detected lying as they are called. */
export const inCorrespondence = ({ detected, called }: PointsState): boolean => detected === called;

export function isSecured({ state }: Railway, index: number): boolean {
  const { securedAt, lie, called } = state.points[index];

  return hasCome(state, securedAt) && lie === called;
}

const stillBusy: number[] = [];

export function workPoints(railway: Railway): void {
  const busy = railway.busy.points;

  while (busy.size > 0) {
    const index = busy.popLowest();
    const points = railway.state.points[index];

    if (wantsToMove(points)) drive(railway, index);
    if (points.securedAt === railway.state.tick) reportSecured(railway, index);
    if (wantsToMove(points) || points.securedAt > railway.state.tick) stillBusy.push(index);
  }

  while (stillBusy.length > 0) busy.add(stillBusy.pop()!);
}

function reportSecured(railway: Railway, index: number): void {
  const { id, box } = railway.layout.points[index];
  const lie = lieName(railway.state.points[index].called);
  const words = isSecured(railway, index) ? `are clipped ${lie}` : `will not go ${lie}`;

  say(railway, 'The pointsman', boxPost(railway, box), `${id} points ${words}.`);
}

const wantsToMove = (points: PointsState): boolean =>
  points.lie !== points.called && !points.cutOut && !points.damaged;

function drive(railway: Railway, index: number): void {
  const { state, layout } = railway;
  const points = state.points[index];
  const byHand = crankHandleIsOut(railway, index);

  if (!byHand && !hasPower(state)) return;
  if (points.drivingSince === NEVER) {
    // A motor that was kept waiting, for other points or for a technician, must not start under a train.
    const occupied = layout.points[index].tracks.some((track) => state.tracks[track].occupied);
    if (!byHand && (occupied || !points.after.every((other) => inCorrespondence(state.points[other]))))
      return;

    points.drivingSince = state.tick;
    points.after = [];
  }

  const obstructed = points.fault === 'obstructed' && !byHand && points.called !== points.cameFrom;
  const step = STROKE / (byHand ? WINDING : throwingTime(layout.points[index]));
  const short = obstructed ? OBSTRUCTION : 0;
  const blades =
    points.called === 'R'
      ? Math.min(Math.max(points.blades, STROKE - short), points.blades + step)
      : Math.max(Math.min(points.blades, short), points.blades - step);

  if (points.lie !== '') derailAnyTrainOn(railway, index);
  placeBlades(railway, index, blades);

  if (points.lie === points.called || (obstructed && state.tick + 1 - points.drivingSince >= CUT_OUT)) {
    points.cutOut = points.lie !== points.called;
    points.drivingSince = NEVER;
  }
}

function derailAnyTrainOn(railway: Railway, index: number): void {
  for (const train of trainsAstride(railway, index)) {
    const thing = pointsThing(railway, index);
    wreck(railway, train, `was derailed when ${thing.id} points moved under it`, [thing]);
  }
}
