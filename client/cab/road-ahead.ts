/** What lies ahead of a train, following the points as they lie: a driver's route knowledge. */

import { courseAfter, headingOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import type { CourseSpot } from '../scene/motion.ts';

/** Metres. */
export const ROUTE_KNOWLEDGE = 3000;

/** Each list is nearest first, and every distance is from the front of the train. */
export interface RoadAhead {
  /** The way itself, with the distance at which each course starts. */
  courses: { distance: number; course: number }[];
  signals: { distance: number; signal: number }[];
  /** Each change of limit. */
  limits: { distance: number; speed: number; temporary: boolean }[];
  /** TPWS overspeed loops. One before a buffer stop has NONE for its signal. */
  loops: { distance: number; speed: number; signal: number }[];
  /** Each change of gradient, starting with the one underfoot. Positive is uphill. */
  gradients: { distance: number; gradient: number }[];
  /** The stopping mark of each platform. */
  marks: { distance: number; platform: number }[];
  /** Where the rails end at buffers or a spur. */
  deadEnd: number | undefined;
}

export function roadAhead(layout: Layout, front: CourseSpot, lieOf: (points: number) => Lie | ''): RoadAhead {
  const road: RoadAhead = {
    courses: [],
    signals: [],
    limits: [],
    loops: [],
    gradients: [],
    marks: [],
    deadEnd: undefined,
  };
  let limit = layout.segments[segmentOf(front.course)].limit;
  let start = -front.offset;

  for (
    let course = front.course;
    course !== NONE && start < ROUTE_KNOWLEDGE;
    course = courseAfter(layout, course, lieOf)
  ) {
    const { length, speed: permanent, limit: speed, gradient: rise } = layout.segments[segmentOf(course)];
    const gradient = headingOf(course) === 'right' ? rise : -rise;
    const end = start + length;
    const { kind } = layout.ends[course];

    road.courses.push({ distance: start, course });
    if (length > 0 && speed !== limit)
      road.limits.push({ distance: start, speed: (limit = speed), temporary: speed < permanent });
    if (gradient !== road.gradients.at(-1)?.gradient)
      road.gradients.push({ distance: Math.max(start, 0), gradient });
    road.marks.push(...marksOn(layout, course, start));
    road.loops.push(...loopsOn(layout, course, start));

    if (end >= 0 && end <= ROUTE_KNOWLEDGE) {
      if (layout.signalAt[course] !== NONE)
        road.signals.push({ distance: end, signal: layout.signalAt[course] });
      if (kind === 'buffer' || kind === 'overrun') road.deadEnd = end;
    }

    start = end;
  }

  return road;
}

function loopsOn(layout: Layout, course: number, start: number): RoadAhead['loops'] {
  return layout.markersOn[course]
    .filter((marker) => marker.kind === 'overspeed')
    .map(({ offset, speed, signal }) => ({ distance: start + offset, speed, signal }))
    .filter(({ distance }) => distance >= 0);
}

function marksOn(layout: Layout, course: number, start: number): RoadAhead['marks'] {
  return layout.platforms
    .flatMap(({ marks }, platform) =>
      marks
        .filter((mark) => mark.course === course)
        .map(({ offset }) => ({ distance: start + offset, platform })),
    )
    .filter(({ distance }) => distance >= 0 && distance <= ROUTE_KNOWLEDGE);
}
