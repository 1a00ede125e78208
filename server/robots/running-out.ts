/** Where a train has only automatic signals between it and an edge, so that it can be in nobody's way for long. */

import { NONE } from '../../shared/layout.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Tables } from '../plan/tables.ts';

const cache = new WeakMap<Tables, boolean[]>();

/** By exit. */
export function exitsThatRunOut(map: RailwayMap): boolean[] {
  let runsOut = cache.get(map.tables);
  if (!runsOut) cache.set(map.tables, (runsOut = searchBackFromEdges(map)));

  return runsOut;
}

function searchBackFromEdges({ layout, tables }: RailwayMap): boolean[] {
  const runsOut = layout.exits.map(({ course }) => layout.ends[course].kind === 'edge');
  const found = [...runsOut.keys()].filter((exit) => runsOut[exit]);

  for (const exit of found) {
    for (const route of tables.routesTo[exit]) {
      const { entrance } = tables.routes[route];
      if (entrance === NONE || layout.signals[entrance].type !== 'auto') continue;

      const rear = layout.exitAt[layout.signals[entrance].course];

      if (!runsOut[rear]) found.push(rear);
      runsOut[rear] = true;
    }
  }

  return runsOut;
}
