/** The routes of a map as a graph to plan journeys over. */

import { lengthOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import { platformsAlong, signalOn, stepsFrom, totalLength } from './routes/ways.ts';
import type { Route, Tables } from './tables.ts';

/** A stretch of line that ends at an exit, or at NONE where a train could not be signalled on. */
export interface Way {
  courses: number[];
  exit: number;
  /** Those whose stopping marks lie on it, in order. */
  platforms: number[];
}

/** How far short of its mark a train may stop. */
const STOPPING_ERROR = 5;

export class Network {
  readonly routes: Route[];
  /** By exit: the routes that take a train on from it. */
  readonly onward: number[][];
  /** The routes that bring trains in from edges. */
  readonly entries: number[];
  /** By route. */
  readonly ways: Way[];
  readonly runningTimes: number[];

  private readonly known = new Map<string, Way>();

  constructor(
    readonly layout: Layout,
    { routes, routesFrom }: Tables,
  ) {
    const forTrains = (route: number) => routes[route].class === 'main' || routes[route].class === 'shunt';
    const timeOver = (course: number) => lengthOf(layout, course) / layout.segments[segmentOf(course)].speed;

    this.routes = routes;
    this.onward = layout.exits.map(({ signal }) =>
      signal === NONE ? [] : routesFrom[signal].filter(forTrains),
    );
    this.entries = [...routes.keys()].filter(
      (route) => routes[route].entrance === NONE && routes[route].block === NONE,
    );
    this.ways = routes.map(({ courses, exit }) => this.way(courses, exit));
    this.runningTimes = routes.map(({ courses }) =>
      courses.reduce((sum, course) => sum + timeOver(course), 0),
    );
  }

  /** The same courses always give the same object, so that what is worked out about a way can be kept. */
  way(courses: number[], exit: number): Way {
    const key = `${courses.join()} ${exit}`;
    if (!this.known.has(key))
      this.known.set(key, { courses, exit, platforms: platformsAlong(this.layout, courses) });

    return this.known.get(key)!;
  }

  /** The longest train that can stop at the mark on this course with its rear inside the signal that it leaves by. */
  roomBehind(course: number, wayBack: Way): number {
    const { layout } = this;
    if (layout.exits[wayBack.exit]?.kind !== 'signal') return Infinity;

    const mark = layout.platforms.flatMap(({ marks }) => marks).find((it) => it.course === course);

    return (
      totalLength(layout, wayBack.courses) -
      (mark ? lengthOf(layout, course) - mark.offset : 0) -
      STOPPING_ERROR
    );
  }

  /** From a stand on this course to the first exit ahead. There is none if points come first: no route holds them. */
  wayOut(start: number): Way {
    const { layout } = this;
    const courses = [start];

    for (let course = start; ;) {
      const exit = layout.exitAt[course];
      if (exit !== NONE && signalOn(layout, course)?.type !== 'limit-of-shunt')
        return this.way(courses, exit);

      const [step] = stepsFrom(layout, course);
      if (!step || step.setting) return this.way(courses, NONE);

      course = step.course;
      courses.push(course);
    }
  }
}
