/** The routes that are set on the ground, and those that can work by themselves. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Plan } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { Route, Tables } from '../tables.ts';

/** The points of ground frames and siding keys that the route needs reversed. Such a route is the crew's to set. */
export const framesOf = (layout: Layout, { sections }: Route): number[] =>
  sections
    .flatMap(({ points }) => points)
    .filter(({ points, lie }) => lie === 'R' && layout.points[points].workedBy !== 'box')
    .map(({ points }) => points);

/** The signal's main route straight along a one-way line, with tracks all the way and no block; or NONE. */
export function throughRoute(layout: Layout, { routes, routesFrom }: Tables, signal: number): number {
  const { type, semaphore, line } = layout.signals[signal];
  if (type !== 'main' || semaphore || layout.lines[line].direction === 'both') return NONE;

  const isThrough = ({ class: kind, block, sections, provedTracks }: Route) =>
    kind === 'main' &&
    block === NONE &&
    sections.every(
      ({ track, points }) => provedTracks.includes(track) && points.every(({ lie }) => lie === 'N'),
    );

  return routesFrom[signal].find((route) => isThrough(routes[route])) ?? NONE;
}

export function checkLocalWorking(plan: Plan, layout: Layout, tables: Tables, problems: Problems): void {
  for (const { id, workedBy, box } of layout.points) {
    if (workedBy !== 'box' && layout.boxes[box].kind !== 'panel')
      problems.error(
        plan.points.find((it) => it.id === id)!.source,
        `Points ${id} are worked on the ground, and only a panel can release them.`,
        'Take "worked-by" out, and they get a lever in the frame.',
      );
  }

  layout.signals.forEach(({ id, semiAutomatic }, signal) => {
    if (!semiAutomatic) return;

    const through = tables.routes[throughRoute(layout, tables, signal)];
    const hasChoice = tables.routesFrom[signal]
      .map((route) => tables.routes[route])
      .some((route) => route.exit !== through?.exit && framesOf(layout, route).length === 0);

    if (!through || hasChoice)
      problems.error(
        plan.signals[signal].source,
        `Signal ${id} cannot be semi-automatic: a panel must work it, for just one route, straight along a one-way line.`,
        'Take "semi-automatic" out, or give the points beyond it "worked-by: ground-frame".',
      );
  });
}
