/** One length of the diagram, only as deep as its own part of the railway. */

import { boundsOf, type Diagram, type Label, type Rect } from '../../shared/diagram/diagram.ts';
import { partOf } from '../../shared/diagram/paths.ts';

/** Tiles. */
const MARGIN = 1;

export interface TrimmedStrip {
  part: Rect;
  /** With the names of places brought down to just over this strip's rails. */
  diagram: Diagram;
}

const isHeading = ({ kind }: Label): boolean => kind === 'station' || kind === 'scenery';

export function trimmed(diagram: Diagram, x: number, width: number): TrimmedStrip {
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
