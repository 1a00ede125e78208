/** Where a train is between its reports, which are sent again whenever it enters another course. */

import { positionOn, segmentOf } from '../courses.ts';
import type { Layout } from '../layout.ts';
import type { TrainSight } from '../observed.ts';
import { TICK_SECONDS } from '../units.ts';

export interface Whereabouts {
  /** The course that its front is on, and the ID of that line. */
  course: number;
  line: string;
  /** Of its front, on the plan. */
  position: number;
  /** Negative when it moves backwards. */
  speed: number;
}

export function whereabouts(layout: Layout, sight: TrainSight, tick: number): Whereabouts {
  const course = Number(sight.path.slice(sight.path.lastIndexOf(',') + 1));
  const elapsed = (tick - sight.tick) * TICK_SECONDS;
  const speed = sight.speed + sight.acceleration * elapsed;

  return {
    course,
    line: layout.lines[layout.segments[segmentOf(course)].line].id,
    position: positionOn(layout, course, sight.offset + ((sight.speed + speed) / 2) * elapsed),
    speed,
  };
}
