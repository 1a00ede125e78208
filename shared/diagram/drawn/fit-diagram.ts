/** The diagram of a map that says where its track is drawn. Everything else is fitted round that. */

import type { ChartRoute } from '../../chart.ts';
import { headingOf, segmentOf } from '../../courses.ts';
import type { Layout } from '../../layout.ts';
import { boundsOf, type Diagram, type Point } from '../diagram.ts';
import { fitApproaches } from './approaches.ts';
import { Board } from './board.ts';
import { fitEnds, fitPlatforms, fitRoads, fitStructures, markFlyovers } from './lineside.ts';
import { fitKeys, fitPlaceNames, fitPointsNumbers, fitTrackNames } from './names.ts';

const TRACK_WIDTH = 0.42;
const MARGIN = 1;

/** Fills in a blank diagram. */
export function fitDiagram(
  layout: Layout,
  drawing: Point[][],
  routes: readonly ChartRoute[],
  diagram: Diagram,
): Diagram {
  const drawn = { layout, diagram, board: new Board() };

  // A whole number is the middle of a tile.
  diagram.paths = drawing.map((path) => path.map(({ x, y }) => ({ x: x + 0.5, y: y + 0.5 })));
  diagram.turnouts = layout.turnouts.map(({ toe }) => ({
    ...diagram.paths[segmentOf(toe)].at(headingOf(toe) === 'right' ? 0 : -1)!,
  }));
  for (const path of diagram.paths) drawn.board.takePath(path, TRACK_WIDTH);

  markFlyovers(drawn);
  fitRoads(drawn);
  fitEnds(drawn);
  fitApproaches(drawn, routes);
  fitPlatforms(drawn);
  fitStructures(drawn);
  fitPointsNumbers(drawn);
  fitTrackNames(drawn);
  fitPlaceNames(drawn);
  fitKeys(drawn);

  return intoCorner(diagram);
}

/** Moves it by whole tiles, until all of it is just within the sheet. */
function intoCorner(diagram: Diagram): Diagram {
  const { paths, ends, flyovers, arrows, signals, buttons, berths, platforms, turnouts } = diagram;
  const { keys, crossings, structures, labels } = diagram;
  const groups: Point[][] = [
    ...paths,
    ends,
    flyovers,
    arrows,
    signals,
    buttons,
    berths,
    platforms,
    turnouts,
    keys,
    crossings,
    structures,
    labels,
  ];
  const bounds = boundsOf(groups.flatMap((group) => (group.length > 0 ? boundsOf(group) : [])));
  const [dx, dy] = [MARGIN - Math.floor(bounds.x), MARGIN - Math.floor(bounds.y)];
  const width = Math.ceil(bounds.x + bounds.width + dx) + MARGIN;
  const height = Math.ceil(bounds.y + bounds.height + dy) + MARGIN;

  for (const thing of groups.flat()) Object.assign(thing, { x: thing.x + dx, y: thing.y + dy });

  return { ...diagram, width, height, bounds: { x: 0, y: 0, width, height } };
}
