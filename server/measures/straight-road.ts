/** The road that a train takes from one end of a line: along it, and on beyond by the straightest routes. */

import { courseAfter, courseOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Side } from '../../shared/layout.ts';
import { isStopSignal } from '../plan/layout/markers.ts';
import type { Route, Tables } from '../plan/tables.ts';

export interface Road {
  courses: number[];
  /** Those of its controlled signals. */
  routes: Route[];
}

export function straightRoad(layout: Layout, tables: Tables, line: number, heading: Side): Road {
  const road: Road = { courses: [], routes: [] };

  for (let course = firstCourse(layout, line, heading); course !== NONE;) {
    const signal = layout.signalAt[course];
    const route =
      signal !== NONE && isStopSignal(layout.signals[signal]) && straightRoute(layout, tables, signal);

    road.courses.push(course);

    if (route) {
      if (layout.signals[signal].type === 'main') road.routes.push(route);
      road.courses.push(...route.courses.slice(0, -1));
      course = route.courses.at(-1)!;
    } else {
      course = courseAfter(layout, course, () => 'N');
    }
  }

  return road;
}

const isOn = (layout: Layout, line: number, course: number): boolean =>
  course !== NONE &&
  layout.segments[segmentOf(course)].line === line &&
  !layout.segments[segmentOf(course)].link;

function firstCourse(layout: Layout, line: number, heading: Side): number {
  const courses = layout.segments
    .map((_, segment) => courseOf(segment, heading))
    .filter((course) => isOn(layout, line, course));
  const following = new Set(courses.map((course) => courseAfter(layout, course, () => 'N')));

  return courses.find((course) => !following.has(course))!;
}

/** The main route that takes fewest turnouts, and then keeps longest to the signal's own line. */
function straightRoute(layout: Layout, tables: Tables, signal: number): Route | undefined {
  const { line } = layout.signals[signal];
  const along = ({ courses }: Route) => courses.filter((course) => isOn(layout, line, course)).length;
  const turns = ({ sections }: Route) =>
    sections.flatMap(({ points }) => points).filter(({ lie }) => lie === 'R').length;

  return tables.routesFrom[signal]
    .map((route) => tables.routes[route])
    .filter((route) => route.class === 'main')
    .sort((a, b) => turns(a) - turns(b) || along(b) - along(a))[0];
}
