import type { Chart } from '../../shared/chart.ts';
import { bookedPath } from '../plan/journeys.ts';
import type { RailwayMap } from '../plan/railway-map.ts';

/** What clients are told of a map: no more of its control tables than a panel or a driver would show. */
export function chartOf(map: RailwayMap): Chart {
  const { layout, tables, timetable } = map;

  return {
    layout,
    routes: tables.routes.map(({ id, entrance, exit, class: kind, courses, indicator, overlap }) => {
      return { id, entrance, exit, class: kind, courses, indicator, overlap };
    }),
    levers: tables.levers,
    sections: tables.sections,
    sectionEnds: tables.sectionEnds,
    timetable,
    bookedPaths: timetable.workings.map((_, working) => bookedPath(map, working)),
  };
}
