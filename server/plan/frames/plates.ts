/** What each lever's plate says, in the words that a signalman would use. */

import { segmentOf } from '../../../shared/courses.ts';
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

const lineName = (layout: Layout, line: number): string => layout.lines[line].id.replaceAll(/[-_]+/g, ' ');

function wordsFor(layout: Layout, tables: Tables, { kind, signal, route, points }: Lever): string {
  if (kind === 'spare') return 'spare';
  if (signal === NONE) return pointsName(layout, points) + (kind === 'lock' ? ' lock' : '');

  const { line, type } = layout.signals[signal];
  const name = lineName(layout, line);
  const twoWay = layout.lines[line].direction === 'both';
  const end = tables.sectionEnds.findIndex(({ distant, home }) => distant === signal || home === signal);
  const rear = twoWay && end !== NONE ? layout.boxes[tables.sectionEnds[otherEnd(end)].box].name : '';

  if (kind === 'distant') return rear ? `distant from ${rear}` : `${name} distant`;

  const to = ` to ${destination(layout, tables, tables.routes[route])}`;
  if (kind === 'shunt')
    return `${name} ${tables.routes[route].class === 'call-on' ? 'calling on' : type === 'shunt' ? 'disc' : 'shunt'}${to}`;

  const role = roleOf(layout, tables, signal);
  const splits = tables.routesFrom[signal].length > 1;
  if (rear) return `${role} from ${rear}${splits ? to : ''}`;

  return `${name} ${role}${twoWay || splits ? to : ''}`;
}

function pointsName(layout: Layout, points: number): string {
  const { turnouts } = layout.points[points];
  const { normal, reverse } = layout.turnouts[turnouts[0]];
  const link = layout.ends[reverse];
  const [from, to] = [normal, link.kind === 'plain' ? link.next : reverse].map(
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

/** Homes stand before the box and starters after it. */
function roleOf(layout: Layout, tables: Tables, signal: number): string {
  const { box, course } = layout.signals[signal];
  const isHome = (index: number) => {
    const { position, facing } = layout.signals[index];
    const isFirst = tables.sectionEnds.some(({ home }) => home === index);

    return isFirst || position < layout.boxes[box].position === (facing === 'right');
  };
  const neighbours = (routes: number[], signalOf: (route: Route) => number) =>
    routes
      .map((route) => tables.routes[route])
      .filter((route) => route.class === 'main')
      .map(signalOf)
      .filter((other) => layout.signals[other]?.box === box && isHome(other) === isHome(signal));
  const before = neighbours(tables.routesTo[layout.exitAt[course]], ({ entrance }) => entrance);
  const after = neighbours(tables.routesFrom[signal], ({ exit }) => layout.exits[exit].signal);

  if (!isHome(signal)) return before.length > 0 ? 'advanced starter' : 'starter';
  if (before.length > 0) return 'inner home';

  return after.length > 0 ? 'outer home' : 'home';
}
