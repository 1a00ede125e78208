/** What both sides know of the train describer. */

import { lengthOf, positionOn } from './courses.ts';
import type { Layout } from './layout.ts';

/** What a train that steps with no description shows. */
export const UNDESCRIBED = '****';

/** What can be interposed. A British headcode has four characters, but a timetable's may be longer. */
export const LONGEST_DESCRIPTION = 16;

/** Trains later than this many seconds are picked out. */
export const LATE_SECONDS = 120;

const cache = new WeakMap<Layout, number[]>();

/** By exit: the box that keeps its berth. At a buffer stop or an edge, that is the box of the nearest signal. */
export function berthBoxes(layout: Layout): number[] {
  let boxes = cache.get(layout);
  if (!boxes) cache.set(layout, (boxes = layout.exits.map((_, exit) => boxOfBerth(layout, exit))));

  return boxes;
}

function boxOfBerth(layout: Layout, exit: number): number {
  const { signal, course } = layout.exits[exit];
  const end = positionOn(layout, course, lengthOf(layout, course));
  const distance = ({ position }: { position: number }) => Math.abs(position - end);

  return (
    (layout.signals[signal] ?? layout.signals.toSorted((a, b) => distance(a) - distance(b)).at(0))?.box ?? 0
  );
}
