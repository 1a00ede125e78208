/** TS2's drawing in our tiles: scaled until lines are a row apart, then squeezed where it is only plain line. */

import { FURTHEST_TILE, type Point } from '../../../shared/diagram/diagram.ts';
import { lengthAlong, pointAlong } from '../../../shared/diagram/paths.ts';
import { ROW_PITCH } from '../../../shared/diagram/sheet.ts';
import { isInvisible, partsOf, type Graph, type Node, type Piece } from './graph.ts';
import type { Places } from './places.ts';
import { stretchAround } from './roads.ts';
import { spread } from './spread.ts';

/** In TS2's units: its grid, and the spacing of lines that its authors keep within. */
const GRID = 5;
const PITCH = { least: 15, most: 30 };

/** In tiles. */
const ROOM = { stretch: 2.5, signal: 3.5, platform: 11, timingPoint: 5 };
const SQUEEZED = 0.2;

/** By piece, from left to right. */
export type Drawing = Map<Piece, Point[]>;

const snapped = (it: number): number => Math.round(it / GRID) * GRID;

/** Undefined if it cannot be drawn from left to right without one line lying on another. */
export function drawingOf(graph: Graph, places: Places): Drawing | undefined {
  const unfolded = unfold(graph);
  const scale = ROW_PITCH / pitchOf(graph, unfolded);
  const top = Math.min(...[...unfolded.values()].map((path) => Math.min(...path.map(({ y }) => y))));
  const columns = squeeze(unfolded, scale, places);
  const drawing = new Map(
    [...unfolded].map(([piece, path]) => [
      piece,
      path.map(({ x, y }) => ({ x: columns.get(x)!, y: (y - top) * scale })),
    ]),
  );
  const fits = [...drawing.values()].flat().every(({ x, y }) => Math.max(x, y) < FURTHEST_TILE);

  return fits && !liesOnItself(unfolded) ? drawing : undefined;
}

/** The same drawing, if it runs from left to right. What is wrapped on to a second band, or doubles back, is laid out straight. */
function unfold(graph: Graph): Drawing {
  const shapes = new Map(graph.pieces.map((piece) => [piece, rightwards(piece)]));
  const xs = spread(graph, (piece) => lengthAlong(shapes.get(piece)!));
  const drawnAt = (node: Node): Point => {
    const { ends, shape } = node.ports.back!;

    return shape.at(ends[0].node === node ? 0 : -1)!;
  };

  for (const part of partsOf(graph)) {
    const shifts = part.map((node) => snapped(drawnAt(node).x) - xs.get(node)!).sort((a, b) => a - b);
    for (const node of part) xs.set(node, xs.get(node)! + shifts[shifts.length >> 1]);
  }

  return new Map(
    [...shapes].map(([piece, shape]) => {
      const [left, right] = piece.ends.map(({ node }) => ({ x: xs.get(node)!, y: snapped(drawnAt(node).y) }));
      const extra = right.x - left.x - lengthAlong(shape);
      // Any stretching is done on the level, so that slopes keep their angle.
      const level = shape.findIndex(({ y }, at) => at > 0 && y === shape[at - 1].y);
      const bends = shape.map(({ x, y }, at) => ({
        x: left.x + x + (level !== -1 && at >= level ? extra : 0),
        y,
      }));

      return [piece, [left, ...bends.slice(1, level === -1 && extra > 0 ? undefined : -1), right]];
    }),
  );
}

/** Its shape from x = 0, with every step going right. */
function rightwards(piece: Piece): Point[] {
  const points = piece.shape.map(({ x, y }) => ({ x: snapped(x), y: snapped(y) }));
  const path = [{ x: 0, y: points[0].y }];
  const way = Math.sign(lengthAlong(points));

  points.slice(1).forEach(({ x, y }, at) => {
    const [dx, dy] = [x - points[at].x, Math.abs(y - points[at].y)];
    const jumps = dx === 0 || (isInvisible(piece) && dx < 0);
    const step = jumps ? Math.max(dy, dx === 0 ? 0 : 4 * GRID) : dy === 0 && dx * way < 0 ? 0 : Math.abs(dx);

    if (step > 0) path.push({ x: path.at(-1)!.x + step, y });
  });

  return path.length > 1 ? path : [...path, { ...path[0], x: GRID }];
}

/** How far apart the nearer lines are, where signals have to stand between them. */
function pitchOf({ nodes }: Graph, drawing: Drawing): number {
  const paths = [...drawing.values()];
  const gaps = nodes
    .filter(({ kind }) => kind === 'signal')
    .slice(0, 500)
    .map(({ ports, hand }) => {
      const { x, y } = drawing.get(ports.back!)!.at(hand > 0 ? -1 : 0)!;
      const abreast = paths.filter(
        (path) => path[0].x <= x && path.at(-1)!.x >= x && path[0].y === path.at(-1)!.y,
      );

      return Math.min(...abreast.map((path) => Math.abs(pointAlong(path, x - path[0].x).y - y) || Infinity));
    })
    .sort((a, b) => a - b);

  return Math.min(PITCH.most, Math.max(PITCH.least, gaps[gaps.length >> 2] ?? Infinity));
}

/** The tile for each x. All lines are treated alike, so that what is side by side stays so, and slopes keep their angle. */
function squeeze(drawing: Drawing, scale: number, places: Places): Map<number, number> {
  const xs = [...new Set([...drawing.values()].flat().map(({ x }) => x))].sort((a, b) => a - b);
  const index = new Map(xs.map((x, at) => [x, at]));
  const gaps = xs
    .slice(1)
    .map((x, at) => ({ full: (x - xs[at]) * scale, tiles: (x - xs[at]) * scale * SQUEEZED, level: true }));
  const between = (left: Point, right: Point) => gaps.slice(index.get(left.x), index.get(right.x));
  const total = (all: typeof gaps, key: 'full' | 'tiles') => all.reduce((sum, gap) => sum + gap[key], 0);

  for (const path of drawing.values()) {
    for (const [at, right] of path.slice(1).entries())
      if (right.y !== path[at].y)
        for (const gap of between(path[at], right)) Object.assign(gap, { tiles: gap.full, level: false });
  }

  const stretches = [...drawing.keys()]
    .filter(({ ends }) => ends[0].node.kind !== 'joint')
    .map(stretchAround)
    .map((pieces) => ({
      pieces,
      under: between(drawing.get(pieces[0])![0], drawing.get(pieces.at(-1)!)!.at(-1)!),
    }))
    .sort((a, b) => a.under.length - b.under.length);

  for (const { pieces, under } of stretches) {
    const approaches = [pieces[0].ends[0], pieces.at(-1)!.ends[1]].filter(
      ({ node, port }) => node.kind !== 'points' && port === 'back',
    );
    const station = pieces.map((it) => places.platformOn.get(it)?.station).find(Boolean);
    const platform = station ? ROOM[station.yard ? 'timingPoint' : 'platform'] : 0;
    const wanted =
      Math.min(ROOM.stretch, total(under, 'full')) + Math.max(approaches.length * ROOM.signal, platform);
    const level = under.filter((gap) => gap.level);
    const share = Math.max(0, wanted - total(under, 'tiles')) / total(level, 'full');

    for (const gap of level) gap.tiles += share * gap.full;
  }

  let tile = 0;

  return new Map(xs.map((x, at) => [x, (tile += gaps[at - 1]?.tiles ?? 0)]));
}

function liesOnItself(drawing: Drawing): boolean {
  const levels = [...drawing.values()]
    .flatMap((path) =>
      path.slice(1).flatMap(({ x, y }, at) => (y === path[at].y ? { y, from: path[at].x, to: x } : [])),
    )
    .sort((a, b) => a.y - b.y || a.from - b.from);

  return levels.some(
    ({ y, from, to }, at) =>
      at > 0 && levels[at - 1].y === y && Math.min(to, levels[at - 1].to) - from > 4 * GRID,
  );
}
