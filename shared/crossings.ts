/** Level crossings: what they are, and how their barriers and road users move between reports. */

import type { Layout, Spot } from './layout.ts';
import { seconds } from './units.ts';

export const CROSSING_KINDS = ['cctv', 'gated', 'half-barriers'] as const;
export type CrossingKind = (typeof CROSSING_KINDS)[number];

/** `lower` pushes that button and keeps it in, until `let-go` or until the barriers are down. */
export const CROSSING_ACTIONS = ['picture-on', 'picture-off', 'lower', 'let-go', 'clear', 'raise'] as const;
export type CrossingAction = (typeof CROSSING_ACTIONS)[number];

export interface Crossing {
  /** Its name, such as "Mill Lane". */
  id: string;
  kind: CrossingKind;
  /** The box that works it, or has its alarm and telephone. */
  box: number;
  position: number;
  /** Where the middle of the road meets each line. */
  spots: Spot[];
}

/** As the road has it. In `warning` its users are being stopped, and `halted` barriers hang part of the way down. */
export type CrossingPhase = 'open' | 'warning' | 'closing' | 'halted' | 'closed' | 'opening';

export interface Barriers {
  phase: CrossingPhase;
  /** The tick at which it took that phase, and how far closed it was then, from 0 to 1. */
  since: number;
  share: number;
}

export interface CrossingIndication extends Barriers {
  picture: boolean;
  /** Lower is being held in. */
  held: boolean;
  /** Crossing Clear has been pressed since the barriers came down. */
  clear: boolean;
  /** A route or a train keeps it from opening. */
  locked: boolean;
  failed: boolean;
}

/** One direction of the road. Crossing `c` has lanes `2c`, which runs down the plan, and `2c + 1`. */
export interface Lane {
  /** How many wait at the stop line, and the tick at which the next comes up to it or to them. */
  waiting: number;
  nextAt: number;
  /** How many have set off across, and the ticks at which the last two did. */
  count: number;
  enteredAt: number;
  earlierAt: number;
  /** Why the last of them is standing on the rails. */
  stuck: 'stalled' | 'caught' | '';
}

/** Metres along the railway. */
export const ROAD_WIDTH = 7;

/** The road lights show amber and then flash red, before the barriers stir. */
const AMBER = seconds(3);
export const WARNING = seconds(8);
export const TRAVEL = seconds(8);

/** From the stop line until a vehicle is clear of the far side. */
export const TIME_TO_CROSS = seconds(5);

export const lanesOf = (crossing: number): [number, number] => [2 * crossing, 2 * crossing + 1];

export const isInterlocked = ({ kind }: Crossing): boolean => kind !== 'half-barriers';

export const isOnCrossing = ({ stuck, enteredAt, count }: Lane, tick: number): boolean =>
  stuck !== '' || (count > 0 && tick < enteredAt + TIME_TO_CROSS);

/** How far the barriers or gates are closed to the road, from 0 to 1. */
export function shareClosed({ phase, since, share }: Barriers, tick: number): number {
  const travelled = Math.max(0, tick - since) / TRAVEL;
  if (phase === 'closing') return Math.min(1, share + travelled);

  return phase === 'opening' ? Math.max(0, share - travelled) : share;
}

export function roadLights({ phase, since }: Barriers, tick: number): 'amber' | 'red' | '' {
  if (phase === 'open') return '';

  return phase === 'warning' && tick - since < AMBER ? 'amber' : 'red';
}

export const linesOf = ({ segments }: Layout, { spots }: Crossing): number[] =>
  spots.map(({ segment }) => segments[segment].line);

/** The crossing that an obstruction stands on, or -1. */
export const crossingAt = (layout: Layout, { line, from }: { line: number; from: number }): number =>
  layout.crossings.findIndex((it) => it.position === from && linesOf(layout, it).includes(line));
