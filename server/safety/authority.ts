/**
 * An authority is the line that a driver has been told is theirs. A signal that is off *offers* one. If it goes back
 * in the face of a train, the authority stays *promised* until the driver has had time to stop. A train that passes
 * the signal has *taken* it, and gives it up from the tail.
 */

import { isMainProceed } from '../../shared/aspects.ts';
import { lengthOf, segmentOf, trackOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import type { Cause } from './findings.ts';
import { flanksOf, protectionOf, type Protection } from './flanks.ts';
import { branchesFrom, isHome, isStop, keepsBlock, signalEnding, type Branch } from './geography.ts';
import type { Ground } from './ground.ts';
import { endsMainMove, endsShunt, walk, type Way } from './ways.ts';

const WARNING_OVERLAP = 46;

/** Points that must stay as they lie for as long as the authority holds the course `beside`. */
export interface Guard {
  points: number;
  lie: Lie;
  beside: number;
  flank: boolean;
}

export interface Authority {
  serial: number;
  stage: 'offered' | 'promised' | 'taken';
  /** When it came to that stage. */
  since: number;
  /** NONE for a way in from an edge. */
  signal: number;
  /** Empty while it is only offered. */
  train: string;
  onSight: boolean;
  /** A yellow that cleared with a train at the signal, and so may have the short overlap. */
  delayed: boolean;
  /** What is left of the way, and of that, how many courses the head has left behind. */
  courses: number[];
  behind: number;
  guards: Guard[];
  overlapLength: number;
  overlap: number[];
  /** When the head reached the last track, or NONE; and whether it has run slowly since. */
  arrivedAt: number;
  slowed: boolean;
  /** Why the interlocking can no longer answer for it. */
  excuse?: Cause;
  reported: string[];
}

/** By a loop, since `map` makes another kind of array once it is optimised, and all that reads them must start again. */
export function coursesOf(steps: Branch[]): number[] {
  const courses: number[] = [];

  for (const { course } of steps) courses.push(course);

  return courses;
}

/** The line that the train has still to run over. */
export function lineAhead({ courses, behind, overlap }: Authority): number[] {
  const line = courses.slice(behind);

  for (const course of overlap) line.push(course);

  return line;
}

/** Whether that line takes in a segment. */
export function runsOver({ courses, behind, overlap }: Authority, segment: number): boolean {
  for (let at = behind; at < courses.length; at++) if (segmentOf(courses[at]) === segment) return true;
  for (const course of overlap) if (segmentOf(course) === segment) return true;

  return false;
}

export const runsAlong = ({ courses, behind, overlap }: Authority, course: number): boolean =>
  courses.includes(course, behind) || overlap.includes(course);

/** The track that the way ends on. */
export function lastTrack(layout: Layout, { courses }: Authority): number {
  let last = courses.length - 1;

  while (last > 0 && lengthOf(layout, courses[last]) === 0) last--;

  return trackOf(layout, courses[last]);
}

export function newAuthority(ground: Ground, serial: number, signal: number, onSight: boolean): Authority {
  return {
    serial,
    stage: 'offered',
    since: ground.tick,
    signal,
    train: '',
    onSight,
    delayed: false,
    courses: [],
    behind: 0,
    guards: [],
    overlapLength: 0,
    overlap: [],
    arrivedAt: NONE,
    slowed: false,
    reported: [],
  };
}

/** Takes the kind of authority from what its signal has just come to show. */
export function readSignal(ground: Ground, authority: Authority): void {
  const { layout } = ground;
  const { course, type } = layout.signals[authority.signal];
  const aspect = ground.aspect(authority.signal);
  const berth = trackOf(layout, course);
  const mayWarn = type === 'main' && layout.practice !== 'indian' && berth !== NONE;

  authority.onSight = !isMainProceed(aspect);
  authority.delayed = mayWarn && aspect === 'yellow' && ground.mayShowTrain(berth);
}

/** Lays the authority out as the blades now lie, from its signal or else from the course that starts at an edge. */
export function layOut(ground: Ground, authority: Authority, entry = NONE): Way & Protection {
  const { layout } = ground;
  const before = layout.signals[authority.signal]?.course ?? NONE;
  const first: Branch[] =
    before === NONE ? [{ course: entry, points: NONE, lie: 'N' }] : branchesFrom(layout, before);
  const way = walk(ground, first, authority.onSight ? endsShunt : endsMainMove);
  const protection = protect(ground, authority, before, way.steps);

  authority.courses = coursesOf(way.steps);
  authority.overlapLength = overlapLength(ground, authority);
  authority.guards = [];

  way.steps.forEach(({ points, lie }, at) => {
    const beside = authority.courses[Math.max(0, at - 1)];
    if (points !== NONE) authority.guards.push({ points, lie, beside, flank: false });
  });
  for (const { points, lie, beside } of protection.needs)
    authority.guards.push({ points, lie, beside, flank: true });

  return { steps: way.steps, barredBy: way.barredBy, needs: protection.needs, exposed: protection.exposed };
}

function protect(ground: Ground, authority: Authority, before: number, steps: Branch[]): Protection {
  const { layout, geography } = ground;
  const flanks = flanksOf(ground, before, steps);
  if (flanks.length === 0) return { needs: [], exposed: [] };

  const last = steps.at(-1)!.course;

  // From a ground signal it cannot be told how much of a call-on's way this is, nor so which points are its own.
  const partOfCallOn = [authority.signal, layout.signalAt[last]].some(
    (signal) => signal !== NONE && geography.calledPast.has(signal),
  );
  if (authority.onSight && partOfCallOn) return { needs: [], exposed: [] };

  const beyond = stepsWithin(layout, last, Math.max(layout.overlap, WARNING_OVERLAP));
  const spokenFor = new Set([...steps, ...beyond].map(({ points }) => points));

  return protectionOf(ground, flanks, spokenFor);
}

/** The steps that an overlap beyond the end of this course could take: by any lie, or only `straight` on. */
function stepsWithin(layout: Layout, course: number, length: number, straight = false): Branch[] {
  const branches = branchesFrom(layout, course);
  const track = trackOf(layout, course);
  const atJoint = track === NONE || branches.every((it) => trackOf(layout, it.course) !== track);
  if (length <= 0 && atJoint) return [];

  return (straight ? branches.slice(0, 1) : branches).flatMap((next) => [
    next,
    ...stepsWithin(layout, next.course, length - lengthOf(layout, next.course), straight),
  ]);
}

/** A warning route is given only where its short overlap leaves points or a diamond free for another move. */
function mayBeWarned({ layout, geography }: Ground, exit: number): boolean {
  const short = stepsWithin(layout, exit, WARNING_OVERLAP, true);

  return stepsWithin(layout, exit, layout.overlap).some(
    ({ course, points }) =>
      (points !== NONE && !short.some((step) => step.points === points)) ||
      (geography.crossings[segmentOf(course)].length > 0 && !short.some((step) => step.course === course)),
  );
}

function overlapLength(ground: Ground, authority: Authority): number {
  const { layout, geography } = ground;
  const { signal, courses, onSight, delayed } = authority;
  const exit = signalEnding(layout, courses.at(-1) ?? NONE);
  if (onSight || !isStop(exit)) return 0;

  // From one arm to the next a driver is checked at each, and the block keeps the clearing point.
  if (exit?.semaphore && layout.signals[signal]?.semaphore) return 0;
  if (keepsBlock(layout, layout.signals[signal], exit)) return 0;
  if (layout.practice !== 'indian')
    return delayed && mayBeWarned(ground, courses.at(-1)!)
      ? Math.min(WARNING_OVERLAP, layout.overlap)
      : layout.overlap;

  const isStarter =
    layout.signals[signal]?.type === 'main' &&
    !isHome(layout, signal) &&
    !courses.some((course) => geography.platform[course]);

  return isStarter ? 0 : layout.overlap;
}
