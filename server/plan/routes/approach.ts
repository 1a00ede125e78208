/** Looks back from a signal: for the tracks that approach lock it, and those that tell how near a train is. */

import { lengthOf, opposite, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout, type Signal } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { isStopSignal } from '../layout/markers.ts';
import type { ApproachTrack, Setting, Trigger } from '../tables.ts';
import { simplify } from './flanks.ts';
import { holdsPoints, inverse, isGap, lineOf, openToMainMoves, signalOn, stepsFrom } from './ways.ts';

/** How hard a driver brakes for a red, and how gently the most careful one creeps up to it. */
const USUAL_BRAKING = 0.4;
const GENTLE_BRAKING = 0.25;

/** No train that is still moving this fast can have run out an overlap's timer. */
const CREEP = 10;

const isRunningSignal = (signal?: Signal): signal is Signal =>
  signal !== undefined && (isStopSignal(signal) || signal.type === 'distant');

/** Whether a signal so many places in rear would change its aspect if this one went to red, given that `ahead` has. */
export function showsCaution(signal: Signal, places: number, ahead: Signal): boolean {
  if (places === 1 || (places === 2 && signal.aspects === 4)) return true;

  // A distant speaks for a whole run of two-aspect stop signals.
  const inRun = ahead.aspects === 2 && isStopSignal(ahead);

  return signal.type === 'distant' ? inRun || places <= 3 : inRun && signal.aspects === 2;
}

/**
 * The tracks back to the first signal in rear for which `goesPast` is false. Empty if a train could be there
 * unseen, which leaves the signal approach locked whenever it has cleared.
 */
export function approachTracks(
  layout: Layout,
  signal: Signal,
  goesPast: (rear: Signal, places: number, ahead: Signal) => boolean,
): ApproachTrack[] {
  const found: ApproachTrack[] = [];
  const visits = new Map<number, number>();
  let blind = false;

  function lookBack(course: number, places: number, ahead: Signal, unless: Setting[]): void {
    // Many ways back can meet again. A course met twice is taken as always mattering, which ends the search.
    const visit = visits.get(course) ?? 0;
    if (visit > 1) return;
    visits.set(course, visit + 1);
    const conditions = visit === 0 ? unless : [];

    if (isGap(layout, course)) {
      blind ||= course === signal.course || !lineOf(layout, course).siding;
      return;
    }
    if (trackOf(layout, course) !== NONE) found.push({ track: trackOf(layout, course), unless: conditions });

    for (const step of stepsFrom(layout, opposite(course))) {
      const behind = opposite(step.course);
      const rear = signalOn(layout, behind);
      const further = isRunningSignal(rear) ? places + 1 : places;

      if (!openToMainMoves(layout, behind) || (isRunningSignal(rear) && !goesPast(rear, further, ahead)))
        continue;
      lookBack(
        behind,
        further,
        isRunningSignal(rear) ? rear : ahead,
        step.setting ? [...conditions, inverse(step.setting)] : conditions,
      );
    }
  }

  lookBack(signal.course, 0, signal, []);

  return blind ? [] : simplify(found, [], []);
}

/** A track in rear of a signal, with the distances from the signal to its two ends. */
interface Stretch {
  track: number;
  near: number;
  far: number;
}

/** The berth, and the plain tracks behind it as far as the next stop signal: those that only its trains use. */
function stretchesBehind(layout: Layout, signal: Signal): Stretch[] {
  const stretches: Stretch[] = [];
  let distance = 0;

  for (let course = signal.course; !isGap(layout, course);) {
    const track = trackOf(layout, course);
    const last = stretches.at(-1);

    if (track !== NONE && track !== last?.track) {
      if (last && holdsPoints(layout, track)) break;
      stretches.push({ track, near: distance, far: distance });
    }
    distance += lengthOf(layout, course);
    if (stretches.length > 0) stretches.at(-1)!.far = distance;

    const steps = stepsFrom(layout, opposite(course));
    if (steps.length === 0) break;

    course = opposite((steps.find(({ setting }) => setting?.lie !== 'R') ?? steps[0]).course);
    const rear = signalOn(layout, course);
    if (rear && isStopSignal(rear)) break;
  }

  return stretches;
}

/** Met when a train is within about `distance` of the signal, whether `braking` to stop there or at line speed. */
export function triggersWithin(
  layout: Layout,
  signal: Signal,
  distance: number,
  braking: boolean,
): Trigger[] {
  const lineSpeed = layout.segments[segmentOf(signal.course)].speed;

  return stretchesBehind(layout, signal)
    .filter(({ near }) => near < distance)
    .map(({ track, far }) => {
      if (far <= distance) return { track, ticks: 0 };

      const speed = braking ? Math.min(lineSpeed, Math.sqrt(USUAL_BRAKING * (far + distance))) : lineSpeed;

      return { track, ticks: seconds((far - distance) / speed) };
    });
}

/** Ticks on the berth after which a train is nearly at a stand. */
export function nearlyStopped(layout: Layout, signal: Signal): number {
  const length = stretchesBehind(layout, signal)[0]?.far ?? 0;

  return seconds(Math.ceil(Math.sqrt((2 * length) / USUAL_BRAKING)));
}

/** Ticks on a track of this length after which any train that was going to stop has done so. */
export function surelyStopped(length: number): number {
  return seconds(Math.ceil(Math.max(10 + Math.sqrt((2 * length) / GENTLE_BRAKING), length / CREEP)));
}
