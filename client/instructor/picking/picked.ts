/** What has been clicked on the diagram, or chosen from the list. */

import type { Chart } from '../../../shared/chart.ts';
import type { Equipment } from '../../../shared/faults.ts';
import type { Spot } from '../../faults/mishaps.ts';

/** A click on the rails gives a spot, and also the track circuit if there is one there. */
export interface Picked {
  equipment?: Equipment;
  spot?: Spot;
}

export const keyOf = (equipment: Equipment | undefined): string =>
  !equipment || equipment.kind === 'mains' ? (equipment?.kind ?? '') : `${equipment.kind} ${equipment.id}`;

function sectionName({ layout, sections, sectionEnds }: Chart, id: string): string {
  const index = sections.findIndex((section) => section.id === id);

  return [2 * index, 2 * index + 1].map((end) => layout.boxes[sectionEnds[end].box].name).join(' to ');
}

export function titleOf(chart: Chart, { equipment, spot }: Picked): string {
  if (!equipment) return `The ${spot?.line} line`;

  switch (equipment.kind) {
    case 'mains':
      return 'The mains supply';
    case 'section':
      return `The block, ${sectionName(chart, equipment.id)}`;
    case 'remote':
      return `${equipment.id} interlocking`;
    case 'hazard':
      return `The line at ${equipment.id}`;
    default:
      return `${{ track: 'Track', points: 'Points', signal: 'Signal', train: 'Train', crossing: 'Crossing' }[equipment.kind]} ${equipment.id}`;
  }
}
