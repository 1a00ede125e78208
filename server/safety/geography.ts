/** What the monitor knows of a layout before any train runs. It is worked out from the track, never from the tables. */

import {
  courseAfter,
  courseOf,
  lengthOf,
  opposite,
  runsWithTraffic,
  segmentOf,
  trackOf,
} from '../../shared/courses.ts';
import { NONE, type Layout, type Lie, type Signal } from '../../shared/layout.ts';
import { areBlockStations } from '../../shared/slots.ts';

export interface Crossing {
  /** The other road, heading right, and how far into it the roads meet. */
  course: number;
  offset: number;
  clearance: number;
}

export interface Geography {
  /** By segment. */
  crossings: Crossing[][];
  /** By course: whether a main-line train can come along it. */
  open: boolean[];
  /** By course: whether any signalled move could come along it, a shunt's included. */
  approached: boolean[];
  /** By course: whether trains stop at a platform on it. */
  platform: boolean[];
  /** The points that no route has to reverse for its own protection, and those tied to other points. */
  traps: Set<number>;
  tied: Set<number>;
  /** The tracks that a call-on may enter while they are occupied, and the ground signals that it passes. */
  shared: Set<number>;
  calledPast: Set<number>;
  /** By signal: the best speed to each place (a course) that its main aspect can read to. */
  speedsTo: Map<number, number>[];
  /** By signal: every way that its main aspect can read. */
  ways: Branch[][][];
  /** The semaphores, other than distants. */
  arms: number[];
  /** Whether any line has no track circuit. */
  hasGaps: boolean;
}

export interface Branch {
  course: number;
  points: number;
  lie: Lie;
}

/** More ways than this from one signal are not followed. */
const MOST_WAYS = 2000;

export const isStop = (signal?: Signal): boolean => signal?.type === 'main' || signal?.type === 'auto';

export function signalEnding({ signals, signalAt }: Layout, course: number): Signal | undefined {
  return course === NONE || signalAt[course] === NONE ? undefined : signals[signalAt[course]];
}

/** Every way on from the end of a course, with the lie that it takes of any points there. */
export function branchesFrom(layout: Layout, course: number): Branch[] {
  const end = layout.ends[course];

  if (end.kind === 'plain') return [{ course: end.next, points: NONE, lie: 'N' }];
  if (end.kind === 'trailing') return [{ course: end.next, points: end.points, lie: end.lie }];
  if (end.kind !== 'facing') return [];

  return [
    { course: end.normal, points: end.points, lie: 'N' },
    { course: end.reverse, points: end.points, lie: 'R' },
  ];
}

/** The lower of the line's speed at a signal and that of each turnout taken reverse beyond it. */
export function speedOver(layout: Layout, signal: number, way: Branch[]): number {
  const turnouts = way.filter(({ lie }) => lie === 'R').map(({ points }) => layout.points[points].speed);

  return Math.min(layout.segments[segmentOf(layout.signals[signal].course)].speed, ...turnouts);
}

const cache = new WeakMap<Layout, Geography>();

export function geographyOf(layout: Layout): Geography {
  let geography = cache.get(layout);
  if (!geography) cache.set(layout, (geography = survey(layout)));

  return geography;
}

function survey(layout: Layout): Geography {
  const open = openCourses(layout);
  const marks = new Set(layout.platforms.flatMap((platform) => platform.marks.map(({ course }) => course)));
  const ways = layout.signals.map((signal) => (isStop(signal) ? mainWays(layout, open, signal) : []));
  const callOns = ways.filter((_, signal) => layout.signals[signal].callOn).flat();

  return {
    crossings: crossingsOf(layout),
    open,
    approached: approachedCourses(layout, open),
    ways,
    arms: layout.signals.flatMap(({ semaphore, type }, signal) =>
      semaphore && type !== 'distant' ? signal : [],
    ),
    hasGaps: layout.segments.some(({ track, length }) => track === NONE && length > 0),
    platform: layout.ends.map((_, course) => marks.has(course)),
    traps: new Set(layout.turnouts.filter(({ normal }) => endsInSpur(layout, normal)).map((it) => it.points)),
    tied: new Set(
      layout.points.flatMap(({ requires }, points) => requires.flatMap((other) => [points, other.points])),
    ),
    shared: new Set(callOns.flatMap((way) => platformEnd(layout, way))),
    calledPast: new Set(callOns.flatMap((way) => way.slice(0, -1).map((it) => layout.signalAt[it.course]))),
    speedsTo: ways.map((own, signal) => {
      const speeds = new Map<number, number>();

      for (const way of own) {
        const { course } = way.at(-1)!;
        speeds.set(course, Math.max(speeds.get(course) ?? 0, speedOver(layout, signal, way)));
      }

      return speeds;
    }),
  };
}

/** Trains run against a line's direction only on tracks that hold points. */
function openCourses(layout: Layout): boolean[] {
  const legs = layout.turnouts.flatMap(({ normal, reverse }) => [normal, reverse]);
  const holdPoints = new Set(legs.map((course) => trackOf(layout, course)));

  return layout.ends.map((_, course) => {
    const { link, length, track } = layout.segments[segmentOf(course)];

    return (
      link || length === 0 || runsWithTraffic(layout, course) || (track !== NONE && holdPoints.has(track))
    );
  });
}

function approachedCourses(layout: Layout, open: boolean[]): boolean[] {
  const approached = layout.ends.map(() => false);

  const exits = new Set(layout.exits.map(({ course }) => course));

  /** Out as far as the moves can go, and back from those ends that are exits: no signal is given towards any other. */
  function spread(first: number[], mayTake: (course: number) => boolean): void {
    const reachedFrom = new Map(first.filter(mayTake).map((course): [number, number[]] => [course, []]));
    const taken = new Set<number>();

    for (const course of reachedFrom.keys()) {
      const endsHere = (signalEnding(layout, course)?.type ?? 'distant') !== 'distant';

      if (endsHere || exits.has(course)) taken.add(course);
      else
        for (const next of coursesAfter(course).filter(mayTake))
          reachedFrom.set(next, [...(reachedFrom.get(next) ?? []), course]);
    }

    for (const course of taken) {
      approached[course] = true;
      for (const before of reachedFrom.get(course)!) taken.add(before);
    }
  }

  const coursesAfter = (course: number) => branchesFrom(layout, course).map((branch) => branch.course);
  const isOpen = (course: number) => open[course];

  spread(
    layout.edges.flatMap(({ entries }) => entries),
    isOpen,
  );
  for (const signal of layout.signals.filter(({ type }) => type !== 'limit-of-shunt')) {
    const shunts = signal.type === 'shunt' || signal.shunt;

    const listed = listedCourses(layout, signal);
    const mayTake = shunts ? (course: number) => mayShuntOver(layout, signal, course) : isOpen;

    spread(coursesAfter(signal.course), (course) => mayTake(course) && (!listed || listed.has(course)));
  }

  return approached;
}

/** Where a signal's ways are listed: the courses of one of them, as far as the next stop signal. */
function coursesBy(layout: Layout, signal: Signal, reversed: number[]): number[] {
  const courses: number[] = [];

  for (
    let { course } = signal;
    courses.length === 0 || !isStop(signalEnding(layout, course));
    courses.push(course)
  ) {
    course = courseAfter(layout, course, (points) => (reversed.includes(points) ? 'R' : 'N'));
    if (course === NONE) break;
  }

  return courses;
}

const listedCourses = (layout: Layout, signal: Signal): Set<number> | undefined =>
  signal.ways && new Set(signal.ways.flatMap((reversed) => coursesBy(layout, signal, reversed)));

/** A frame's shunt on the wrong line stays within its own signals: the open line beyond is the block's. */
function mayShuntOver(layout: Layout, { semaphore, box }: Signal, course: number): boolean {
  const behind = signalEnding(layout, opposite(course));

  return (
    !semaphore ||
    !behind ||
    runsWithTraffic(layout, course) ||
    (behind.type !== 'distant' && behind.box === box)
  );
}

function crossingsOf(layout: Layout): Crossing[][] {
  const crossings: Crossing[][] = layout.segments.map(() => []);

  for (const { roads, clearance } of layout.diamonds) {
    roads.forEach(({ segment }, road) => {
      const other = roads[1 - road];
      crossings[segment].push({ course: courseOf(other.segment, 'right'), offset: other.offset, clearance });
    });
  }

  return crossings;
}

function endsInSpur(layout: Layout, course: number): boolean {
  const end = layout.ends[course];
  if (end.kind !== 'plain') return end.kind === 'overrun';

  return layout.signalAt[course] === NONE && endsInSpur(layout, end.next);
}

/** Every way from a signal to the next stop signal, buffer stop or edge on a running line. */
function mainWays(layout: Layout, open: boolean[], signal: Signal): Branch[][] {
  const ways: Branch[][] = [];
  const pending = branchesFrom(layout, signal.course).map((branch) => [branch]);
  const listed = signal.ways?.map((reversed) => coursesBy(layout, signal, reversed));

  for (let way = pending.pop(); way && ways.length < MOST_WAYS; way = pending.pop()) {
    const last = way.at(-1)!;
    const onward = branchesFrom(layout, last.course);
    if (!open[last.course] || way.some(({ points, lie }) => points === last.points && lie !== last.lie))
      continue;
    if (listed && !listed.some((courses) => way.every(({ course }, at) => course === courses[at]))) continue;

    if (isStop(signalEnding(layout, last.course)) || onward.length === 0) {
      const { siding } = layout.lines[layout.segments[segmentOf(last.course)].line];
      if (!siding && layout.ends[last.course].kind !== 'overrun') ways.push(way);
    } else {
      for (const branch of onward) pending.push([...way, branch]);
    }
  }

  return ways;
}

/** The tracks from the first beside a platform to the end of the way, and the last in any case. */
function platformEnd(layout: Layout, way: Branch[]): number[] {
  const first = way.findIndex(({ course }) => {
    const { line, link, from, to } = layout.segments[segmentOf(course)];

    return !link && layout.platforms.some((it) => it.line === line && from < it.to && to > it.from);
  });
  const last = way.findLastIndex(({ course }) => trackOf(layout, course) !== NONE);

  return way.slice(first === NONE ? last : first).map(({ course }) => trackOf(layout, course));
}

/** The tracks that come within this distance of a signal, in rear of it. */
export function tracksBefore(layout: Layout, signal: number, distance: number): number[] {
  function back(course: number, left: number): number[] {
    const beyond = left - lengthOf(layout, course);
    const further = beyond > 0 ? branchesFrom(layout, course) : [];

    return [trackOf(layout, course), ...further.flatMap((branch) => back(branch.course, beyond))];
  }

  return back(opposite(layout.signals[signal].course), distance).filter((track) => track !== NONE);
}

/** Whether trains come up to the signal from the open line: from an edge, a distant or an automatic signal. */
export function isHome(layout: Layout, signal: number): boolean {
  for (let course = layout.signals[signal].course; runsWithTraffic(layout, course);) {
    const [branch] = branchesFrom(layout, opposite(course));
    if (!branch) return layout.ends[opposite(course)].kind === 'edge';

    course = opposite(branch.course);

    const type = signalEnding(layout, course)?.type;
    if (type === 'distant' || type === 'auto') return true;
    if (type === 'main') return false;
  }

  return false;
}

/** Two frames always do. A panel does with a frame, over a one-way line with a controlled signal at its own end. */
export function keepsBlock(layout: Layout, from: Signal | undefined, to: Signal | undefined): boolean {
  if (!from || !to || from.box === to.box) return false;
  if (!from.semaphore && !to.semaphore) return areBlockStations(layout, from, to);

  return (
    from.semaphore === to.semaphore ||
    ([from, to].every(({ type }) => type === 'main') && layout.lines[to.line].direction !== 'both')
  );
}
