/** Where a level crossing lies on the diagram. */

import type { Crossing } from '../crossings.ts';
import type { Layout, Spot } from '../layout.ts';
import { boundsOf, type Diagram, type Point, type Rect } from './diagram.ts';
import { lengthAlong, pointAlong } from './paths.ts';

export function pointOfSpot({ segments }: Layout, { paths }: Diagram, { segment, offset }: Spot): Point {
  return pointAlong(paths[segment], (lengthAlong(paths[segment]) * offset) / (segments[segment].length || 1));
}

/** The middle of the road, from the top line to the bottom one. It has no width. */
export function roadOf(layout: Layout, diagram: Diagram, { spots }: Crossing): Rect {
  const { x, y, width, height } = boundsOf(spots.map((spot) => pointOfSpot(layout, diagram, spot)));

  return { x: x + width / 2, y, width: 0, height };
}
