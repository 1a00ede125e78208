/** Where a train is: the courses under it, and the way ahead as the blades lie. */

import {
  courseAfter,
  headingOf,
  lengthOf,
  opposite,
  positionOn,
  segmentOf,
} from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Stock } from '../../../shared/stock.ts';
import type { Way } from '../../plan/network.ts';
import { totalLength } from '../../plan/routes/ways.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';

export function stockOf({ timetable }: Railway, { stock, share }: Train): Stock {
  const whole = timetable.stock[stock];

  return share === 1 ? whole : { ...whole, length: whole.length * share, mass: whole.mass * share };
}

export const headCourse = ({ path }: Train): number => path[path.length - 1];

export const gradientOf = (layout: Layout, course: number): number =>
  headingOf(course) === 'right'
    ? layout.segments[segmentOf(course)].gradient
    : -layout.segments[segmentOf(course)].gradient;

export const nextCourse = ({ layout, state }: Railway, course: number): number =>
  courseAfter(layout, course, (points) => state.points[points].lie);

/** Makes the other end the head. */
export function turnRound(layout: Layout, train: Train): void {
  const head = lengthOf(layout, train.path[0]) - train.tail;

  train.tail = lengthOf(layout, headCourse(train)) - train.head;
  train.head = head;
  train.path = train.path.map(opposite).reverse();
  train.parts.reverse();
}

/** Each part of the train feels its own gradient. Beyond an edge the line goes on as it left the map. */
export function meanGradient({ wiring }: Railway, { path, head, tail }: Train, length: number): number {
  const { gradients, lengths } = wiring.plainLine;
  let rise = -tail * gradients[path[0]];

  for (let index = 0; index < path.length; index++)
    rise += gradients[path[index]] * (index === path.length - 1 ? head : lengths[path[index]]);

  return rise / length;
}

/** The steepest fall under any part of it; never above zero. */
export function fallUnder(layout: Layout, { path }: Train): number {
  let fall = 0;

  for (const course of path) if (gradientOf(layout, course) < fall) fall = gradientOf(layout, course);

  return fall;
}

export function lowestLimit(railway: Railway, train: Train): number {
  let limit = stockOf(railway, train).maxSpeed;

  for (const course of train.path) limit = Math.min(limit, railway.layout.segments[segmentOf(course)].limit);

  return limit;
}

/** The stretch of a segment that the train covers, in metres from the segment's left end. */
export function coverOf(layout: Layout, train: Train, segment: number): { from: number; to: number } {
  const index = train.path.findIndex((course) => segmentOf(course) === segment);
  const { length } = layout.segments[segment];
  const near = index === 0 ? Math.max(0, train.tail) : 0;
  const far = index === train.path.length - 1 ? Math.min(length, train.head) : length;

  return headingOf(train.path[index]) === 'right'
    ? { from: near, to: far }
    : { from: length - far, to: length - near };
}

/** The nearest other train along the line within `range`, and the gap to it. */
export function trainAhead(
  railway: Railway,
  train: Train,
  range: number,
): { other: Train; gap: number } | undefined {
  const { layout, trainsOn } = railway;
  let start = -train.head;

  for (
    let course = headCourse(train);
    course !== NONE && start <= range;
    course = nextCourse(railway, course)
  ) {
    const length = lengthOf(layout, course);
    let nearest: { other: Train; gap: number } | undefined;

    for (const other of trainsOn[segmentOf(course)]) {
      if (other === train) continue;

      const { from, to } = coverOf(layout, other, segmentOf(course));
      const [near, far] = headingOf(course) === 'right' ? [from, to] : [length - to, length - from];
      if (start + far > 0 && start + near < (nearest?.gap ?? range))
        nearest = { other, gap: Math.max(0, start + near) };
    }
    if (nearest) return nearest;

    start += length;
  }

  return undefined;
}

export const isYard = ({ platforms, stations }: Layout, platform: number): boolean =>
  stations[platforms[platform].station].yard;

/** The platform that the head is beside, or NONE. */
export function platformAtHead(layout: Layout, train: Train, station = NONE): number {
  const course = headCourse(train);
  const { line, link } = layout.segments[segmentOf(course)];
  const position = positionOn(layout, course, train.head);
  if (link) return NONE;

  return layout.platforms.findIndex(
    (it) =>
      it.line === line &&
      position >= it.from &&
      position <= it.to &&
      (station === NONE || it.station === station),
  );
}

/**
 * From the head to the exit that the train is making for. Under a main aspect that is the next main signal, since
 * the shunt signals before it are pre-set.
 */
export function wayAhead(railway: Railway, train: Train, start = headCourse(train)): Way {
  const throughShunts = train.authority === 'main' || train.authority === 'verbal';
  const key = start * 2 + Number(throughShunts);
  if (!railway.waysAhead.has(key)) railway.waysAhead.set(key, findWay(railway, start, throughShunts));

  return railway.waysAhead.get(key)!;
}

/** From the head to the exit that the train is making for. */
export const distanceToBerth = (railway: Railway, train: Train): number =>
  totalLength(railway.layout, wayAhead(railway, train).courses) - train.head;

function findWay(railway: Railway, start: number, throughShunts: boolean): Way {
  const { layout, journeys } = railway;
  const courses: number[] = [];

  for (let course = start; course !== NONE; course = nextCourse(railway, course)) {
    const type = layout.signals[layout.signalAt[course]]?.type;
    const passed = type === 'distant' || (throughShunts && (type === 'shunt' || type === 'limit-of-shunt'));

    courses.push(course);
    if (layout.exitAt[course] !== NONE && !passed)
      return journeys.network.way(courses, layout.exitAt[course]);
  }

  return journeys.network.way(courses, NONE);
}
