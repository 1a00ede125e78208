/** Puts any layout on a grid of square tiles, squeezed so that junctions have room and plain line is short. */

import type { ChartRoute } from '../chart.ts';
import type { Layout } from '../layout.ts';
import { placeCrossings } from './crossings.ts';
import type { Diagram } from './diagram.ts';
import { fitDiagram } from './drawn/fit-diagram.ts';
import { placeLines } from './lines.ts';
import { placeLinks, placeTurnouts } from './links.ts';
import { placeHeading, placeLineNames, placeStructures } from './margins.ts';
import { placePlatforms } from './platforms.ts';
import { HEADROOM, ROW_PITCH, type Sheet } from './sheet.ts';
import { Spacing } from './spacing.ts';
import { coloursOf, levelsOf } from './strands.ts';
import { placeTurns } from './turns.ts';

/** With the chart's routes it finds room for a panel's buttons too. */
export function drawDiagram(layout: Layout, routes: readonly ChartRoute[] = []): Diagram {
  const lanes = levelsOf(layout).map((level) => HEADROOM + level * ROW_PITCH);
  const diagram: Diagram = {
    width: 0,
    height: Math.max(HEADROOM, ...lanes) + 2,
    bounds: { x: 0, y: 0, width: 0, height: 0 },
    paths: [],
    colours: coloursOf(layout),
    ends: [],
    flyovers: [],
    arrows: [],
    signals: [],
    buttons: [],
    berths: [],
    platforms: [],
    turnouts: [],
    keys: [],
    crossings: [],
    structures: [],
    labels: [],
  };
  if (layout.drawing) return fitDiagram(layout, layout.drawing, routes, diagram);

  const sheet: Sheet = {
    layout,
    routes,
    spacing: new Spacing(),
    diagram,
    lanes,
    knots: layout.lines.map(() => []),
    knotAt: new Map(),
    finishing: [],
  };

  placeLines(sheet);
  placeLinks(sheet);
  placeTurns(sheet);
  placeTurnouts(sheet);
  placePlatforms(sheet);
  placeCrossings(sheet);

  diagram.width = sheet.spacing.solve();
  for (const finish of sheet.finishing) finish();

  placeLineNames(sheet);
  placeStructures(sheet);
  placeHeading(sheet);
  diagram.bounds = { x: 0, y: 0, width: diagram.width, height: diagram.height };

  return diagram;
}
