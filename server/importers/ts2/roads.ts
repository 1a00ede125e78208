/** Threads the pieces into *roads*, which run through points by their normal legs. Each becomes a line or a link. */

import {
  backwards,
  follow,
  leaving,
  type End,
  type Graph,
  type Move,
  type Node,
  type Piece,
} from './graph.ts';

/** A longer way between two reverse legs is a line, with track circuits of its own. */
const LONGEST_CROSSOVER = 250;

export interface Road {
  /** From left to right. */
  pieces: Piece[];
  /** One more than its pieces. */
  nodes: Node[];
  /** Whether its left and right ends are the reverse legs of points. */
  branches: [boolean, boolean];
  /** It is only a link between two lines. */
  crossover: boolean;
}

export interface Roads {
  all: Road[];
  of: Map<Piece, Road>;
}

export const lengthOf = (pieces: Piece[]): number => pieces.reduce((sum, { length }) => sum + length, 0);
export const leftOf = ({ ends }: Piece): number => ends[0].node.position;
export const rightOf = ({ ends }: Piece): number => ends[1].node.position;

const endsRoad = ({ node, port }: End): boolean =>
  port === 'reverse' || node.kind === 'end' || node.kind === 'buffer';

/** The moves as far as the next signal, points or end. */
export const plainFrom = (move: Move | undefined): Move[] =>
  follow(move, ({ to }) => to.node.kind !== 'joint');

/** The plain track that a piece is part of, from left to right. */
export function stretchAround(piece: Piece): Piece[] {
  const leftmost = plainFrom({ piece, to: piece.ends[0] }).at(-1)!;

  return plainFrom(backwards(leftmost)).map((move) => move.piece);
}

/** The road that runs through these points. */
export const roadThrough = (roads: Roads, points: Node): Road => roads.of.get(points.ports.back!)!;

/** The road that leaves them. */
export const roadFrom = (roads: Roads, points: Node): Road =>
  roads.of.get(leaving(points, 'reverse')!.piece)!;

export function roadsOf(graph: Graph): Roads {
  const all = graph.pieces
    .filter(({ ends }) => endsRoad(ends[0]))
    .map((first): Road => {
      const moves = follow({ piece: first, to: first.ends[1] }, ({ to }) => endsRoad(to));

      return {
        pieces: moves.map(({ piece }) => piece),
        nodes: [first.ends[0].node, ...moves.map(({ to }) => to.node)],
        branches: [first.ends[0].port === 'reverse', moves.at(-1)!.to.port === 'reverse'],
        crossover: false,
      };
    });

  return { all, of: new Map(all.flatMap((road) => road.pieces.map((piece) => [piece, road]))) };
}

/** `standing` are the pieces that trains stop on. */
export function findCrossovers(roads: Roads, standing: Set<Piece>): void {
  for (const road of roads.all) {
    const { pieces, nodes, branches } = road;

    road.crossover =
      branches.every(Boolean) &&
      nodes.slice(1, -1).every(({ kind }) => kind === 'joint') &&
      !pieces.some((piece) => standing.has(piece)) &&
      lengthOf(pieces) <= LONGEST_CROSSOVER &&
      roadThrough(roads, nodes[0]) !== roadThrough(roads, nodes.at(-1)!);
  }
}
