/** The paths of a signal whose author has listed its only ways on. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { PlanSignal } from '../plan.ts';
import type { Problems } from '../problems.ts';
import { quoted, suggestion } from '../reading/wording.ts';
import { byExit, pathOver, type Move, type Path } from './paths.ts';
import type { Step } from './ways.ts';

/** Grouped by exit, or undefined if it lists none. `first` are the steps on from the signal. */
export function listedPaths(
  { id, source, ways }: PlanSignal,
  layout: Layout,
  first: Step[],
  problems: Problems,
): Record<Move, Path[][]> | undefined {
  if (!ways) return undefined;

  const ids = layout.points.map((points) => points.id);
  const found = ways.map((way) => {
    const reversed = way.map((name) => ids.indexOf(name));
    const unknown = way[reversed.indexOf(NONE)];
    const [main, shunt] = (['main', 'shunt'] as const).map((move) => pathOver(layout, first, move, reversed));
    const passed = [...main, ...shunt].flatMap(({ steps }) => steps.flatMap((step) => step.setting ?? []));
    const leadsOn =
      main.length + shunt.length > 0 &&
      reversed.every((points) => passed.some((it) => it.points === points && it.lie === 'R'));

    if (unknown !== undefined) {
      const fault = `A way from signal ${id} takes unknown points, ${quoted(unknown)}.`;
      problems.error(source, fault, suggestion(unknown, ids));
    } else if (!leadsOn) {
      problems.warn(
        source,
        `No route leads from signal ${id} by the way [${way.join(', ')}].`,
        'List the points that it takes reverse, as far as the next signal.',
      );
    }

    return leadsOn ? { main, shunt } : { main: [], shunt: [] };
  });
  const pathsFor = (move: Move) =>
    byExit(
      layout,
      found.flatMap((it) => it[move]),
    );

  return { main: pathsFor('main'), shunt: pathsFor('shunt') };
}
