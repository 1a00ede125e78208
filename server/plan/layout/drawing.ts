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

  for (const [{ plan: points, left, right }, halves] of work.halves) {
    const bends = (points.drawn ?? []).toSorted((a, b) => a.x - b.x);
    const path = [placeOf(left), ...bends, placeOf(right)];
    const half = lengthAlong(path) / 2;

    if (path.some(({ x, y }, at) => at > 0 && x - path[at - 1].x < (y === path[at - 1].y ? 0 : 1e-6))) {
      problems.error(
        points.source,
        `Points ${points.id} are not drawn from left to right, as their link runs.`,
        'Draw its end at the higher position further to the right, and any bends between its ends.',
      );
    }

    drawing[halves[0]] = partOf(path, 0, half);
    drawing[halves[1]] = partOf(path, half, 2 * half);
  }

  return drawing;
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
