/** Level crossings, each with the lines that its road goes over. */

import type { PlanCrossing, PlanLine } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { WrittenMap } from './map-format.ts';
import type { Lines } from './read-lines.ts';

/** `everyLine` includes those of the map's parts. */
export function readCrossings(
  written: WrittenMap,
  lines: Lines,
  everyLine: PlanLine[],
  problems: Problems,
): PlanCrossing[] {
  return (written.crossings ?? []).flatMap(({ source, key: id, item }): PlanCrossing | [] => {
    const [kind, position] = [item.kind?.value, item.at?.value];
    if (kind === undefined || position === undefined) return [];

    const there = everyLine.filter(({ from, to }) => from < position && position < to);
    const named = item.lines?.flatMap((line) => {
      const found = line.value ? lines.named(line.value, line.source, `Crossing ${id}`) : undefined;

      if (found && !there.includes(found)) {
        const fault = `Crossing ${id} is at ${position}, which is not within line ${found.id}.`;
        problems.error(
          line.source,
          fault,
          `Move it within ${found.from}..${found.to}, or leave that line out.`,
        );
      }

      return found ?? [];
    });

    if (item.lines ? item.lines.length === 0 : there.length === 0)
      problems.error(source, `Crossing ${id} goes over no line.`, 'Put it where a line runs.');

    return { source, id, kind, position, lines: [...new Set(named ?? there)].map((line) => line.id) };
  });
}
