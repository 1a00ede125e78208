/** Gives each level crossing's road a column of its own, with room below for its name. */

import { linesOf } from '../crossings.ts';
import { widthOf } from './lettering.ts';
import { middleOf, PADDING, type Sheet } from './sheet.ts';

export const ROAD = 0.5;
/** How far it runs past the middle of the outer lines. */
export const OVERHANG = 0.75;

export function placeCrossings({ layout, spacing, diagram, lanes, finishing }: Sheet): void {
  for (const crossing of layout.crossings) {
    const crossed = linesOf(layout, crossing).map((line) => lanes[line]);
    const [top, bottom] = [Math.min(...crossed), Math.max(...crossed)];
    const pin = spacing.pin(crossing.position, 0.5);
    const name = widthOf('signal', crossing.id) / 2 + PADDING;

    for (let lane = top - 1; lane <= bottom; lane++) spacing.reserve(pin, lane, -0.5, 0.5);
    spacing.reserve(pin, bottom + 1, -name, name);

    finishing.push(() =>
      diagram.crossings.push({
        x: pin.x - ROAD / 2,
        y: middleOf(top) - OVERHANG,
        width: ROAD,
        height: bottom - top + 2 * OVERHANG,
      }),
    );
  }
}
