/** Draws into a Pixi Graphics, measuring in tiles. */

import { Graphics } from 'pixi.js';
import type { Point, Rect } from '../../../shared/diagram/diagram.ts';

/** Pixi's units to a tile. */
export const UNIT = 64;

/** A circle of one tile's radius has this many sides, which is round to half a pixel at the closest zoom. */
const SIDES = 34;
const FEWEST_SIDES = 8;

export const shifted = ({ x, y }: Point, dx: number, dy = 0): Point => ({ x: x + dx, y: y + dy });

export const grown = ({ x, y, width, height }: Rect, by: number): Rect => ({
  x: x - by,
  y: y - by,
  width: width + 2 * by,
  height: height + 2 * by,
});

const scaled = (points: readonly Point[]): Point[] =>
  points.map(({ x, y }) => ({ x: x * UNIT, y: y * UNIT }));

/** Pixi would cut each curve several times as finely, and a large panel would have half a million triangles. */
function arc({ x, y }: Point, radius: number, from: number, turns: number): Point[] {
  const steps = Math.ceil(turns * Math.max(FEWEST_SIDES, SIDES * Math.sqrt(radius)));

  return Array.from({ length: turns < 1 ? steps + 1 : steps }, (_, step) => {
    const angle = from + (2 * Math.PI * turns * step) / steps;

    return { x: x + radius * Math.cos(angle), y: y + radius * Math.sin(angle) };
  });
}

function capsule(from: Point, to: Point, radius: number): Point[] {
  const across = Math.atan2(to.y - from.y, to.x - from.x) + Math.PI / 2;

  return [...arc(from, radius, across, 0.5), ...arc(to, radius, across + Math.PI, 0.5)];
}

function rounded({ x, y, width, height }: Rect, corner: number): Point[] {
  const radius = Math.min(corner, width / 2, height / 2);
  const [left, right, top, bottom] = [x + radius, x + width - radius, y + radius, y + height - radius];
  const centres = [
    { x: right, y: bottom },
    { x: left, y: bottom },
    { x: left, y: top },
    { x: right, y: top },
  ];

  return centres.flatMap((centre, quarter) =>
    radius > 0 ? arc(centre, radius, (quarter * Math.PI) / 2, 0.25) : centre,
  );
}

export class Pen {
  readonly graphics = new Graphics();
  isBlank = true;

  clear(): void {
    this.graphics.clear();
    this.isBlank = true;
  }

  disc(centre: Point, radius: number, color: number, alpha = 1): void {
    this.shape(arc(centre, radius, 0, 1), color, alpha);
  }

  ring(centre: Point, radius: number, thickness: number, color: number, alpha = 1): void {
    this.edge(arc(centre, radius, 0, 1), thickness, color, alpha);
  }

  plate(rect: Rect, corner: number, color: number, alpha = 1): void {
    this.shape(rounded(rect, corner), color, alpha);
  }

  frame(rect: Rect, corner: number, thickness: number, color: number, alpha = 1): void {
    this.edge(rounded(rect, corner), thickness, color, alpha);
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
    if (points.length === 2) return this.shape(capsule(points[0], points[1], thickness / 2), color, alpha);

    this.begin()
      .poly(scaled(points), false)
      .stroke({ width: thickness * UNIT, color, alpha, cap: 'round', join: 'round' });
  }

  private edge(points: readonly Point[], thickness: number, color: number, alpha: number): void {
    this.begin()
      .poly(scaled(points))
      .stroke({ width: thickness * UNIT, color, alpha });
  }

  private begin(): Graphics {
    this.isBlank = false;

    return this.graphics;
  }
}
