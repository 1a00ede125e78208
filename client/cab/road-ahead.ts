/** What lies ahead of a train, following the points as they lie: a driver's route knowledge. */

import { courseAfter, headingOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import type { CourseSpot } from '../scene/motion.ts';

/** Metres. */
export const ROUTE_KNOWLEDGE = 3000;

/** Each list is nearest first, and every distance is from the front of the train. */
export interface RoadAhead {
  signals: { distance: number; signal: number }[];
  /** Each change of limit. */
  limits: { distance: number; speed: number }[];
  /** Each change of gradient, starting with the one underfoot. Positive is uphill. */
  gradients: { distance: number; gradient: number }[];
  /** The stopping mark of each platform. */
  marks: { distance: number; platform: number }[];
  /** Where the rails end at buffers or a spur. */
  deadEnd: number | undefined;
}

export function roadAhead(layout: Layout, front: CourseSpot, lieOf: (points: number) => Lie | ''): RoadAhead {
  const road: RoadAhead = { signals: [], limits: [], gradients: [], marks: [], deadEnd: undefined };
  let limit = layout.segments[segmentOf(front.course)].speed;
  let start = -front.offset;

  for (
    let course = front.course;
    course !== NONE && start < ROUTE_KNOWLEDGE;
    course = courseAfter(layout, course, lieOf)
  ) {
    const { length, speed, gradient: rise } = layout.segments[segmentOf(course)];
    const gradient = headingOf(course) === 'right' ? rise : -rise;
    const end = start + length;
    const { kind } = layout.ends[course];

    if (length > 0 && speed !== limit) road.limits.push({ distance: start, speed: (limit = speed) });
    if (gradient !== road.gradients.at(-1)?.gradient)
      road.gradients.push({ distance: Math.max(start, 0), gradient });
    road.marks.push(...marksOn(layout, course, start));

    if (end >= 0 && end <= ROUTE_KNOWLEDGE) {
      if (layout.signalAt[course] !== NONE)
        road.signals.push({ distance: end, signal: layout.signalAt[course] });
      if (kind === 'buffer' || kind === 'overrun') road.deadEnd = end;
    }

    start = end;
  }

  return road;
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
