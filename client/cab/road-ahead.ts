/** What lies ahead of a train, following the points as they lie: a driver's route knowledge. */

import { courseAfter, headingOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import type { Hazard } from '../../shared/observed.ts';
import { coverOn } from '../scene/hazards.ts';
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
  /** The nearest, whether or not it can be seen yet. */
  obstruction: number | undefined;
}

export function roadAhead(
  layout: Layout,
  front: CourseSpot,
  lieOf: (points: number) => Lie | '',
  hazards: readonly Hazard[],
): RoadAhead {
  const road: RoadAhead = {
    courses: [],
    signals: [],
    limits: [],
    loops: [],
    gradients: [],
    marks: [],
    deadEnd: undefined,
    obstruction: undefined,
  };
  let limit: number | undefined;
  let start = -front.offset;

  for (
    let course = front.course;
    course !== NONE && start < ROUTE_KNOWLEDGE;
    course = courseAfter(layout, course, lieOf)
  ) {
    const { length, speed: permanent, limit: usual, gradient: rise } = layout.segments[segmentOf(course)];
    const met = hazardsOn(layout, course, start, hazards);
    const gradient = headingOf(course) === 'right' ? rise : -rise;
    const end = start + length;
    const { kind } = layout.ends[course];

    road.courses.push({ distance: start, course });
    road.obstruction ??= met.find(({ speed, from }) => speed === 0 && from >= 0)?.from;

    const here = Math.max(start, 0);
    const changes = met.flatMap(({ from, to }) => [from, to]).filter((at) => at > here && at < end);

    for (const distance of length > 0 ? [here, ...changes.sort((one, other) => one - other)] : []) {
      const restrictions = met.filter(
        ({ speed, from, to }) => speed > 0 && from <= distance && distance < to,
      );
      const speed = Math.min(usual, ...restrictions.map((restriction) => restriction.speed));

      if (limit !== undefined && speed !== limit)
        road.limits.push({ distance, speed, temporary: speed < permanent });
      limit = speed;
    }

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

/** As distances from the train, the nearest first. An obstruction has no speed. */
function hazardsOn(layout: Layout, course: number, start: number, hazards: readonly Hazard[]) {
  const segment = layout.segments[segmentOf(course)];

  return hazards
    .flatMap((hazard) => {
      const cover = coverOn(segment, hazard);
      if (!cover) return [];

      const [near, far] =
        headingOf(course) === 'right'
          ? [cover.from - segment.from, cover.to - segment.from]
          : [segment.to - cover.to, segment.to - cover.from];

      return { from: start + near, to: start + far, speed: hazard.speed };
    })
    .sort((one, other) => one.from - other.from);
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
