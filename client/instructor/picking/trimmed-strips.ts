/** The whole railway in strips that fill the width, each only as deep as its own part of the railway. */

import { svgBounds } from '../../../shared/diagram/diagram-svg.ts';
import { boundsOf, type Diagram, type Label, type Rect } from '../../../shared/diagram/diagram.ts';
import { partOf } from '../../../shared/diagram/paths.ts';
import { TILE } from '../../lineside/strips.ts';

/** Tiles. */
const MARGIN = 1;

export interface TrimmedStrip {
  part: Rect;
  /** With the names of places brought down to just over this strip's rails. */
  diagram: Diagram;
}

const isHeading = ({ kind }: Label): boolean => kind === 'station' || kind === 'scenery';

function trimmed(diagram: Diagram, x: number, width: number): TrimmedStrip {
  const isHere = (thing: Rect) => thing.x < x + width && thing.x + thing.width > x;
  const rails = diagram.paths
    .filter((path) => isHere(boundsOf(path)))
    .flatMap((path) => partOf(path, x - path[0].x, x + width - path[0].x));
  const drawn = [...rails, ...[...diagram.signals, ...diagram.platforms].filter(isHere)];
  const ground = drawn.length > 0 ? boundsOf(drawn) : { y: 0, height: 0 };
  const names = diagram.labels.filter((label) => isHeading(label) && isHere(label));
  const heading = names.length > 0 ? boundsOf(names) : { y: 0, height: 0 };
  const top = ground.y - MARGIN - heading.height;
  const labels = diagram.labels.map((label) =>
    isHeading(label) ? { ...label, y: label.y + top - heading.y } : label,
  );

  return {
    part: { x, width, y: top - MARGIN, height: ground.y + ground.height - top + 2 * MARGIN },
    diagram: { ...diagram, labels },
  };
}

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
