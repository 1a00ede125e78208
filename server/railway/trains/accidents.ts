/** Any train can run anywhere. The worst that comes of it is a reported accident, and a wreck for the host to clear. */

import { segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type CourseEnd } from '../../../shared/layout.ts';
import type { Thing } from '../../../shared/refusals.ts';
import { mph } from '../../../shared/units.ts';
import { placeBlades, STROKE } from '../equipment/blades.ts';
import { headcodeOf, pointsThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import type { Stretch } from './fouling.ts';
import { coverOf, headCourse } from './path.ts';

/** Buffers take a bump up to this speed. */
const BUFFING_SPEED = mph(4);

/** A train overturns on a turnout at this many times its limit. */
const OVERTURNING = 2;

export function wreck(railway: Railway, train: Train, what: string, things: Thing[] = []): void {
  if (train.wrecked) return;

  stopDead(railway, train);
  train.wrecked = true;
  railway.report('accident', `${headcodeOf(railway, train)} ${what}.`, [trainThing(train), ...things]);
}

function stopDead({ state }: Railway, train: Train): void {
  if (train.speed > 0) train.stoodSince = state.tick;
  train.speed = 0;
  train.acceleration = 0;
}

export function takeFacingPoints(
  railway: Railway,
  train: Train,
  end: Extract<CourseEnd, { kind: 'facing' }>,
): number {
  const { lie } = railway.state.points[end.points];
  const thing = pointsThing(railway, end.points);

  if (lie === '') wreck(railway, train, `was derailed at ${thing.id} points, which lay neither way`, [thing]);
  if (lie === 'R') overturnIfTooFast(railway, train, end.points);
  if (train.wrecked) return NONE;

  return lie === 'N' ? end.normal : end.reverse;
}

export function takeTrailingPoints(
  railway: Railway,
  train: Train,
  end: Extract<CourseEnd, { kind: 'trailing' }>,
): number {
  const points = railway.state.points[end.points];

  if (points.lie !== end.lie) {
    const thing = pointsThing(railway, end.points);
    const text = `${headcodeOf(railway, train)} ran through ${thing.id} points and damaged them.`;

    points.damaged = true;
    placeBlades(railway, end.points, end.lie === 'N' ? 0 : STROKE);
    railway.report('accident', text, [trainThing(train), thing]);
  }
  if (end.lie === 'R') overturnIfTooFast(railway, train, end.points);

  return train.wrecked ? NONE : end.next;
}

function overturnIfTooFast(railway: Railway, train: Train, points: number): void {
  if (train.speed <= railway.layout.points[points].speed * OVERTURNING) return;

  const thing = pointsThing(railway, points);
  wreck(railway, train, `took ${thing.id} points far too fast and was derailed`, [thing]);
}

export function hitBuffers(railway: Railway, train: Train): void {
  if (train.speed > BUFFING_SPEED) wreck(railway, train, 'hit the buffer stop');
  else stopDead(railway, train);
}

/** The wreckage holds the track occupied until a technician has seen to it. */
export function derailAtTrap(railway: Railway, train: Train, how: string): void {
  const track = trackOf(railway.layout, headCourse(train));

  wreck(railway, train, `${how} and was derailed`);
  if (track !== NONE) railway.state.tracks[track].latched = true;
}

/** Looks for whatever the head has just run into. */
export function collide(railway: Railway, train: Train): void {
  const { layout, trainsOn, wiring } = railway;
  const segment = segmentOf(headCourse(train));
  const zones = wiring.foulingZones[segment];
  if (train.speed === 0 || (trainsOn[segment].length < 2 && zones.length === 0)) return;

  const head = headCourse(train) & 1 ? layout.segments[segment].length - train.head : train.head;
  const other = trainWithin(railway, { segment, from: head, to: head }, train);

  if (other && train.speed + other.speed <= BUFFING_SPEED) stopDead(railway, train);
  else if (other) crash(railway, train, other);

  for (const { from, to, fouls } of zones) {
    const beside = head >= from && head <= to ? trainWithin(railway, fouls, train) : undefined;
    if (beside) crash(railway, train, beside);
  }
}

export function trainWithin(
  { layout, trainsOn }: Railway,
  { segment, from, to }: Stretch,
  except: Train,
): Train | undefined {
  return trainsOn[segment].find((train) => {
    const cover = train !== except && coverOf(layout, train, segment);

    return cover && cover.from <= to && cover.to >= from;
  });
}

function crash(railway: Railway, train: Train, other: Train): void {
  wreck(railway, train, `collided with ${headcodeOf(railway, other)}`, [trainThing(other)]);
  stopDead(railway, other);
  other.wrecked = true;
}
