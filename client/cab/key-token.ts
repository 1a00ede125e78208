/** The driver's side of working a single line by key token. */

import type { Chart } from '../../shared/chart.ts';
import type { RoadAhead } from './road-ahead.ts';
import type { Situation } from './situation.ts';

/** The names that a section's token is engraved with. */
export const boxesAtEndsOf = ({ layout, sectionEnds }: Chart, section: number): string[] =>
  [2 * section, 2 * section + 1].map((end) => layout.boxes[sectionEnds[end].box].name);

/** The signal that the train may not pass, even when it is off, until the driver has the token. */
export function signalForToken({ chart, desk, road }: Situation): RoadAhead['signals'][number] | undefined {
  return desk.needsToken
    ? road.signals.find(({ signal }) => chart.layout.signals[signal].type === 'main')
    : undefined;
}
