/** What a moving train reads of its courses in every tick, packed so that a large railway stays in the processor's cache. */

import { headingOf, segmentOf } from '../../../shared/courses.ts';
import type { Layout } from '../../../shared/layout.ts';

/** All are by course. */
export interface PlainLine {
  lengths: Float64Array;
  /** Positive is uphill. */
  gradients: Float64Array;
  /** The offsets between which its markers lie. With none, the first is past the last. */
  firstMarkers: Float64Array;
  lastMarkers: Float64Array;
}

export function plainLineOf({ segments, markersOn }: Layout): PlainLine {
  const byCourse = (figure: (course: number) => number) => Float64Array.from(markersOn.keys(), figure);
  const offsetsOn = (course: number) => markersOn[course].map(({ offset }) => offset);

  return {
    lengths: byCourse((course) => segments[segmentOf(course)].length),
    gradients: byCourse(
      (course) => segments[segmentOf(course)].gradient * (headingOf(course) === 'right' ? 1 : -1),
    ),
    firstMarkers: byCourse((course) => Math.min(...offsetsOn(course))),
    lastMarkers: byCourse((course) => Math.max(...offsetsOn(course))),
  };
}
