/** Fits platforms, roads, structures and the ends of lines to track that the map has placed. */

import { headingOf, segmentOf } from '../../courses.ts';
import { boundsOf, rectAround, type PlatformFace, type Point } from '../diagram.ts';
import { OVERHANG, ROAD } from '../crossings.ts';
import { labelAt, widthOf } from '../lettering.ts';
import { END_MARK } from '../lines.ts';
import { crossingOf, lengthAlong, pointAlong, slopeOf } from '../paths.ts';
import { BACK, builtPlatforms, FACE } from '../platforms.ts';
import type { Drawn } from './board.ts';

const STEP = 0.25;
const LEAST_PLATFORM = 2;
/** A platform goes on the side with this much room, if only one has: that is where the map has left it space. */
const ISLAND = 3.5;

/** Where a position on a line is drawn; beyond the line, where its nearer end is. */
export function pointOnLine({ layout, diagram }: Drawn, line: number, position: number): Point {
  const onLine = [...layout.segments.keys()].filter(
    (it) => layout.segments[it].line === line && !layout.segments[it].link,
  );
  const segment = onLine.find((it) => layout.segments[it].to >= position) ?? onLine.at(-1) ?? 0;
  const { from, length } = layout.segments[segment];
  const path = diagram.paths[segment];

  return pointAlong(path, (lengthAlong(path) * (position - from)) / (length || 1));
}

export function fitEnds({ layout, diagram, board }: Drawn): void {
  layout.ends.forEach((end, course) => {
    if (end.kind !== 'edge' && end.kind !== 'buffer' && end.kind !== 'overrun') return;

    const side = headingOf(course);
    const outward = side === 'right' ? 1 : -1;
    const { x, y } = diagram.paths[segmentOf(course)].at(side === 'right' ? -1 : 0)!;

    diagram.ends.push({ kind: end.kind, side, x, y });
    board.take(rectAround({ x: x + (outward * END_MARK) / 2, y }, END_MARK, END_MARK));
    if (end.kind !== 'edge') return;

    const name = layout.edges[end.edge].name.toUpperCase();
    const label = labelAt(
      { x: x + outward * (END_MARK + widthOf('edge', name) / 2), y },
      'edge',
      name,
      end.edge,
    );

    diagram.labels.push({ ...label, ...board.take(board.room([label])) });
  });
}

export function fitPlatforms(drawn: Drawn): void {
  const { layout, diagram, board } = drawn;
  const built = builtPlatforms(layout);
  const faces = layout.platforms.map(({ line, from, to }) => {
    const [left, middle, right] = [from, (from + to) / 2, to].map((it) => pointOnLine(drawn, line, it));
    const hasRoom = (flank: number) =>
      board.isFree(rectAround({ x: middle.x, y: middle.y + flank * (FACE + ISLAND / 2) }, STEP, ISLAND));
    const isOpen = (flank: number) =>
      board.isFree(rectAround({ x: middle.x, y: middle.y + flank * (FACE + ISLAND) }, STEP, 2 * ISLAND));
    const worth = (flank: number) => Number(hasRoom(flank)) - Number(isOpen(flank)) / 2;
    const leftHand = layout.lines[line].direction === 'left' ? 1 : -1;

    return [leftHand, -leftHand]
      .sort((a, b) => worth(b) - worth(a))
      .map((flank) => longestFace(drawn, left.x, right.x, middle.y, flank));
  });

  faces.forEach(([first, second], platform) => {
    const face = first.width * 2 >= second.width ? first : second;
    const width = Math.max(face.width, LEAST_PLATFORM);

    diagram.platforms[platform] = { ...face, x: face.x - (width - face.width) / 2, width };
    if (built.includes(platform)) board.take(diagram.platforms[platform]);
  });
}

/** The longest stretch beside the line in which nothing else stands. */
function longestFace(
  { board }: Drawn,
  left: number,
  right: number,
  line: number,
  flank: number,
): PlatformFace {
  const strip = { y: line + (flank > 0 ? FACE : -BACK), height: BACK - FACE };
  let best = { x: (left + right) / 2, width: 0 };

  for (let [start, x] = [left, left]; x + STEP <= right; x += STEP) {
    if (!board.isFree({ ...strip, x: x - STEP, width: 3 * STEP })) start = x + STEP;
    else if (x + STEP - start > best.width) best = { x: start, width: x + STEP - start };
  }

  return { ...strip, ...best, lineIs: flank > 0 ? 'above' : 'below' };
}

export function fitRoads(drawn: Drawn): void {
  const { layout, diagram, board } = drawn;

  diagram.crossings = layout.crossings.map(({ spots, position }) => {
    const over = boundsOf(
      spots.map(({ segment }) => pointOnLine(drawn, layout.segments[segment].line, position)),
    );

    return board.take({
      x: over.x + (over.width - ROAD) / 2,
      y: over.y - OVERHANG,
      width: ROAD,
      height: over.height + 2 * OVERHANG,
    });
  });
}

export function fitStructures(drawn: Drawn): void {
  const { layout, diagram } = drawn;

  for (const [scenery, { kind, from, to }] of layout.scenery.entries()) {
    const ends = layout.lines.flatMap((it, line) =>
      it.from < to && it.to > from ? [from, to].map((position) => pointOnLine(drawn, line, position)) : [],
    );
    if ((kind !== 'tunnel' && kind !== 'viaduct') || ends.length === 0) continue;

    const { x, y, width, height } = boundsOf(ends);
    diagram.structures.push({ kind, scenery, x, y: y - 1.5, width, height: height + 3 });
  }
}

/** Wherever a slope crosses other track with no diamond near, it passes over. */
export function markFlyovers({ layout, diagram }: Drawn): void {
  const pieces = diagram.paths.flatMap((path, segment) =>
    path.slice(1).map((right, at) => ({ segment, left: path[at], right })),
  );
  const roadOf = (segment: number) =>
    layout.segments[segment].link ? -1 - layout.segments[segment].line : layout.segments[segment].line;
  const level = new Set(
    layout.diamonds.flatMap(({ roads }) => {
      const [a, b] = roads.map(({ segment }) => roadOf(segment));

      return [`${a} ${b}`, `${b} ${a}`];
    }),
  );

  for (const over of pieces.filter(({ left, right }) => left.y !== right.y)) {
    const slope = slopeOf(over.left, over.right);

    for (const under of pieces) {
      const below = slopeOf(under.left, under.right);
      const place =
        (below === 0 || below < slope) && crossingOf([over.left, over.right], [under.left, under.right]);

      if (place && !level.has(`${roadOf(over.segment)} ${roadOf(under.segment)}`))
        diagram.flyovers.push({ ...place, slope });
    }
  }
}
