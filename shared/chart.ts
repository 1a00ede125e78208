/** All that a client knows of a railway before the game starts. It never changes, so it travels over HTTP. */

import type { RouteIndicator } from './aspects.ts';
import type { Frames } from './frames.ts';
import type { Layout } from './layout.ts';
import type { Timetable } from './timetable.ts';

export type RouteClass = 'main' | 'warning' | 'call-on' | 'shunt';

export interface ChartRoute {
  /** Such as `10A`, or `10A(W)` for its warning class. */
  id: string;
  /** A signal. */
  entrance: number;
  /** An exit. */
  exit: number;
  class: RouteClass;
  courses: number[];
  indicator: RouteIndicator | null;
  /** Where the signaller chooses between overlaps (Indian practice), this route's, such as `18N`; else empty. */
  overlap: string;
}

export interface Chart extends Frames {
  layout: Layout;
  /** Indexed as the railway indexes them. Those with entrance NONE bring trains in from an edge or a block section. */
  routes: ChartRoute[];
  timetable: Timetable;
  /** By working: the routes of its booked path, in order. */
  bookedPaths: number[][];
}
