/** Each signal's keys in the map: its type, and the ways on from it that TS2's routes take. */

import { follow, leaving, meetsSignal, type Move, type Node } from './graph.ts';
import type { Line } from './lines.ts';
import { turnoutsOn } from './routes.ts';
import type { Survey } from './survey.ts';

/** TS2's state for a route that stays set. */
const STAYS_SET = 2;

export type SignalKeys = Record<string, string | string[][]>;

/** With `frugal`, a signal that TS2 gives no route has only the way straight on. Otherwise it has every way. */
export function signalKeys(
  { kinds, walks, ids, traffic }: Survey,
  lineOf: (node: Node) => Line,
  frugal: boolean,
): Map<Node, SignalKeys> {
  const ways = new Map<Node, Map<string, string[]>>();
  const worked = new Set<Node>();

  /** A main route runs on past a shunt signal. */
  function endsRoute(entrance: Node, move: Move): boolean {
    const type = meetsSignal(move) ? kinds.get(move.to.node)!.type : 'distant';

    return type !== 'distant' && (type !== 'shunt' || kinds.get(entrance)!.type === 'shunt');
  }

  for (const { route, moves, signals } of walks) {
    for (const signal of signals) {
      const onward = moves.slice(moves.findIndex(({ to }) => to.node === signal) + 1);
      const own = onward.slice(0, onward.findIndex((move) => endsRoute(signal, move)) + 1 || undefined);
      const reversed = [
        ...new Set(turnoutsOn(own).flatMap(({ node, lie }) => (lie === 'R' ? ids.get(node)! : []))),
      ];

      ways.set(signal, (ways.get(signal) ?? new Map<string, string[]>()).set(reversed.join('\n'), reversed));
      if (route.initialState !== STAYS_SET && signal === signals[0]) worked.add(signal);
    }
  }

  function keysOf(node: Node): SignalKeys {
    const { type, aspects } = kinds.get(node)!;
    const line = lineOf(node);
    const ahead = follow(leaving(node, 'on'), (move) => endsRoute(node, move));
    const isPlain = ahead.every(({ to }) => to.node.kind !== 'points');
    const staysOneWay = ahead.every(({ piece }) => traffic.get(piece) !== 'both');
    const isAutomatic = type === 'main' && isPlain && staysOneWay && !worked.has(node);
    const listed = ways.has(node) ? [...ways.get(node)!.values()] : frugal ? [[]] : undefined;

    return {
      at: `${line.id}@${node.position}`,
      ...(line.direction === 'both' && { facing: node.hand > 0 ? 'right' : 'left' }),
      ...(isAutomatic && { type: 'auto', replacement: 'true' }),
      ...((type === 'distant' || type === 'shunt') && { type }),
      ...(type === 'main' && aspects !== 3 && { aspects: String(aspects) }),
      ...(type === 'buffer' ? { ways: [] } : listed && !isPlain && type !== 'distant' && { ways: listed }),
    };
  }

  return new Map([...kinds.keys()].map((node) => [node, keysOf(node)]));
}
