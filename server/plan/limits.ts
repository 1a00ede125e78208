/** How much a map may hold, and how much work it may take. `docs/maps.md` lists these. */

import type { Limit } from './effort.ts';
import type { Plan } from './plan.ts';
import type { Problems } from './problems.ts';

export const READING: Limit = {
  units: 120e6,
  fault: 'The map is too large to read, or has too many mistakes to list.',
  remedy: 'Mend any that are listed, or make it smaller.',
};

export const ROUTES: Limit = {
  units: 100e6,
  fault: 'The map has too many routes to work out.',
  remedy: 'Add signals among long runs of points, give lines a direction, or make it smaller.',
};

export const TRAINS: Limit = {
  units: 150e6,
  fault: 'The timetable has too many journeys or clashes to work out, or too many mistakes to list.',
  remedy: 'Mend any that are listed, or make it shorter.',
};

type Counted = Pick<Plan, 'lines' | 'points' | 'signals' | 'stations' | 'edges' | 'boxes' | 'crossings'>;

const MOST: [what: string, most: number, count: (plan: Counted) => number][] = [
  ['lines', 3000, ({ lines }) => lines.length],
  ['track circuits', 20_000, ({ lines }) => lines.reduce((sum, { tracks }) => sum + tracks.length, 0)],
  [
    'speeds, restrictions and gradients',
    20_000,
    ({ lines }) =>
      lines.reduce((sum, it) => sum + it.speeds.length + it.restrictions.length + it.gradients.length, 0),
  ],
  ['points', 4000, ({ points }) => points.length],
  ['signals', 5000, ({ signals }) => signals.length],
  ['platforms', 3000, ({ stations }) => stations.reduce((sum, { platforms }) => sum + platforms.length, 0)],
  ['edges', 1000, ({ edges }) => edges.length],
  ['boxes', 500, ({ boxes }) => boxes.length],
  ['level crossings', 1000, ({ crossings }) => crossings.length],
];

export function isWithinCounts(plan: Counted, source: Plan['source'], problems: Problems): boolean {
  const [what, most] = MOST.find(([, most, count]) => count(plan) > most) ?? [];

  if (what) problems.error(source, `The map has more than ${most} ${what}.`, 'Make it smaller.');

  return !what;
}
