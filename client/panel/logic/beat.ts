/** The part of the timetable that concerns one box. It never changes, so it is worked out once. */

import type { Chart, ChartRoute } from '../../../shared/chart.ts';
import { isWorked } from '../../../shared/diagram/buttons.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';

export interface Beat {
  /** Whether the box has only part of the railway. */
  isPart: boolean;
  /** Those that are booked through its area. */
  workings: number[];
  /** The stations that it routes trains into, as against halts on automatic lines. */
  stations: Set<number>;
  /** Those, and its halts. */
  places: Set<number>;
  /** By working: when it is booked at the first of the box's stations or, with none, when it starts. */
  dueAt: number[];
  /** Whether a train that another box has is yet to come. */
  liesAhead(working: number, other: number): boolean;
}

const cache = new WeakMap<Chart, Map<number, Beat>>();

/** NONE stands for every box. */
export function beatOf(chart: Chart, box: number): Beat {
  const beats = cache.get(chart) ?? new Map<number, Beat>();
  const beat = beats.get(box) ?? findBeat(chart, box);

  cache.set(chart, beats.set(box, beat));

  return beat;
}

function findBeat({ layout, routes, timetable, bookedPaths }: Chart, box: number): Beat {
  const isPart = box !== NONE && layout.boxes.length > 1;
  const boxesMet = bookedPaths.map((path) =>
    path
      .flatMap((route) => [routes[route].entrance, layout.exits[routes[route].exit].signal])
      .flatMap((signal) => layout.signals[signal]?.box ?? []),
  );
  const own = routes.filter(
    ({ entrance, exit }) =>
      !isPart || [entrance, layout.exits[exit].signal].some((it) => layout.signals[it]?.box === box),
  );
  const stations = stationsOn(
    layout,
    own.filter((route) => isWorked(layout, route)),
  );
  const places = stationsOn(layout, own);

  return {
    isPart,
    workings: [...timetable.workings.keys()].filter((working) => !isPart || boxesMet[working].includes(box)),
    stations,
    places,
    dueAt: timetable.workings.map(({ calls }) => {
      const callAt = (some: Set<number>) =>
        calls.find(({ place }) => place.kind === 'station' && some.has(place.index));
      const here = isPart ? (callAt(stations) ?? callAt(places)) : undefined;

      return here?.arrive ?? here?.depart ?? calls[0].depart ?? 0;
    }),
    liesAhead: (working, other) => boxesMet[working].indexOf(other) < boxesMet[working].lastIndexOf(box),
  };
}

function stationsOn({ platforms }: Layout, routes: ChartRoute[]): Set<number> {
  const courses = new Set(routes.flatMap((route) => route.courses));

  return new Set(
    platforms
      .filter(({ marks }) => marks.some(({ course }) => courses.has(course)))
      .map(({ station }) => station),
  );
}
