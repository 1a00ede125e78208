/** Where on the panel things are, so that they can be lit up or brought into view. */

import type { Chart } from '../../../shared/chart.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { boundsOf, centreOf, rectAround, type Diagram, type Rect } from '../../../shared/diagram/diagram.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Thing } from '../../../shared/refusals.ts';
import type { Observed } from '../../net/session.ts';

/** Tiles in rear of a button that hold its berth. */
const BERTH_ROOM = 3;

export interface Places {
  segments: number[];
  rects: Rect[];
}

export const segmentsOfRoutes = ({ routes }: Chart, chosen: readonly number[]): number[] =>
  chosen.flatMap((route) => routes[route].courses.map(segmentOf));

export function placesOf(
  chart: Chart,
  diagram: Diagram,
  observed: Observed,
  things: readonly Thing[],
): Places {
  const all = things.map((thing) => placeOf(chart, diagram, observed, thing));

  return {
    segments: [...new Set(all.flatMap(({ segments = [] }) => segments))],
    rects: all.flatMap(({ rects = [] }) => rects),
  };
}

function placeOf(chart: Chart, diagram: Diagram, observed: Observed, { kind, id }: Thing): Partial<Places> {
  const { layout } = chart;
  const indexIn = (list: { id: string }[]): number => list.findIndex((item) => item.id === id);

  switch (kind) {
    case 'track':
      return { segments: layout.tracks.find((track) => track.id === id)?.segments };
    case 'route':
      return { segments: chart.routes.find((route) => route.id === id)?.courses.map(segmentOf) };
    case 'signal': {
      const signal = indexIn(layout.signals);
      const numbers = diagram.labels.filter((label) => label.kind === 'signal' && label.index === signal);

      return signal === NONE ? {} : { rects: [boundsOf([diagram.signals[signal], ...numbers])] };
    }
    case 'points': {
      const points = indexIn(layout.points);
      if (points === NONE) return {};

      const ends = layout.points[points].turnouts.map((turnout) =>
        rectAround(diagram.turnouts[turnout], 1.1, 1.1),
      );

      return { rects: [...ends, diagram.keys[points]] };
    }
    case 'crossing':
      return { rects: diagram.crossings.filter((_, index) => layout.crossings[index].id === id) };
    case 'train': {
      const working = Array.from(observed.workings).find(
        ({ train, berth }) => train === id && berth !== NONE,
      );

      return working ? { rects: [diagram.berths[working.berth]] } : {};
    }
    case 'lever':
    case 'section':
    case 'box':
      return {};
  }
}

export function boundsOfPlaces(diagram: Diagram, { segments, rects }: Places): Rect | undefined {
  const all = [...segments.flatMap((segment) => diagram.paths[segment]), ...rects];

  return all.length > 0 ? boundsOf(all) : undefined;
}

/** Where a box's entrance buttons are. NONE stands for every box. */
function entrancesOf({ layout }: Chart, diagram: Diagram, box: number): number[] {
  return diagram.buttons
    .filter(
      ({ kind, signal }) => kind === 'route' && signal !== NONE && layout.signals[signal].type !== 'auto',
    )
    .filter(({ signal }) => box === NONE || layout.signals[signal].box === box)
    .map((button) => centreOf(button).x);
}

/** How many tiles it takes to show all that a box works. */
export function widthWorked(chart: Chart, diagram: Diagram, box: number): number {
  const xs = entrancesOf(chart, diagram, box);

  return xs.length > 0 ? Math.max(...xs) - Math.min(...xs) + 2 * BERTH_ROOM : diagram.bounds.width;
}

/** The middle of the stretch, so many tiles wide, that holds most of a box's entrances. */
export function busiestPart(chart: Chart, diagram: Diagram, box: number, tiles: number): number {
  const xs = entrancesOf(chart, diagram, box);
  const stretches = xs.map((from) => xs.filter((x) => x >= from && x <= from + tiles - BERTH_ROOM));
  const fullest = stretches.reduce((best, next) => (next.length > best.length ? next : best), []);

  return fullest.length > 0 ? (Math.min(...fullest) + Math.max(...fullest)) / 2 : centreOf(diagram.bounds).x;
}
