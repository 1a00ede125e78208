/** What each lever's plate says, in the words that a signalman would use. */

import { runsWithTraffic, segmentOf } from '../../../shared/courses.ts';
import { otherEnd, type Lever } from '../../../shared/frames.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { lineOf } from '../routes/ways.ts';
import type { Route, Tables } from '../tables.ts';

export function platesOf(layout: Layout, tables: Tables, levers: Lever[]): string[] {
  return levers.map((lever) => {
    const words = wordsFor(layout, tables, lever);

    return words.charAt(0).toUpperCase() + words.slice(1);
  });
}

const lineName = (layout: Layout, line: number): string => layout.lines[line].name;

function wordsFor(layout: Layout, tables: Tables, { kind, signal, route, crossing, points }: Lever): string {
  if (kind === 'spare') return 'spare';
  if (kind === 'gates') return `${layout.crossings[crossing].id} gates`;
  if (signal === NONE) return distinctPointsName(layout, points) + (kind === 'lock' ? ' lock' : '');

  const { line, type } = layout.signals[signal];
  const name = lineName(layout, line);
  const twoWay = layout.lines[line].direction === 'both';
  const end = tables.sectionEnds.findIndex(({ distant, home }) => distant === signal || home === signal);
  const rear = twoWay && end !== NONE ? layout.boxes[tables.sectionEnds[otherEnd(end)].box].name : '';

  if (kind === 'king') return `${name} king lever`;
  if (kind === 'distant') return rear ? `distant from ${rear}` : `${name} distant`;

  const to = ` to ${destination(layout, tables, tables.routes[route])}`;
  if (kind === 'shunt')
    return `${name} ${tables.routes[route].class === 'call-on' ? 'calling on' : type === 'shunt' ? 'disc' : 'shunt'}${to}`;

  const role = roleOf(layout, tables, signal);
  const splits = tables.routesFrom[signal].length > 1;
  if (rear) return `${role} from ${rear}${splits ? to : ''}`;

  return `${name} ${role}${twoWay || splits ? to : ''}`;
}

/** The two ends of a one-way loop are its entry and exit. Any other namesakes in a frame go by their IDs. */
function distinctPointsName(layout: Layout, points: number): string {
  const name = pointsName(layout, points);
  const { id, box, turnouts } = layout.points[points];
  const namesakes = [...layout.points.keys()].filter(
    (other) => other !== points && layout.points[other].box === box && pointsName(layout, other) === name,
  );
  const leadsIn = (index: number) => runsWithTraffic(layout, ledTo(layout, index));

  if (namesakes.length === 0) return name;
  if (turnouts.length > 1 || namesakes.some((other) => leadsIn(other) === leadsIn(points)))
    return `${name} ${id}`;

  return name.replace(/points$/, leadsIn(points) ? 'entry points' : 'exit points');
}

/** The course that the points lead to when reversed. */
function ledTo(layout: Layout, points: number): number {
  const { reverse } = layout.turnouts[layout.points[points].turnouts[0]];
  const link = layout.ends[reverse];

  return link.kind === 'plain' ? link.next : reverse;
}

function pointsName(layout: Layout, points: number): string {
  const { turnouts } = layout.points[points];
  const [from, to] = [layout.turnouts[turnouts[0]].normal, ledTo(layout, points)].map(
    (course) => layout.segments[segmentOf(course)].line,
  );

  return turnouts.length > 1
    ? `${lineName(layout, from)} and ${lineName(layout, to)} crossover`
    : `${lineName(layout, to)} points`;
}

function destination(layout: Layout, { sectionEnds }: Tables, { block, exit, courses }: Route): string {
  if (block !== NONE) return layout.boxes[sectionEnds[block].box].name;

  // An edge with several lines has its exits named by line and position.
  const { kind, id } = layout.exits[exit];
  if (kind === 'edge' && !id.includes('@')) return id;

  return lineName(layout, layout.lines.indexOf(lineOf(layout, courses.at(-1)!)));
}

/** Homes stand before the box. Starters stand after it, or lead out of a siding or into a section. */
function roleOf(layout: Layout, tables: Tables, signal: number): string {
  const { box, course } = layout.signals[signal];
  const isHome = (index: number) => {
    const { position, facing, line } = layout.signals[index];
    if (tables.sectionEnds.some(({ home }) => home === index)) return true;
    if (layout.lines[line].siding || tables.sectionEnds.some((end) => end.sectionSignals.includes(index)))
      return false;

    return position < layout.boxes[box].position === (facing === 'right');
  };
  const neighbours = (routes: number[], signalOf: (route: Route) => number) =>
    routes
      .map((route) => tables.routes[route])
      .filter((route) => route.class === 'main')
      .map(signalOf)
      .filter((other) => layout.signals[other]?.box === box && isHome(other) === isHome(signal))
      .filter((other) => !layout.lines[layout.signals[other].line].siding);
  const before = neighbours(tables.routesTo[layout.exitAt[course]], ({ entrance }) => entrance);
  const after = neighbours(tables.routesFrom[signal], ({ exit }) => layout.exits[exit].signal);

  if (!isHome(signal)) return before.length > 0 ? 'advanced starter' : 'starter';
  if (before.length > 0) return 'inner home';

  return after.length > 0 ? 'outer home' : 'home';
}
