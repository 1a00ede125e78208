/** The tiles themselves. They fill the view however it is placed, and their seams fall on whole pixels. */

import type { Graphics } from 'pixi.js';
import type { View } from '../viewport.ts';
import { INK, WHITE_LIGHT } from './palette.ts';

/** Below this many pixels to a tile, the seams would be only a haze. */
const SMALLEST_TILE = 7;

/** No two batches of tiles were ever quite the same grey. Gives 0 to 15, always alike for one tile. */
const batchOf = (column: number, row: number): number =>
  Math.imul(Math.imul(column, 0x9e3779b1) ^ Math.imul(row + 17, 0x85ebca6b), 0xc2b2ae35) >>> 28;

export function paintTiles(graphics: Graphics, { x, y, tile, width, height }: View): void {
  graphics.clear();
  if (tile < SMALLEST_TILE) return;

  const seamsOf = (offset: number, extent: number): { index: number; at: number }[] =>
    Array.from({ length: Math.ceil(extent / tile) + 1 }, (_, step) => {
      const index = Math.floor(-offset / tile) + step;

      return { index, at: Math.round(offset + index * tile) };
    });
  const [columns, rows] = [seamsOf(x, width), seamsOf(y, height)];

  for (const [batch, color, alpha] of [
    [0, INK, 0.035],
    [1, INK, 0.018],
    [2, WHITE_LIGHT, 0.09],
  ]) {
    for (const column of columns) {
      for (const row of rows) {
        if (batchOf(column.index, row.index) === batch) graphics.rect(column.at, row.at, tile, tile);
      }
    }
    graphics.fill({ color, alpha });
  }

  for (const [offset, color, alpha] of [
    [0, INK, 0.15],
    [1, WHITE_LIGHT, 0.22],
  ]) {
    for (const { at } of columns) graphics.rect(at + offset, 0, 1, height);
    for (const { at } of rows) graphics.rect(0, at + offset, width, 1);
    graphics.fill({ color, alpha });
  }
}
