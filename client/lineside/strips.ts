/** A railway is far longer than a page is wide, so the whole of it is shown in strips, one below another. */

import type { Rect } from '../../shared/diagram/diagram.ts';

/** Pixels to a tile. Below the least, signals are too small to hit, so the strips scroll instead. */
export const TILE = { least: 14, most: 36 };

export interface Strips {
  tile: number;
  /** The part of the diagram that each shows. */
  parts: Rect[];
}

/** As large as will fit in a space of so many pixels. */
export function stripsFor(bounds: Rect, space: { width: number; height: number }): Strips {
  const across = (count: number) => (space.width * count) / bounds.width;
  const tileFor = (count: number) =>
    Math.min(across(count), space.height / (count * bounds.height), TILE.most);

  let count = Math.max(1, Math.ceil((TILE.least * bounds.width) / space.width));
  while (tileFor(count + 1) > tileFor(count)) count++;

  const width = bounds.width / count;

  return {
    tile: Math.max(tileFor(count), TILE.least),
    parts: Array.from({ length: count }, (_, strip) => ({ ...bounds, x: bounds.x + strip * width, width })),
  };
}
