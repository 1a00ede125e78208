/** How much clear line there is before the next train. */

import { lengthOf, segmentOf } from '../../shared/courses.ts';
import type { Layout } from '../../shared/layout.ts';
import type { CourseSpot } from '../scene/motion.ts';
import type { SeenTrain } from '../scene/traffic.ts';
import type { RoadAhead } from './road-ahead.ts';

export interface TrainAhead {
  distance: number;
  headcode: string;
}

/** Metres by which two trains that touch may seem to overlap, since each is reckoned from its own reports. */
const TOUCHING = 1;

export function trainAhead(
  layout: Layout,
  road: RoadAhead,
  others: SeenTrain[],
  range: number,
): TrainAhead | undefined {
  return others
    .flatMap(({ motion, stock, working }) =>
      [0, stock.length].map((behind) => ({
        distance: distanceTo(layout, road, motion.locate(behind, { course: 0, offset: 0 })),
        headcode: working.headcode,
      })),
    )
    .filter(({ distance }) => distance > -TOUCHING && distance <= range)
    .map((end) => ({ ...end, distance: Math.max(0, end.distance) }))
    .sort((one, other) => one.distance - other.distance)[0];
}

function distanceTo(layout: Layout, road: RoadAhead, { course, offset }: CourseSpot): number {
  const on = road.courses.find((each) => segmentOf(each.course) === segmentOf(course));
  if (!on) return Infinity;

  return on.distance + (on.course === course ? offset : lengthOf(layout, course) - offset);
}
