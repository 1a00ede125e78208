/** The whole railway in strips that fill the width, each only as deep as its own part of the railway. */

import { svgBounds } from '../../../shared/diagram/diagram-svg.ts';
import type { Diagram } from '../../../shared/diagram/diagram.ts';
import { TILE } from '../../lineside/strips.ts';
import { trimmed } from '../../lineside/trimmed-strip.ts';

/**
 * As large as will fit in so many pixels; or, if none will, as small as can still be clicked.
 * With `fewest`, it is cut into no more strips than it must be.
 */
export function trimmedStrips(diagram: Diagram, space: { width: number; height: number }, fewest = false) {
  const bounds = svgBounds(diagram, true);

  function inStrips(count: number) {
    const width = bounds.width / count;
    const strips = Array.from({ length: count }, (_, strip) =>
      trimmed(diagram, bounds.x + strip * width, width),
    );
    const across = Math.min(TILE.most, space.width / width);
    const down = space.height / strips.reduce((sum, { part }) => sum + part.height, 0);

    return {
      strips,
      tile: down < TILE.least ? across : Math.min(across, down),
      fitting: Math.min(across, down),
    };
  }

  let best = inStrips(Math.max(1, Math.ceil((TILE.least * bounds.width) / space.width)));

  for (
    let next = inStrips(best.strips.length + 1);
    !fewest && next.fitting > best.fitting;
    next = inStrips(next.strips.length + 1)
  )
    best = next;

  return best;
}
