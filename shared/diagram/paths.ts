/** Finding places on the drawn track. Every path runs from left to right, so distance along one is measured in x. */

import { headingOf, lengthOf, segmentOf } from '../courses.ts';
import type { Layout } from '../layout.ts';
import type { Diagram, Point } from './diagram.ts';

export const lengthAlong = (path: Point[]): number => path[path.length - 1].x - path[0].x;

export const slopeOf = (left: Point, right: Point): number =>
  right.x > left.x ? (right.y - left.y) / (right.x - left.x) : 0;

export function pointAlong(path: Point[], distance: number): Point {
  const x = path[0].x + distance;
  const next = path.findIndex((point) => point.x >= x);
  if (next <= 0) return path[next === 0 ? 0 : path.length - 1];

  const [left, right] = [path[next - 1], path[next]];

  return { x, y: left.y + slopeOf(left, right) * (x - left.x) };
}

export function partOf(path: Point[], from: number, to: number): Point[] {
  const [first, last] = [pointAlong(path, from), pointAlong(path, to)];

  return [first, ...path.filter(({ x }) => x > first.x && x < last.x), last];
}

/** Where two straight pieces cross, if that is clear of the ends of both. */
export function crossingOf([a, b]: [Point, Point], [c, d]: [Point, Point], clear = 1e-3): Point | undefined {
  const turn = (b.x - a.x) * (d.y - c.y) - (b.y - a.y) * (d.x - c.x);
  const first = ((c.x - a.x) * (d.y - c.y) - (c.y - a.y) * (d.x - c.x)) / turn;
  const second = ((c.x - a.x) * (b.y - a.y) - (c.y - a.y) * (b.x - a.x)) / turn;
  const within = (share: number) => share > clear && share < 1 - clear;

  return within(first) && within(second)
    ? { x: a.x + first * (b.x - a.x), y: a.y + first * (b.y - a.y) }
    : undefined;
}

/** Where the spot `offset` metres into a course is drawn. */
export function pointOnCourse(layout: Layout, diagram: Diagram, course: number, offset: number): Point {
  const path = diagram.paths[segmentOf(course)];
  const metres = lengthOf(layout, course);
  const share = metres > 0 ? Math.min(Math.max(offset / metres, 0), 1) : 1;

  return pointAlong(path, lengthAlong(path) * (headingOf(course) === 'right' ? share : 1 - share));
}
