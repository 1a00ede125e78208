/** Which trains each box is to expect, and when. */

import type { Chart } from '../../shared/chart.ts';
import { NONE } from '../../shared/layout.ts';
import type { WorkingIndication } from '../../shared/observed.ts';
import { bookedPaths, type Fix } from '../replay/graph/paths.ts';

/** A working's passage through one box's area. */
export interface Visit {
  box: number;
  /** When it is booked to be at the first of the box's signals. */
  time: number;
}

export interface Due {
  working: number;
  time: number;
  /** The box has charge of it now. */
  here: boolean;
}

/** By working, in the order that they are made. */
export function visitsOf(chart: Chart): Visit[][] {
  const { layout, routes } = chart;

  return bookedPaths(chart).map((path, working) => {
    const signals = chart.bookedPaths[working]
      .flatMap((route) => [routes[route].entrance, layout.exits[routes[route].exit].signal])
      .filter((signal) => signal !== NONE)
      .map((signal) => layout.signals[signal]);
    let time = path[0].time;

    return signals
      .filter(({ box }, index) => box !== signals[index - 1]?.box)
      .map(({ box, position }, index) => {
        if (index > 0) time = timeAt(path, position, time) ?? path[path.length - 1].time;

        return { box, time };
      });
  });
}

/** The first time, from then on, that the path is at this position. */
function timeAt(path: Fix[], position: number, earliest: number): number | undefined {
  for (let next = 1; next < path.length; next++) {
    const [from, to] = [path[next - 1], path[next]];
    const share = (position - from.position) / (to.position - from.position);
    const time = from.time + share * (to.time - from.time);

    if (share >= 0 && share <= 1 && time >= earliest) return time;
  }

  return undefined;
}

/** Those in its area, and then those to come, in the order that they are expected. */
export function dueAt(box: number, visits: Visit[][], workings: ArrayLike<WorkingIndication>): Due[] {
  const expected = ({ working, time }: Due) => time + Math.max(0, workings[working].late);

  return visits
    .flatMap((itinerary, working): Due[] => {
      const { status, box: over } = workings[working];
      const reached = itinerary.findIndex((visit) => visit.box === over);
      const visit = itinerary.slice(Math.max(0, reached)).find((it) => it.box === box);

      return visit && status !== 'finished' ? [{ working, time: visit.time, here: over === box }] : [];
    })
    .sort((one, other) => Number(other.here) - Number(one.here) || expected(one) - expected(other));
}
