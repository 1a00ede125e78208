/** Draws into a Pixi Graphics, measuring in tiles. */

import { Graphics } from 'pixi.js';
import type { Point, Rect } from '../../../shared/diagram/diagram.ts';

/** Pixi's units to a tile. It cuts curves by their size, so this is large enough to keep them round when zoomed. */
export const UNIT = 64;

export const shifted = ({ x, y }: Point, dx: number, dy = 0): Point => ({ x: x + dx, y: y + dy });

export const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

const scaled = (points: readonly Point[]): Point[] =>
  points.map(({ x, y }) => ({ x: x * UNIT, y: y * UNIT }));

export class Pen {
  readonly graphics = new Graphics();
  isBlank = true;

  clear(): void {
    this.graphics.clear();
    this.isBlank = true;
  }

  disc({ x, y }: Point, radius: number, color: number, alpha = 1): void {
    this.begin()
      .circle(x * UNIT, y * UNIT, radius * UNIT)
      .fill({ color, alpha });
  }

  ring({ x, y }: Point, radius: number, thickness: number, color: number, alpha = 1): void {
    this.begin()
      .circle(x * UNIT, y * UNIT, radius * UNIT)
      .stroke({ width: thickness * UNIT, color, alpha });
  }

  plate(rect: Rect, corner: number, color: number, alpha = 1): void {
    this.rectangle(rect, corner).fill({ color, alpha });
  }

  frame(rect: Rect, corner: number, thickness: number, color: number, alpha = 1): void {
    this.rectangle(rect, corner).stroke({ width: thickness * UNIT, color, alpha });
  }

  shape(points: readonly Point[], color: number, alpha = 1): void {
    this.begin().poly(scaled(points)).fill({ color, alpha });
  }

  outline(points: readonly Point[], thickness: number, color: number): void {
    this.begin()
      .poly(scaled(points))
      .stroke({ width: thickness * UNIT, color, join: 'round' });
  }

  /** With square ends. */
  line(points: readonly Point[], thickness: number, color: number, alpha = 1): void {
    this.begin()
      .poly(scaled(points), false)
      .stroke({ width: thickness * UNIT, color, alpha });
  }

  /** With round ends. */
  bar(points: readonly Point[], thickness: number, color: number, alpha = 1): void {
    this.begin()
      .poly(scaled(points), false)
      .stroke({ width: thickness * UNIT, color, alpha, cap: 'round', join: 'round' });
  }

  private rectangle({ x, y, width, height }: Rect, corner: number): Graphics {
    const measures = [x * UNIT, y * UNIT, width * UNIT, height * UNIT] as const;

    return corner > 0 ? this.begin().roundRect(...measures, corner * UNIT) : this.begin().rect(...measures);
  }

  private begin(): Graphics {
    this.isBlank = false;

    return this.graphics;
  }
}
