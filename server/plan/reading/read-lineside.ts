/** Hot axle box detectors, and the areas that are worked through a remote interlocking. */

import type { Plan, PlanRemote } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { WrittenMap } from './map-format.ts';
import type { Lines } from './read-lines.ts';

export function readLineside(
  written: WrittenMap,
  lines: Lines,
  problems: Problems,
): Pick<Plan, 'detectors' | 'remotes'> {
  const detectors = (written['hot-box-detectors'] ?? []).flatMap(
    (place) => lines.locate(place, 'A hot axle box detector')?.at ?? [],
  );

  const remotes = (written['remote-interlockings'] ?? []).flatMap(
    ({ source, key: id, item }): PlanRemote | [] => {
      const named = (item.lines ?? []).flatMap(
        ({ value, source: where }) =>
          (value && lines.named(value, where, `Remote interlocking ${id}`)?.id) || [],
      );

      if (item.lines?.length === 0)
        problems.error(source, `Remote interlocking ${id} lists no lines.`, 'Leave "lines" out, for all.');

      return item.span?.value ? { source, id, ...item.span.value, lines: named } : [];
    },
  );

  return { detectors, remotes };
}
