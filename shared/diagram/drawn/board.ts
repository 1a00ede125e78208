/** The room that is taken on a diagram whose track the map has placed, so that the rest can be fitted round it. */

import type { Layout } from '../../layout.ts';
import { rectAround, type Diagram, type Point, type Rect } from '../diagram.ts';

const CELL = 2;
const TOUCHING = 0.01;
/** How far from where it is wanted a thing may be put, in tiles. */
const FURTHEST = 24;

export interface Drawn {
  layout: Layout;
  diagram: Diagram;
  board: Board;
}

const overlap = (a: Rect, b: Rect): number =>
  Math.max(0, Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) - TOUCHING) *
  Math.max(0, Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) - TOUCHING);

export const grownBy = ({ x, y, width, height }: Rect, tiles: number): Rect => ({
  x: x - tiles,
  y: y - tiles,
  width: width + 2 * tiles,
  height: height + 2 * tiles,
});

/** The nearest first. */
const STEPS: Point[] = Array.from({ length: (2 * FURTHEST + 1) ** 2 }, (_, at) => ({
  x: (at % (2 * FURTHEST + 1)) - FURTHEST,
  y: Math.floor(at / (2 * FURTHEST + 1)) - FURTHEST,
})).sort((a, b) => Math.hypot(a.x, a.y) - Math.hypot(b.x, b.y));

export class Board {
  private readonly cells = new Map<number, Rect[]>();

  take<It extends Rect>(rect: It): It {
    for (const cell of cellsOf(rect)) {
      if (!this.cells.get(cell)?.push(rect)) this.cells.set(cell, [rect]);
    }

    return rect;
  }

  /** A slope is taken as a stair of small rectangles. */
  takePath(path: Point[], thickness: number): void {
    for (const [at, to] of path.slice(1).entries()) {
      const from = path[at];
      const steps = from.y === to.y ? 1 : Math.ceil(Math.hypot(to.x - from.x, to.y - from.y) / thickness);
      const [dx, dy] = [(to.x - from.x) / steps, (to.y - from.y) / steps];

      for (let step = 0.5; step < steps; step++) {
        const middle = { x: from.x + dx * step, y: from.y + dy * step };
        this.take(rectAround(middle, dy === 0 ? dx : thickness, thickness));
      }
    }
  }

  isFree(rect: Rect): boolean {
    return cellsOf(rect).every((cell) => !this.cells.get(cell)?.some((it) => overlap(it, rect) > 0));
  }

  /** The first of these that is free; else a place as near the first as there is room. */
  room(wanted: Rect[], step = 0.25, margin = 0): Rect {
    const [best] = wanted;
    const moved = ({ x, y }: Point): Rect => ({ ...best, x: best.x + x * step, y: best.y + y * step });
    const fits = (rect: Rect) => this.isFree(grownBy(rect, margin));

    return wanted.find(fits) ?? moved(STEPS.find((it) => fits(moved(it))) ?? STEPS[0]);
  }
}

function cellsOf({ x, y, width, height }: Rect): number[] {
  const cells: number[] = [];

  for (let column = Math.floor(x / CELL); column <= (x + width) / CELL; column++)
    for (let row = Math.floor(y / CELL); row <= (y + height) / CELL; row++) cells.push(column * 65536 + row);

  return cells;
}
