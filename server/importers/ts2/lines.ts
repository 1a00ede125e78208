/** Makes lines of the roads: their spans, directions, names and rows. */

import type { Direction } from '../../../shared/layout.ts';
import { LEAST_CLEARANCE } from '../../plan/layout/links.ts';
import type { Duty } from './duties.ts';
import {
  backwards,
  follow,
  headsRight,
  leaving,
  meetsSignal,
  type Graph,
  type Move,
  type Node,
  type Piece,
} from './graph.ts';
import { Namer, word } from './naming.ts';
import type { Places } from './places.ts';
import { leftOf, rightOf, roadFrom, roadThrough, type Road, type Roads } from './roads.ts';
import type { Walk } from './routes.ts';

/** The longest link that fouls no further than the least. */
const LEAD = 2 * LEAST_CLEARANCE;

export interface Line {
  id: string;
  road: Road;
  from: number;
  to: number;
  direction: Direction;
  row: number;
}

/** By piece: the ways that trains go over it. */
export type Traffic = Map<Piece, Direction>;

export function trafficOf(graph: Graph, walks: Walk[], duties: Duty[]): Traffic {
  const traffic: Traffic = new Map();
  const routed = new Set(walks.flatMap(({ signals }) => signals));
  const signals = graph.nodes.filter(({ kind }) => kind === 'signal');

  function note(move: Move): void {
    const heading = headsRight(move) ? 'right' : 'left';
    traffic.set(move.piece, (traffic.get(move.piece) ?? heading) === heading ? heading : 'both');
  }

  for (const { moves } of walks) moves.forEach(note);
  for (const { head } of duties) follow(head, meetsSignal).forEach(note);
  for (const node of signals) {
    note(backwards(leaving(node, 'back')!));
    if (!routed.has(node)) follow(leaving(node, 'on'), meetsSignal).forEach(note);
  }

  return traffic;
}

/** By road, from left to right. A crossover has none. */
export function linesOf(roads: Roads, traffic: Traffic, places: Places): Map<Road, Line[]> {
  const names = new Namer(40);
  const rows = rowsOf(roads);
  let unnamed = 0;

  function nameFor({ pieces }: Road, from: number, to: number): string {
    const own = pieces.filter((piece) => rightOf(piece) > from && leftOf(piece) < to);
    const named =
      own.find((it) => places.platformOn.get(it)?.station.timingPoint === false) ??
      own.findLast(({ item }) => item?.placeCode);
    const wish = word(
      `${named?.item?.placeCode ?? ''} ${named?.item?.trackCode ?? ''}`.toLowerCase().replaceAll('_', ' '),
    );

    return names.give(/\p{L}/u.test(wish) ? wish : `line-${++unnamed}`);
  }

  return new Map(
    [...rows].map(([road, row]) => [
      road,
      partsOf(road, traffic, places).map((part) => ({
        ...part,
        road,
        row,
        id: nameFor(road, part.from, part.to),
      })),
    ]),
  );
}

/** A road that is worked both ways is parted from a one-way run to an edge, so that no train is offered the wrong way. */
function partsOf(
  { pieces, nodes, branches }: Road,
  traffic: Traffic,
  places: Places,
): Pick<Line, 'from' | 'to' | 'direction'>[] {
  const leadOver = (piece: Piece) => Math.min(LEAD, Math.floor((rightOf(piece) - leftOf(piece) - 1) / 2));
  const from = nodes[0].position + (branches[0] ? leadOver(pieces[0]) : 0);
  const to = nodes.at(-1)!.position - (branches[1] ? leadOver(pieces.at(-1)!) : 0);
  const [direction = 'both', other] = new Set(pieces.flatMap((piece) => traffic.get(piece) ?? []));
  const isDeadEnd = (node: Node, branch: boolean) => !branch && !places.edges.has(node);

  if (!other && !isDeadEnd(nodes[0], branches[0]) && !isDeadEnd(nodes.at(-1)!, branches[1]))
    return [{ from, to, direction }];

  function tail(inwards: Piece[], end: Node): { at: number; direction: Direction } | undefined {
    const way = inwards.map((piece) => traffic.get(piece)).find(Boolean) ?? 'both';
    const reach = inwards.findIndex((piece) => (traffic.get(piece) ?? way) !== way);
    const last = inwards.slice(0, Math.max(0, reach)).findLast((piece) => !places.platformOn.has(piece));

    return places.edges.has(end) && way !== 'both' && last
      ? { at: Math.round((leftOf(last) + rightOf(last)) / 2), direction: way }
      : undefined;
  }

  const [left, right] = [tail(pieces, nodes[0]), tail(pieces.toReversed(), nodes.at(-1)!)];
  if (left && right && left.at >= right.at) return [{ from, to, direction: 'both' }];

  return [
    ...(left ? [{ from, to: left.at, direction: left.direction }] : []),
    { from: left?.at ?? from, to: right?.at ?? to, direction: 'both' },
    ...(right ? [{ from: right.at, to, direction: right.direction }] : []),
  ];
}

/** Top down. Rows decide the hand of each junction and the view from the cab, so they follow the drawing where they can. */
function rowsOf(roads: Roads): Map<Road, number> {
  const waiting = roads.all
    .filter(({ crossover }) => !crossover)
    .map((road) => ({ road, y: heightOf(road) }))
    .sort((a, b) => a.y - b.y)
    .map(({ road }) => road);
  const above = new Map(waiting.map((road) => [road, new Set<Road>()]));
  const rows = new Map<Road, number>();

  for (const points of waiting
    .flatMap(({ nodes }) => nodes.slice(1, -1))
    .filter(({ kind }) => kind === 'points')) {
    const [own, branch] = [roadThrough(roads, points), roadFrom(roads, points)];
    const other = branch.crossover
      ? roadThrough(roads, branch.nodes.at(branch.nodes[0] === points ? -1 : 0)!)
      : branch;

    if (points.item!.yr < points.item!.yn) above.get(own)!.add(other);
    else above.get(other)!.add(own);
  }

  while (waiting.length > 0) {
    const next = waiting.findIndex((it) => [...above.get(it)!].every((other) => rows.has(other)));
    const [road] = waiting.splice(Math.max(0, next), 1);
    const isAbreast = ({ nodes }: Road) =>
      nodes[0].position <= road.nodes.at(-1)!.position && nodes.at(-1)!.position >= road.nodes[0].position;

    rows.set(
      road,
      [...rows].reduce((row, [other, its]) => (isAbreast(other) ? Math.max(row, its + 1) : row), 0),
    );
  }

  return rows;
}

function heightOf({ pieces }: Road): number {
  const points = pieces.flatMap(({ shape }) => shape);

  return points.reduce((sum, { y }) => sum + y, 0) / points.length;
}
