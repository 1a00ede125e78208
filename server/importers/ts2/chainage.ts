/**
 * Gives every node a position. Our lines share one chainage, so two ways between the same points are of one length,
 * where TS2's need not be; and our trains foul and our track circuits have joints. So track is lengthened, never shortened.
 */

import { LEAST_CLEARANCE, MOST_CLEARANCE } from '../../plan/layout/links.ts';
import type { Report } from '../report.ts';
import type { Diamond } from './diamonds.ts';
import type { Duty } from './duties.ts';
import { leaving, type Graph, type Node, type Piece } from './graph.ts';
import { remarkOn } from './naming.ts';
import type { Places, Platform } from './places.ts';
import { leftOf, lengthOf, plainFrom, rightOf, roadFrom, type Roads } from './roads.ts';
import { spread } from './spread.ts';
import { lengthOfType } from './stock.ts';

const LEAST = { piece: 4, stretch: 10, platform: 30, toEdge: 50 };
/** Past the clearance, for a joint and a margin. */
const CLEAR_BY = 5;
/** A train stops short of the end of its platform, and must then be inside the signal at the other end. */
const TO_TURN_BACK = 15;
/** Less than this is not worth a remark. */
const NOTICEABLE = 10;

/** How far along either leg of these points a vehicle stands foul. */
export function clearanceAt(roads: Roads, points: Node): number {
  const { crossover, nodes } = roadFrom(roads, points);
  const length = crossover ? nodes.at(-1)!.position - nodes[0].position : 0;

  return Math.ceil(Math.min(MOST_CLEARANCE, Math.max(LEAST_CLEARANCE, length / 2)));
}

function lengthen(pieces: Piece[], least: number): void {
  pieces.reduce((a, b) => (b.length > a.length ? b : a)).length += Math.max(0, least - lengthOf(pieces));
}

export function measure(
  graph: Graph,
  roads: Roads,
  diamonds: Diamond[],
  places: Places,
  duties: Duty[],
  report: Report,
): void {
  const stretchFrom = (node: Node, port: 'back' | 'on' | 'reverse') => plainFrom(leaving(node, port));

  for (const piece of graph.pieces) piece.length = Math.max(LEAST.piece, Math.round(piece.length));
  for (const node of graph.nodes.filter(({ kind }) => kind === 'points' || kind === 'end')) {
    for (const port of node.kind === 'end' ? (['back'] as const) : (['back', 'on', 'reverse'] as const))
      lengthen(
        stretchFrom(node, port).map(({ piece }) => piece),
        places.edges.has(node) ? LEAST.toEdge : LEAST.stretch,
      );
  }

  // The roads of a slip are a few metres long, and foul each other whatever is done.
  for (const { piece } of diamonds.flat())
    if (piece.length > LEAST.stretch) lengthen([piece], 2 * (LEAST_CLEARANCE + CLEAR_BY));

  for (const platform of new Set(places.platformOn.values())) lengthen(platform.pieces, LEAST.platform);
  for (const [platform, length] of longestToTurn(places, duties))
    lengthen(platform.pieces, length + TO_TURN_BACK);

  // A crossover that is stretched fouls for further, which can stretch others in turn.
  for (let round = 0; round < 3; round++) {
    for (const node of graph.nodes.filter(({ kind }) => kind === 'points')) {
      for (const leg of [stretchFrom(node, 'on'), stretchFrom(node, 'reverse')].filter(
        (it) => it.at(-1)!.to.node.kind === 'signal',
      ))
        lengthen(
          leg.map(({ piece }) => piece),
          clearanceAt(roads, node) + CLEAR_BY,
        );
    }
    for (const [node, position] of spread(graph, ({ length }) => length)) node.position = position;
  }

  const stretched = graph.pieces
    .flatMap((piece) => (piece.item ? { item: piece.item, metres: rightOf(piece) - leftOf(piece) } : []))
    .filter(({ item, metres }) => metres - item.realLength >= NOTICEABLE)
    .sort((a, b) => b.metres - b.item.realLength - (a.metres - a.item.realLength))
    .map(({ item, metres }) => `${item.tiId} (${Math.round(item.realLength)} m to ${metres} m)`);

  remarkOn(
    report.changed,
    'The length of items',
    stretched,
    'Lines share one chainage, a train must stand clear of points, and it must fit where it turns back.',
  );
}

/** By platform: the longest train that begins or ends a working there. */
function longestToTurn(places: Places, duties: Duty[]): Map<Platform, number> {
  const longest = new Map<Platform, number>();

  for (const { type, services, origin } of duties) {
    const booked = services
      .flatMap(({ lines }) => [...lines.slice(0, 1), ...lines.slice(-1)])
      .filter(({ mustStop }) => mustStop)
      .flatMap(
        ({ placeCode, trackCode }) =>
          places.stations
            .get(placeCode)
            ?.platforms.filter(({ track }) => trackCode === '' || track === trackCode) ?? [],
      );

    for (const platform of 'station' in origin ? [origin, ...booked] : booked)
      longest.set(platform, Math.max(longest.get(platform) ?? 0, lengthOfType(type)));
  }

  return longest;
}

/** Where each road of a diamond is crossed: as it is drawn, but clear of the piece's ends where there is room. */
export function positionOf({ piece, share }: Diamond[number]): number {
  const [left, right] = [leftOf(piece), rightOf(piece)];
  const margin = Math.min(LEAST_CLEARANCE + CLEAR_BY, Math.floor((right - left) / 2));

  return Math.min(right - margin, Math.max(left + margin, Math.round(left + share * (right - left))));
}
