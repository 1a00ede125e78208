/** Gives the graph a left and a right. Track that would turn a train round, or bring it back, has to be cut. */

import { ImportError, type Report } from '../report.ts';
import { addNode, addPiece, partsOf, type End, type Graph, type Node, type Piece } from './graph.ts';
import type { Walk } from './routes.ts';

const MOST_CUTS = 200;

/** 1 if the port is on the node's `on` side. */
const sideOf = ({ port }: End): number => (port === 'back' ? -1 : 1);

/** 1 if the piece is drawn rightwards from this end. */
function drawnFrom({ ends, shape }: Piece, end: End): number {
  const [first, ...rest] = ends[0] === end ? shape : shape.toReversed();

  return Math.sign((rest.find(({ x }) => x !== first.x) ?? first).x - first.x);
}

export function orient(graph: Graph, walks: Walk[], report: Report): void {
  const drawnHands = new Map<Node, number>();
  const uses = new Map<Piece, number>();
  let cuts = 0;

  for (const piece of graph.pieces)
    for (const end of piece.ends)
      drawnHands.set(end.node, (drawnHands.get(end.node) ?? 0) + sideOf(end) * drawnFrom(piece, end));
  for (const { piece } of walks.flatMap(({ moves }) => moves)) uses.set(piece, (uses.get(piece) ?? 0) + 1);

  /** The least is cut first: what fewest routes use, and of those, where the drawing itself turns back. */
  function worth(piece: Piece): number {
    const [a, b] = piece.ends.map((end) => Math.sign(drawnHands.get(end.node) ?? 0) * sideOf(end));

    return (uses.get(piece) ?? 0) + (a === b ? 0 : 0.5) + 0.25 / (1 + piece.length);
  }

  function cutAndTell(piece: Piece, why: string): void {
    if (++cuts > MOST_CUTS) throw new ImportError(`It has more than ${MOST_CUTS} loops and triangles.`);

    const item = piece.item ?? piece.ends[0].node.item;

    cut(graph, piece);
    report.changed.push({
      what: `The track at item ${item?.tiId}`,
      why: `${why}, which a map cannot hold. It is cut, with buffer stops.`,
    });
  }

  for (const piece of giveHands(
    graph,
    graph.pieces.toSorted((a, b) => worth(b) - worth(a)),
  ))
    cutAndTell(piece, 'It turns a train round');

  for (const part of partsOf(graph)) {
    const agreement = part.reduce((sum, node) => sum + node.hand * (drawnHands.get(node) ?? 0), 0);
    if (agreement < 0) for (const node of part) node.hand *= -1;
  }
  for (const piece of graph.pieces) putLeftFirst(piece);

  for (let circle = circleIn(graph); circle; circle = circleIn(graph))
    cutAndTell(
      circle.reduce((a, b) => (worth(b) < worth(a) ? b : a)),
      'It closes a circle',
    );
}

/** Joins up the pieces in this order, and returns those that disagree with the ones before them. */
function giveHands({ nodes }: Graph, pieces: Piece[]): Piece[] {
  const groups = new Map(nodes.map((node) => [node, [node]]));

  return pieces.filter(({ ends: [a, b] }) => {
    const agrees = a.node.hand * sideOf(a) !== b.node.hand * sideOf(b);
    const [small, large] = [groups.get(a.node)!, groups.get(b.node)!].sort((x, y) => x.length - y.length);
    if (small === large) return !agrees;

    for (const node of small) {
      if (!agrees) node.hand *= -1;
      large.push(node);
      groups.set(node, large);
    }

    return false;
  });
}

function putLeftFirst(piece: Piece): void {
  const [first] = piece.ends;
  if (first.node.hand * sideOf(first) > 0) return;

  piece.ends.reverse();
  piece.shape.reverse();
  piece.turned = !piece.turned;
}

/** The piece stays with its first node, and the second is left a stub. */
function cut(graph: Graph, piece: Piece): void {
  const [first, second] = piece.ends;
  const [near, far] = [first, second].map((end): End => {
    const node = addNode(graph, 'buffer');
    node.hand = end.node.hand * sideOf(end);

    return { node, port: 'back' };
  });
  const [before, last] = piece.shape.slice(-2);

  piece.ends[1] = near;
  piece.shape[piece.shape.length - 1] = { x: (before.x + last.x) / 2, y: (before.y + last.y) / 2 };
  near.node.ports.back = piece;
  addPiece(graph, [far, second], [last, last]);
}

const piecesTo = (node: Node, end: 0 | 1): Piece[] =>
  [...new Set(Object.values(node.ports))].filter(({ ends }) => ends[end].node === node);

/** Each after all that lie to its left. Those on or beyond a circle are missing. */
export function fromTheLeft({ nodes }: Graph): Node[] {
  const waiting = new Map(nodes.map((node) => [node, piecesTo(node, 1).length]));
  const order = nodes.filter((node) => waiting.get(node) === 0);

  for (const node of order) {
    for (const {
      ends: [, { node: next }],
    } of piecesTo(node, 0)) {
      waiting.set(next, waiting.get(next)! - 1);
      if (waiting.get(next) === 0) order.push(next);
    }
  }

  return order;
}

function circleIn(graph: Graph): Piece[] | undefined {
  const clear = new Set(fromTheLeft(graph));
  const trail = new Map<Node, Piece>();
  let node = graph.nodes.find((it) => !clear.has(it));
  if (!node) return undefined;

  while (!trail.has(node)) {
    const piece: Piece = piecesTo(node, 1).find(({ ends }) => !clear.has(ends[0].node))!;
    trail.set(node, piece);
    node = piece.ends[0].node;
  }

  return [...trail.values()].slice([...trail.keys()].indexOf(node));
}
