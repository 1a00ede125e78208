/** A box's ends of its sections, and who is at the other end of each. */

import type { Chart } from '../../../shared/chart.ts';
import { otherEnd, sectionOf, type BlockSection } from '../../../shared/frames.ts';
import { NONE, type Side } from '../../../shared/layout.ts';
import type { Observed } from '../../net/session.ts';

export const sectionAt = (chart: Chart, end: number): BlockSection => chart.sections[sectionOf(end)];

/** A section's first end is on the left of the plan, so from there it leads away to the right. */
export const sideOf = (end: number): Side => (end % 2 === 0 ? 'right' : 'left');

/** In their order along the shelf. */
export function endsOf(chart: Chart, box: number): number[] {
  const ends = [...chart.sectionEnds.keys()].filter((end) => chart.sectionEnds[end].box === box);

  return [...ends.filter((end) => sideOf(end) === 'left'), ...ends.filter((end) => sideOf(end) === 'right')];
}

export const boxNameAt = (chart: Chart, end: number): string =>
  chart.layout.boxes[chart.sectionEnds[end].box].name;

/** The box that answers this end's bell now, which is not the next one while that is switched out. */
export function neighbourOf(chart: Chart, observed: Observed, end: number): string {
  const { far } = observed.sectionEnds[end];

  return boxNameAt(chart, far === NONE ? otherEnd(end) : far);
}
