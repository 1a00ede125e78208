/** Flat crossings: those that the file marks, and those that it only draws. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import { crossingOf } from '../../../shared/diagram/paths.ts';
import { ImportError, type Report } from '../report.ts';
import { isInvisible, type Graph, type Piece } from './graph.ts';
import { remarkOn } from './naming.ts';
import type { Roads } from './roads.ts';

const MOST_DIAMONDS = 2000;

/** `share` is how far along the piece it is drawn, from the left. */
export type Diamond = { piece: Piece; share: number }[];

function shareOf({ shape }: Piece, { x }: Point): number {
  const [first, last] = [shape[0].x, shape.at(-1)!.x];

  return first === last ? 0.5 : Math.min(1, Math.max(0, (x - first) / (last - first)));
}

/** The arms of points count as part of a piece, so two that cross just there are still found. */
function whereCrossed(a: Piece, b: Piece): Point | undefined {
  for (let i = 1; i < a.shape.length; i++) {
    for (let j = 1; j < b.shape.length; j++) {
      const place = crossingOf([a.shape[i - 1], a.shape[i]], [b.shape[j - 1], b.shape[j]], -1e-6);
      const isEnd = ({ x, y }: Point) => place && Math.hypot(x - place.x, y - place.y) < 1;

      if (place && ![a, b].some(({ shape }) => isEnd(shape[0]) || isEnd(shape.at(-1)!))) return place;
    }
  }

  return undefined;
}

export function diamondsOf({ pieces }: Graph, roads: Roads, report: Report): Diamond[] {
  const byId = new Map(pieces.map((piece) => [piece.item?.tiId, piece]));
  const isMarked = (a: Piece, b: Piece) => byId.get(a.item?.conflictTiId ?? '') === b;
  const diamonds: Diamond[] = [];
  const unmarked: string[] = [];

  function add(pair: Piece[], place: Point | undefined): void {
    if (roads.of.get(pair[0]) === roads.of.get(pair[1])) return;
    if (
      diamonds.push(pair.map((piece) => ({ piece, share: place ? shareOf(piece, place) : 0.5 }))) >
      MOST_DIAMONDS
    )
      throw new ImportError(`It has more than ${MOST_DIAMONDS} flat crossings.`);
  }

  for (const piece of pieces) {
    const other = byId.get(piece.item?.conflictTiId ?? '');
    if (other && !(isMarked(other, piece) && other.item!.tiId < piece.item!.tiId))
      add([piece, other], whereCrossed(piece, other));
  }

  // A bridge is drawn with an invisible link. Anything else that crosses is safer taken as level.
  const boxes = pieces
    .filter((piece) => !isInvisible(piece))
    .map((piece) => {
      const [xs, ys] = [piece.shape.map(({ x }) => x), piece.shape.map(({ y }) => y)];

      return {
        piece,
        left: Math.min(...xs),
        right: Math.max(...xs),
        top: Math.min(...ys),
        bottom: Math.max(...ys),
      };
    })
    .sort((a, b) => a.left - b.left);

  boxes.forEach(({ piece, right, top, bottom }, at) => {
    for (let next = at + 1; next < boxes.length && boxes[next].left < right; next++) {
      const other = boxes[next].piece;
      const place = boxes[next].top < bottom && boxes[next].bottom > top && whereCrossed(piece, other);
      if (!place || isMarked(piece, other) || isMarked(other, piece)) continue;

      add([piece, other], place);
      unmarked.push([piece, other].map(({ item, ends }) => (item ?? ends[0].node.item)?.tiId).join(' with '));
    }
  });

  remarkOn(
    report.changed,
    'The crossing of items',
    unmarked,
    'They are drawn across each other with no conflict marked, and are taken to cross on the level.',
  );

  return diamonds;
}
