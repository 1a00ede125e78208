/** Walks the track as the blades lie. */

import { lengthOf, trackOf } from '../../shared/courses.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import { branchesFrom, isStop, signalEnding, type Branch } from './geography.ts';
import type { Ground } from './ground.ts';

export interface Way {
  steps: Branch[];
  /** Points that bar the way on, or NONE. */
  barredBy: number;
}

/** The signals that end a move under a main aspect, and one on sight. */
export const endsMainMove = isStop;
export const endsShunt = (signal?: Signal): boolean => signal !== undefined && signal.type !== 'distant';

/** From one of the `first` branches to the first signal that `ends` it, or as far as a train could go. */
export function walk(ground: Ground, first: Branch[], ends: (signal?: Signal) => boolean): Way {
  const { layout } = ground;
  const steps: Branch[] = [];

  for (let branches = first; branches.length > 0;) {
    const step = asTheyLie(ground, branches);
    if (!step) return { steps, barredBy: branches[0].points };

    steps.push(step);
    branches = ends(signalEnding(layout, step.course)) ? [] : branchesFrom(layout, step.course);
  }

  return { steps, barredBy: NONE };
}

function asTheyLie(ground: Ground, branches: Branch[]): Branch | undefined {
  for (const branch of branches)
    if (branch.points === NONE || ground.lie(branch.points) === branch.lie) return branch;

  return undefined;
}

export interface Overrun {
  /** Every way that a train overrunning the signal could go. There is more than one only while points swing. */
  ways: Branch[][];
  /** Trailing points that lie against it, and facing points in mid-stroke. */
  against: number[];
  swinging: number[];
}

/** An overlap ends at the first joint at or past its length, or where the line does. */
export function walkOverlap(ground: Ground, exit: number, length: number): Overrun {
  const overrun: Overrun = { ways: [], against: [], swinging: [] };

  extendOverlap(ground, overrun, [], exit, 0, length);

  return overrun;
}

function extendOverlap(
  ground: Ground,
  overrun: Overrun,
  steps: Branch[],
  course: number,
  covered: number,
  length: number,
): void {
  const { layout } = ground;
  const branches = branchesFrom(layout, course);
  const track = trackOf(layout, course);
  const atJoint = track === NONE || branches.every((it) => trackOf(layout, it.course) !== track);
  const onward = covered >= length && atJoint ? [] : waysOn(ground, overrun, steps, branches);

  if (onward.length === 0) overrun.ways.push(steps);
  for (const step of onward)
    extendOverlap(
      ground,
      overrun,
      [...steps, step],
      step.course,
      covered + lengthOf(layout, step.course),
      length,
    );
}

function waysOn(ground: Ground, overrun: Overrun, steps: Branch[], branches: Branch[]): Branch[] {
  const points = branches[0]?.points ?? NONE;
  if (points === NONE) return branches;

  // The far end of a crossover goes with the near one.
  const lie = ground.lie(points) || steps.find((step) => step.points === points)?.lie;
  if (!lie && branches.length > 1) {
    overrun.swinging.push(points);
    return branches;
  }

  const onward = branches.filter((branch) => branch.lie === lie);
  if (onward.length === 0) overrun.against.push(points);

  return onward;
}
