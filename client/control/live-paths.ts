/** The lines of the live train graph. */

import { GRAPH_KEPT, type Trace } from '../../shared/control.ts';
import type { Fix, Paths } from '../replay/graph/paths.ts';

/** The last fix of a path is only the latest look at its train, so a trace replaces all from its own first fix on. */
export function withTraces(paths: Paths, traces: readonly Trace[], now: number): Paths {
  const longer = paths.map((path) => ((path.at(-1)?.time ?? 0) < now - GRAPH_KEPT ? [] : path));

  for (const { working, fixes } of traces) {
    longer[working] = [
      ...longer[working].filter(({ time }) => time < fixes[0][0]),
      ...fixes.map(([time, position]) => ({ time, position })),
    ];
  }

  return longer;
}

/** The part of a path that lies between two times, so that its label is written where it can be seen. */
export function between(path: Fix[], from: number, to: number): Fix[] {
  const crossing = (time: number): Fix[] => {
    const next = path.findIndex((fix) => fix.time >= time);
    if (next <= 0) return [];

    const [before, after] = [path[next - 1], path[next]];
    const share = (time - before.time) / (after.time - before.time);

    return [{ time, position: before.position + share * (after.position - before.position) }];
  };

  return [...crossing(from), ...path.filter(({ time }) => time >= from && time < to), ...crossing(to)];
}
