/** Where trains are in relation to a crossing. It is the truth, and takes no notice of who drives. */

import { segmentOf } from '../../../shared/courses.ts';
import { ROAD_WIDTH } from '../../../shared/crossings.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { coverOf, headCourse } from '../trains/path.ts';

export function isTrainNear({ tables, trainsOn }: Railway, index: number): boolean {
  for (const { course } of tables.crossings[index].approaches)
    if (trainsOn[segmentOf(course)].length > 0) return true;

  return false;
}

export function trainOnRoad({ layout, trainsOn }: Railway, index: number): Train | undefined {
  for (const { segment, offset } of layout.crossings[index].spots) {
    for (const train of trainsOn[segment]) {
      const { from, to } = coverOf(layout, train, segment);
      if (from < offset + ROAD_WIDTH / 2 && to > offset - ROAD_WIDTH / 2) return train;
    }
  }

  return undefined;
}

/** Whether a train has passed a strike-in point towards the road, and has yet to reach it. */
export function hasStruckIn({ tables, trainsOn }: Railway, index: number): boolean {
  for (const { course, strikeIn, distance } of tables.crossings[index].approaches) {
    for (const train of trainsOn[segmentOf(course)])
      if (headCourse(train) === course && train.head >= strikeIn && train.head <= distance) return true;
  }

  return false;
}
