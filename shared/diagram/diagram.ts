/** A layout as it is drawn. Every measure is in tiles, from the top left corner. */

import type { Side } from '../layout.ts';
import type { ButtonPlan } from './buttons.ts';

/** How far from zero a map's own drawing may reach. */
export const FURTHEST_TILE = 5000;

export interface Point {
  x: number;
  y: number;
}

export interface Rect extends Point {
  width: number;
  height: number;
}

export type LabelKind =
  'signal' | 'track' | 'points' | 'overlap' | 'edge' | 'line' | 'station' | 'scenery' | 'box';

/** Lettering, centred in its rectangle, whose height is the size of the type. */
export interface Label extends Rect {
  kind: LabelKind;
  text: string;
  /** The signal, track, points or whatever else it names. */
  index: number;
}

export type Button = ButtonPlan & Rect;

/** It stands to the left of the line as a driver sees it, with its head pointing the way that trains go. */
export interface SignalSymbol extends Rect {
  facing: Side;
}

export interface LineEnd extends Point {
  kind: 'buffer' | 'overrun' | 'edge';
  side: Side;
}

/** Room above the line for the arrows that show which way trains go over this segment. */
export interface Arrows extends Rect {
  segment: number;
}

export interface PlatformFace extends Rect {
  /** Where its line runs. */
  lineIs: 'above' | 'below';
}

export interface Diagram {
  width: number;
  height: number;
  /** The part that is shown: all of it, unless it has been cut down to one box's area. */
  bounds: Rect;
  /** By segment, from left to right. Every piece is level or at 45 degrees, unless the map draws it otherwise. */
  paths: Point[][];
  /** By track: 0 to 3, taken in turn and unlike its neighbours'. */
  colours: number[];
  ends: LineEnd[];
  /** Where a link passes over a line without touching it; `slope` is 1 when it goes down to the right. */
  flyovers: (Point & { slope: number })[];
  arrows: Arrows[];
  /** By signal. */
  signals: SignalSymbol[];
  buttons: Button[];
  /** By exit. */
  berths: Rect[];
  /** By platform. */
  platforms: PlatformFace[];
  /** By turnout. */
  turnouts: Point[];
  /** By points. */
  keys: Rect[];
  /** By level crossing: its road. */
  crossings: Rect[];
  /** Tunnels and viaducts, as bands across every line. They lie behind all else. */
  structures: (Rect & { kind: 'tunnel' | 'viaduct'; scenery: number })[];
  labels: Label[];
}

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

/** Whether any of it lies within the part that is shown. */
export function isShown(
  { bounds }: Pick<Diagram, 'bounds'>,
  { x, y, width = 0, height = 0 }: Point & Partial<Rect>,
): boolean {
  return (
    x + width > bounds.x &&
    x < bounds.x + bounds.width &&
    y + height > bounds.y &&
    y < bounds.y + bounds.height
  );
}

export const showsSegment = (diagram: Diagram, segment: number): boolean =>
  diagram.paths[segment].some((point) => isShown(diagram, point));

export const rectAround = ({ x, y }: Point, width: number, height: number): Rect => ({
  x: x - width / 2,
  y: y - height / 2,
  width,
  height,
});

/** The least rectangle that holds them all. There must be at least one. */
export function boundsOf(things: readonly (Point & Partial<Rect>)[]): Rect {
  const x = Math.min(...things.map((thing) => thing.x));
  const y = Math.min(...things.map((thing) => thing.y));
  const right = Math.max(...things.map((thing) => thing.x + (thing.width ?? 0)));
  const bottom = Math.max(...things.map((thing) => thing.y + (thing.height ?? 0)));

  return { x, y, width: right - x, height: bottom - y };
}
