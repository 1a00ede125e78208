/** Between places on the railway and points on its diagram. */

import type { Chart } from '../../../shared/chart.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { centreOf, type Diagram, type Point } from '../../../shared/diagram/diagram.ts';
import { lengthAlong, pointAlong } from '../../../shared/diagram/paths.ts';
import type { Equipment } from '../../../shared/faults.ts';
import type { Layout } from '../../../shared/layout.ts';
import type { Survey } from '../../lineside/survey.ts';
import type { Picked } from './picked.ts';

/** Tiles. */
const NUMBER_OFF = 0.7;

const middleOf = (path: Point[]): Point => pointAlong(path, lengthAlong(path) / 2);

/** What a click on a segment picks, `x` tiles across the diagram. Nothing can be put on a link between lines. */
export function pickOnSegment(
  layout: Layout,
  diagram: Diagram,
  segment: number,
  x: number,
): Picked | undefined {
  const { track, line, link, from, to } = layout.segments[segment];
  const path = diagram.paths[segment];
  const share = Math.min(1, Math.max(0, (x - path[0].x) / (lengthAlong(path) || 1)));
  const id = layout.tracks[track]?.id as string | undefined;
  const spot = link ? undefined : { line: layout.lines[line].id, at: Math.round(from + share * (to - from)) };

  return id === undefined ? spot && { spot } : { equipment: { kind: 'track', id }, spot };
}

/** Points' numbers are set larger here than on a panel, and so must stand further off. */
export function clearOfTurnout({ turnouts }: Diagram, label: Point): Point {
  const distance = ({ x, y }: Point) => Math.hypot(x - label.x, y - label.y);
  const { y } = turnouts.reduce((nearest, each) => (distance(each) < distance(nearest) ? each : nearest));

  return { x: label.x, y: y + Math.sign(label.y - y) * NUMBER_OFF };
}

export function pathsOfTrack(layout: Layout, diagram: Diagram, id: string): Point[][] {
  return (
    layout.tracks.find((track) => track.id === id)?.segments.map((segment) => diagram.paths[segment]) ?? []
  );
}

/** Undefined for what is not drawn, or not in one place. */
export function pointOf(
  chart: Chart,
  diagram: Diagram,
  survey: Survey,
  equipment: Equipment,
): Point | undefined {
  if (equipment.kind === 'mains' || equipment.kind === 'hazard') return undefined;

  const { layout, sections, sectionEnds } = chart;
  const isIt = ({ id }: { id: string }) => id === equipment.id;
  const longest = (paths: Point[][]) =>
    paths.toSorted((one, other) => lengthAlong(other) - lengthAlong(one)).at(0);

  switch (equipment.kind) {
    case 'signal': {
      const symbol = diagram.signals[layout.signals.findIndex(isIt)];
      return symbol && centreOf(symbol);
    }
    case 'points':
      return diagram.turnouts[layout.points.find(isIt)?.turnouts[0] ?? -1];
    case 'remote': {
      const symbol = diagram.signals[layout.remotes.find(isIt)?.signals[0] ?? -1];
      return symbol && centreOf(symbol);
    }
    case 'train':
      return survey.trains.find(isIt)?.trace[0];
    case 'track': {
      const path = longest(pathsOfTrack(layout, diagram, equipment.id));
      return path && middleOf(path);
    }
    case 'crossing': {
      const road = diagram.crossings[layout.crossings.findIndex(isIt)];
      return road && centreOf(road);
    }
    case 'section': {
      const first = 2 * sections.findIndex(isIt);
      const courses = sectionEnds.slice(first, first + 2).flatMap((end) => end.courses);
      const path = longest(courses.map((course) => diagram.paths[segmentOf(course)]));
      return path && middleOf(path);
    }
  }
}
