/** TS2's routes: followed over the graph, and then looked for in the control tables that were derived from it. */

import { NONE, type Layout, type Lie } from '../../../shared/layout.ts';
import type { Tables } from '../../plan/tables.ts';
import {
  backwards,
  follow,
  leaving,
  meetsSignal,
  nameOf,
  type Graph,
  type Move,
  type Node,
} from './graph.ts';
import type { Simulation, Ts2Route } from './simulation.ts';

const LONGEST_ROUTE = 500;

export interface Walk {
  route: Ts2Route;
  moves: Move[];
  /** Its entrance, and those that it passes which face its way. */
  signals: Node[];
  exit: Node;
}

/** Those that can be followed. */
export function walkRoutes(graph: Graph, { routes }: Simulation): Walk[] {
  const nodes = new Map(graph.nodes.map((node) => [node.item?.tiId, node]));

  return [...routes.values()].flatMap((route) => {
    const [entrance, exit] = [nodes.get(route.beginSignal), nodes.get(route.endSignal)];
    if (entrance?.kind !== 'signal' || (exit?.kind !== 'signal' && exit?.kind !== 'buffer')) return [];

    let steps = 0;
    const moves = follow(
      leaving(entrance, 'on'),
      ({ to }) => to.node === exit || ++steps > LONGEST_ROUTE,
      ({ item }) => route.directions[item!.tiId] === true,
    );
    const passed = moves
      .slice(0, -1)
      .filter(meetsSignal)
      .map(({ to }) => to.node);

    return moves.at(-1)?.to.node === exit ? { route, moves, signals: [entrance, ...passed], exit } : [];
  });
}

/** The turnouts that these moves run over, and how each must lie. */
export const turnoutsOn = (moves: Move[]): { node: Node; lie: Lie }[] =>
  moves.flatMap((move) =>
    [backwards(move).to, move.to]
      .filter(({ node, port }) => node.kind === 'points' && port !== 'back')
      .map(({ node, port }) => ({ node, lie: port === 'reverse' ? ('R' as const) : ('N' as const) })),
  );

export function routeName({ items }: Simulation, { id, beginSignal, endSignal }: Ts2Route): string {
  const [from, to] = [beginSignal, endSignal].map((it) => (items.has(it) ? nameOf(items.get(it)!) : it));

  return `Route ${id}, from ${from} to ${to}`;
}

/** Whether a chain of our routes runs from its entrance to its exit, over just its points. `ids` names signals and points. */
export function canBeSet(
  { moves, signals, exit }: Walk,
  ids: Map<Node, string>,
  layout: Layout,
  tables: Tables,
): boolean {
  const wanted = new Set(turnoutsOn(moves).map(({ node, lie }) => `${lie} ${ids.get(node)}`));
  const stops = [...signals, exit].map((node) =>
    node.kind === 'signal' ? layout.signals.findIndex(({ id }) => id === ids.get(node)) : NONE,
  );
  const reached = new Set([0]);

  for (const from of reached) {
    for (const index of from < signals.length ? tables.routesFrom[stops[from]] : []) {
      const route = tables.routes[index];
      const { kind, signal } = layout.exits[route.exit];
      const to = stops.indexOf(signal, from + 1);
      const keepsToIt = route.sections.every(({ points }) =>
        points.every((it) => wanted.has(`${it.lie} ${layout.points[it.points].id}`)),
      );

      if (to !== NONE && kind !== 'edge' && keepsToIt) reached.add(to);
    }
  }

  return reached.has(signals.length);
}
