/**
 * Without flank points, nothing else stops a route being set over a track that is foul of another route. Its train
 * would put the other's signal back, or meet the other's train. So the two are locked against each other.
 */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Route, Section } from '../tables.ts';
import { divideIntoSections } from './claims.ts';
import { foulTracks, sidesOf, simplify } from './flanks.ts';
import { includesSetting, settingsOf, stepsFrom, type Step } from './ways.ts';

export function lockFoulingRoutes(layout: Layout, routes: Route[]): void {
  const over = layout.tracks.map((): Section[] => []);
  const leadsTo = (first: Route, second: Route) =>
    second.entrance !== NONE && layout.exits[first.exit].signal === second.entrance;
  const settings = routes.map(({ sections }) => sections.flatMap(({ points }) => points));

  for (const section of routes.flatMap(({ sections }) => sections)) over[section.track]?.push(section);

  for (const route of routes) {
    const before = route.entrance === NONE ? NONE : layout.signals[route.entrance].course;
    const steps = route.courses.map((course, at): Step => {
      const from = route.courses[at - 1] ?? before;

      return from === NONE
        ? { course, facing: false }
        : stepsFrom(layout, from).find((step) => step.course === course)!;
    });
    const { sectionOf } = divideIntoSections(layout, steps);
    const own = [route.berth, ...route.sections.map(({ track }) => track)];

    for (const side of sidesOf(layout, before, steps)) {
      const section = route.sections[sectionOf[side.step]];

      for (const { track, unless } of simplify(foulTracks(layout, side), own, settingsOf(steps))) {
        for (const other of over[track].filter((it) => !section.opposing.includes(it))) {
          const rival = routes[other.route];
          if (
            leadsTo(route, rival) ||
            leadsTo(rival, route) ||
            unless.some((it) => includesSetting(settings[other.route], it))
          )
            continue;

          section.opposing.push(other);
          other.opposing.push(section);
        }
      }
    }
  }
}
