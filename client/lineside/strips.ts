/** A railway is far longer than a page is wide, so the whole of it is shown in strips, one below another. */

import type { Rect } from '../../shared/diagram/diagram.ts';

/** Pixels to a tile. Below the least, signals are too small to hit, so the strips scroll instead. */
export const TILE = { least: 14, most: 36 };

/** One more strip must make the drawing this many times larger, for it leaves the sides empty. */
const WORTH_A_CUT = 1.1;

export interface Strips {
  tile: number;
  /** The part of the diagram that each shows. */
  parts: Rect[];
}

/** As large as will fit in a space of so many pixels. `depthOf` tells how many tiles deep a strip will be drawn. */
export function stripsFor(
  bounds: Rect,
  space: { width: number; height: number },
  depthOf = (part: Rect) => part.height,
): Strips {
  function partsFor(count: number): Rect[] {
    const width = bounds.width / count;

    return Array.from({ length: count }, (_, strip) => ({ ...bounds, x: bounds.x + strip * width, width }));
  }

  function tileFor(count: number): number {
    const depth = partsFor(count).reduce((sum, part) => sum + depthOf(part), 0);

    return Math.min((space.width * count) / bounds.width, space.height / depth, TILE.most);
  }

  let count = Math.max(1, Math.ceil((TILE.least * bounds.width) / space.width));
  while (tileFor(count + 1) > WORTH_A_CUT * tileFor(count)) count++;

  return { tile: Math.max(tileFor(count), TILE.least), parts: partsFor(count) };
}
