/** TS2's track items as a graph: *pieces* of plain track, between *nodes* that have no length. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import type { Report } from '../report.ts';
import { remarkOn } from './naming.ts';
import type { Item, Simulation } from './simulation.ts';

/** A signal governs moves from `back` to `on`. Points have their toe at `back`, and their normal leg at `on`. */
export type Port = 'back' | 'on' | 'reverse';

export interface Node {
  /** A `buffer` is a free end that is known to be one. */
  kind: 'joint' | 'signal' | 'points' | 'end' | 'buffer';
  item?: Item;
  ports: Partial<Record<Port, Piece>>;
  /** 1 when `on` lies to the right, and -1 when it lies to the left. */
  hand: number;
  position: number;
}

export interface End {
  node: Node;
  port: Port;
}

export interface Piece {
  /** There is none between two nodes that touch. */
  item?: Item;
  /** Once the graph has been oriented, the left one is first. */
  ends: [End, End];
  /** Whether its item's previous end is the second. */
  turned: boolean;
  /** As it is drawn, from the first end. */
  shape: Point[];
  /** The least that it may have. */
  length: number;
}

export interface Graph {
  nodes: Node[];
  pieces: Piece[];
}

/** A piece, taken towards one of its ends. */
export interface Move {
  piece: Piece;
  to: End;
}

/** A signal is drawn this wide, and stands at the far side of that. */
const SIGNAL_WIDTH = 10;

const KINDS = new Map<string, Node['kind']>([
  ['SignalItem', 'signal'],
  ['PointsItem', 'points'],
]);
const PORTS = { back: 'previousTiId', on: 'nextTiId', reverse: 'reverseTiId' } as const;

export const isInvisible = ({ item }: Piece): boolean => item?.__type__ === 'InvisibleLinkItem';
const isLine = ({ __type__ }: Item): boolean => __type__ === 'LineItem' || __type__ === 'InvisibleLinkItem';
const portsOf = (item: Item): Port[] =>
  item.__type__ === 'PointsItem' ? ['back', 'on', 'reverse'] : ['back', 'on'];

export const nameOf = ({ name, tiId }: Item): string => name || tiId;
export const headsRight = ({ piece, to }: Move): boolean => piece.ends[1] === to;
export const backwards = ({ piece, to }: Move): Move => ({
  piece,
  to: piece.ends[piece.ends[0] === to ? 1 : 0],
});

/** Whether the move comes to a signal that governs it. */
export const meetsSignal = ({ to }: Move): boolean => to.node.kind === 'signal' && to.port === 'back';

export function leaving(node: Node, port: Port): Move | undefined {
  const piece = node.ports[port];

  return (
    piece && { piece, to: piece.ends[piece.ends[0].node === node && piece.ends[0].port === port ? 1 : 0] }
  );
}

/** The moves from this one on, taking facing points normal unless told, until the track ends or `isLast` says. */
export function follow(
  first: Move | undefined,
  isLast: (move: Move) => boolean,
  isReverse?: (points: Node) => boolean,
): Move[] {
  const moves = new Map<End, Move>();

  for (let move = first; move && !moves.has(move.to);) {
    const { node, port } = move.to;

    moves.set(move.to, move);
    if (isLast(move)) break;

    move = leaving(
      node,
      port !== 'back' ? 'back' : node.kind === 'points' && isReverse?.(node) ? 'reverse' : 'on',
    );
  }

  return [...moves.values()];
}

export function addNode(graph: Graph, kind: Node['kind'], item?: Item): Node {
  const node = { kind, item, ports: {}, hand: 1, position: 0 };
  graph.nodes.push(node);

  return node;
}

export function addPiece(graph: Graph, ends: [End, End], shape: Point[], item?: Item): void {
  const piece = { item, ends, turned: false, shape, length: item?.realLength ?? 0 };

  graph.pieces.push(piece);
  for (const { node, port } of ends) node.ports[port] = piece;
}

/** From the middle of a node to where its port is drawn. */
function armOf(item: Item, port: Port): Point[] {
  const { x, y } = item;
  if (item.__type__ === 'SignalItem') return [{ x: x + (item.reverse ? -SIGNAL_WIDTH : SIGNAL_WIDTH), y }];

  const [dx, dy] = { back: [item.xf, item.yf], on: [item.xn, item.yn], reverse: [item.xr, item.yr] }[port];

  return [
    { x, y },
    { x: x + dx, y: y + dy },
  ];
}

export function graphOf({ items }: Simulation, report: Report): Graph {
  const graph: Graph = { nodes: [], pieces: [] };
  const track = [...items.values()].filter((item) => isLine(item) || KINDS.has(item.__type__));
  const nodes = new Map(
    track
      .filter((item) => !isLine(item))
      .map((item) => [item, addNode(graph, KINDS.get(item.__type__)!, item)]),
  );
  /** By item and port: what a piece that ends there is joined to, and how it is drawn from there. */
  const joins = new Map(track.map((item) => [item, new Map<Port, End & { arm: Point[] }>()]));
  const oneSided: string[] = [];

  const endAt = (item: Item, port: Port) => ({ node: nodes.get(item)!, port, arm: armOf(item, port) });
  const tipOf = (item: Item, port: Port): Point =>
    port === 'back' ? { x: item.x, y: item.y } : { x: item.xf, y: item.yf };

  for (const item of track) {
    for (const port of portsOf(item).filter((it) => !joins.get(item)!.has(it))) {
      const own = joins.get(item)!;
      if (own.has(port)) continue;

      const other = items.get(item[PORTS[port]]);
      const theirs = other && other !== item ? joins.get(other) : undefined;
      const theirPort =
        other && theirs && portsOf(other).find((it) => other[PORTS[it]] === item.tiId && !theirs.has(it));

      if (!theirPort) {
        const end = { node: addNode(graph, 'end'), port: 'back' as const, arm: [] };
        const arm = armOf(item, port);

        if (item[PORTS[port]] !== '' && other?.__type__ !== 'EndItem') oneSided.push(item.tiId);
        if (!isLine(item)) addPiece(graph, [endAt(item, port), end], [...arm, arm.at(-1)!]);
        own.set(port, end);
      } else if (isLine(item) && isLine(other)) {
        const node = addNode(graph, 'joint');

        own.set(port, { node, port: 'back', arm: [] });
        theirs.set(theirPort, { node, port: 'on', arm: [tipOf(item, port)] });
      } else {
        const [here, there] = [endAt(item, port), endAt(other, theirPort)];

        own.set(port, there);
        theirs.set(theirPort, here);
        if (!isLine(item) && !isLine(other))
          addPiece(graph, [here, there], [...here.arm, ...there.arm.toReversed()]);
      }
    }
  }

  for (const item of track.filter(isLine)) {
    const [first, last] = (['back', 'on'] as const).map((port) => joins.get(item)!.get(port)!);

    addPiece(
      graph,
      [first, last],
      [...first.arm, tipOf(item, 'back'), tipOf(item, 'on'), ...last.arm.toReversed()],
      item,
    );
  }

  remarkOn(
    report.changed,
    'Track items',
    oneSided,
    'Each names a neighbour that does not name it in turn, so the track ends there.',
  );

  return graph;
}

/** The sets of nodes that track joins together. */
export function partsOf({ nodes }: Graph): Node[][] {
  const seen = new Set<Node>();

  return nodes.flatMap((first) => {
    if (seen.has(first)) return [];

    const part = new Set([first]);

    for (const node of part) {
      seen.add(node);
      for (const { ends } of Object.values(node.ports)) for (const end of ends) part.add(end.node);
    }

    return [[...part]];
  });
}

/** TS2's authors draw bridges and tunnels with track, which no signal stands on. */
export function withoutScenery(graph: Graph, report: Report): Graph {
  const kept = new Set(
    partsOf(graph)
      .filter((part) => part.some(({ kind }) => kind === 'signal' || kind === 'buffer'))
      .flat(),
  );
  const isKept = ({ ends }: Piece) => kept.has(ends[0].node);
  const lost = graph.pieces.flatMap((piece) => (isKept(piece) ? [] : (piece.item?.tiId ?? [])));

  remarkOn(
    report.skipped,
    'Track items',
    lost,
    'They are joined to no signal or lie beyond a buffer stop, so they are only decoration.',
  );

  return { nodes: [...kept], pieces: graph.pieces.filter(isKept) };
}
