/** Which trains a box need think about. On a long railway, most are too far from any signal that it works. */

import { NONE } from '../../shared/layout.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Tables } from '../plan/tables.ts';

/** How many signals ahead of a train a robot looks for its next controlled one. */
export const FORESIGHT = 8;

const cache = new WeakMap<Tables, number[][]>();

/** By box and then by exit: the fewest routes from there to one of its controlled signals, or Infinity if too many. */
export function approachesOf(map: RailwayMap): number[][] {
  let approaches = cache.get(map.tables);
  if (!approaches)
    cache.set(map.tables, (approaches = map.layout.boxes.map((_, box) => approachTo(map, box))));

  return approaches;
}

function approachTo({ layout, tables }: RailwayMap, box: number): number[] {
  const routesAway = layout.exits.map(({ signal }) =>
    layout.signals[signal]?.box === box && layout.signals[signal].type !== 'auto' ? 0 : Infinity,
  );
  const found = [...routesAway.keys()].filter((exit) => routesAway[exit] === 0);

  for (const exit of found) {
    for (const route of routesAway[exit] < FORESIGHT ? tables.routesTo[exit] : []) {
      const { entrance } = tables.routes[route];
      const rear = entrance === NONE ? NONE : layout.exitAt[layout.signals[entrance].course];
      if (routesAway[rear] !== Infinity) continue;

      routesAway[rear] = routesAway[exit] + 1;
      found.push(rear);
    }
  }

  return routesAway;
}
