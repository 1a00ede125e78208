/** A road's drawing as a map gives it: a place for each of a few positions, and straight lines between. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import { lengthAlong, pointAlong } from '../../../shared/diagram/paths.ts';
import type { Drawing } from './drawing.ts';
import { leftOf, rightOf, type Road } from './roads.ts';

export type Mark = Point & { position: number };

const rounded = (it: number): number => Math.round(it * 100) / 100;
const isStraight = (a: Point, b: Point, c: Point): boolean =>
  Math.abs((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) < 1e-6;

/** Its ends, bends, signals, points and places, between two positions. */
export function marksOf({ pieces, nodes }: Road, drawing: Drawing, from: number, to: number): Mark[] {
  const placeAt = (at: number) => `${pieces[at]?.item?.placeCode ?? ''} ${pieces[at]?.item?.trackCode ?? ''}`;
  const fittings = new Set(
    nodes
      .filter(({ kind }, at) => kind !== 'joint' || placeAt(at - 1) !== placeAt(at))
      .map(({ position }) => position),
  );
  const all = pieces.flatMap((piece, at) => {
    const path = drawing.get(piece)!;
    const metres = rightOf(piece) - leftOf(piece);

    return path.slice(at === 0 ? 0 : 1).map((point) => ({
      ...point,
      position: leftOf(piece) + (metres * (point.x - path[0].x)) / lengthAlong(path),
    }));
  });

  function markAt(position: number): Mark {
    const piece = pieces.find((it) => rightOf(it) >= position)!;
    const path = drawing.get(piece)!;

    return {
      ...pointAlong(
        path,
        (lengthAlong(path) * (position - leftOf(piece))) / (rightOf(piece) - leftOf(piece)),
      ),
      position,
    };
  }

  const within = [
    markAt(from),
    ...all.filter(({ position }) => position > from && position < to),
    markAt(to),
  ];
  const marks: Mark[] = [];

  within.forEach((mark, at) => {
    const isFixed = at === 0 || at === within.length - 1 || fittings.has(mark.position);
    if (!isFixed && isStraight(within[at - 1], mark, within[at + 1])) return;

    const made = {
      position: isFixed ? mark.position : Math.round(mark.position * 10) / 10,
      x: rounded(mark.x),
      y: rounded(mark.y),
    };
    const last = marks.at(-1);
    const crowds = last !== undefined && (made.x <= last.x || made.position <= last.position);

    // Rounding can bring two together. A bend then gives way.
    if (crowds && isFixed && marks.length > 1 && !fittings.has(last.position)) marks.pop();
    if (!crowds || isFixed)
      marks.push({ ...made, x: Math.max(made.x, rounded((marks.at(-1)?.x ?? -1) + 0.01)) });
  });

  return marks;
}
