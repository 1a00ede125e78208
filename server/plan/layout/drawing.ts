/** Shares out an author's drawing among the segments. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import { lengthAlong, partOf } from '../../../shared/diagram/paths.ts';
import type { Plan, PlanLine } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { LinkEnd } from './links.ts';
import type { Trackwork } from './trackwork.ts';

type Marks = NonNullable<PlanLine['drawn']>;

/** By segment. There is none unless every line is drawn. */
export function drawingOf(plan: Plan, work: Trackwork, problems: Problems): Point[][] | undefined {
  const lines = plan.lines.flatMap(({ drawn }) => (drawn ? [drawn] : []));
  const undrawn = plan.lines.find(({ drawn }) => !drawn);

  if (undrawn && lines.length > 0) {
    problems.warn(
      undrawn.source,
      `Line ${undrawn.id} has no "drawn", so the whole drawing is derived from the rows.`,
      'Draw every line, or none.',
    );
  }
  if (undrawn) return undefined;

  const drawing = work.segments.map(({ line, link, from, to }) =>
    link ? [] : stretchOf(lines[line], from, to),
  );
  const placeOf = ({ line, position }: LinkEnd) => pointAt(lines[line], position);

  for (const [{ plan: points, ends }, halves] of work.halves) {
    const [first, last] = ends.map(placeOf);
    const [one, other] =
      points.turnsAt === undefined
        ? straightHalves(first, points.drawn ?? [], last)
        : turningHalves(first, points.drawn ?? [], last, ends[0].leaves === 'right' ? 1 : -1);

    if (one && other) [drawing[halves[0]], drawing[halves[1]]] = [one, other];
    else if (points.turnsAt === undefined) {
      problems.error(
        points.source,
        `Points ${points.id} are not drawn from left to right, as their link runs.`,
        'Draw its end at the higher position further to the right, and any bends between its ends.',
      );
    } else {
      problems.error(
        points.source,
        `Points ${points.id} are not drawn out to the ${ends[0].leaves} and back, as their link runs.`,
        'List its bends in order from its first end, with no upright piece between two.',
      );
    }
  }

  return drawing;
}

const runsRight = (path: Point[]): boolean =>
  path.every(({ x, y }, at) => at === 0 || x - path[at - 1].x >= (y === path[at - 1].y ? 0 : 1e-6));

/** There are none if it cannot be drawn so. */
function straightHalves(left: Point, bends: Point[], right: Point): Point[][] {
  const path = [left, ...bends.toSorted((a, b) => a.x - b.x), right];
  const half = lengthAlong(path) / 2;

  return runsRight(path) ? [partOf(path, 0, half), partOf(path, half, 2 * half)] : [];
}

/** They part at the furthest bend. With no bends, they come together at 45 degrees. `way` is 1 for out to the right. */
function turningHalves(first: Point, bends: Point[], last: Point, way: number): Point[][] {
  const reach = Math.max(way * first.x, way * last.x) + Math.max(1, Math.abs(last.y - first.y) / 2);
  const path = [first, ...(bends.length > 0 ? bends : [{ x: way * reach, y: (first.y + last.y) / 2 }]), last];
  const tip = path.indexOf(path.reduce((a, b) => (way * b.x > way * a.x ? b : a)));
  const halves = [path.slice(0, tip + 1), path.slice(tip).reverse()].map((it) =>
    way > 0 ? it : it.reverse(),
  );

  return halves.every((half) => half.length > 1 && runsRight(half)) ? halves : [];
}

function stretchOf(marks: Marks, from: number, to: number): Point[] {
  const bends = marks.filter(({ position }) => position > from && position < to);

  return [pointAt(marks, from), ...bends.map(({ x, y }) => ({ x, y })), pointAt(marks, to)];
}

function pointAt(marks: Marks, position: number): Point {
  const next = marks.findIndex((mark) => mark.position >= position);
  const [left, right] = [marks[next - 1], marks[next]];
  if (right.position === position) return { x: right.x, y: right.y };

  const share = (position - left.position) / (right.position - left.position);

  return { x: left.x + share * (right.x - left.x), y: left.y + share * (right.y - left.y) };
}
