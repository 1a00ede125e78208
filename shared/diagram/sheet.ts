/**
 * A diagram in the making. Each row of track has three lanes: its own, and one to either side for signals, platforms
 * and buttons. A strip between the side lanes of two rows stays free, for a link that cannot run straight.
 */

import type { ChartRoute } from '../chart.ts';
import type { Layout } from '../layout.ts';
import type { Diagram } from './diagram.ts';
import type { Pin, Spacing } from './spacing.ts';

export const ROW_PITCH = 3;
/** Tiles above the first row's own lane, for its side lane, the points keys and the names of places. */
export const HEADROOM = 3;
/** How far from its line small lettering stands, which is within the line's own lane. */
export const CLOSE_BESIDE = 0.4;
/** Clear space at each end of a label. */
export const PADDING = 0.1;

export interface Sheet {
  layout: Layout;
  routes: readonly ChartRoute[];
  spacing: Spacing;
  diagram: Diagram;
  /** By line: its own lane, which is a row of tiles. */
  lanes: number[];
  /** By line: its joints, signals, turnouts and ends, from left to right. */
  knots: Pin[][];
  /** By course: the knot at its far end, where there is one. */
  knotAt: Map<number, Pin>;
  /** What to draw once every pin has its place. */
  finishing: (() => void)[];
}

export const middleOf = (lane: number): number => lane + 0.5;

/** Where a position falls between the pins either side of it, once they are placed. */
export function xBetween(pins: readonly Pin[], position: number): number {
  const next = pins.findIndex((pin) => pin.position >= position);
  if (next <= 0) return pins[next === 0 ? 0 : pins.length - 1].x;

  const [left, right] = [pins[next - 1], pins[next]];

  return left.x + ((right.x - left.x) * (position - left.position)) / (right.position - left.position);
}
