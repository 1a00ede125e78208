/** Tells a newcomer what to press next, from the booked paths and what the panel shows. */

import type { Chart, ChartRoute } from '../../../shared/chart.ts';
import { segmentOf, trackOf } from '../../../shared/courses.ts';
import { isWorked } from '../../../shared/diagram/buttons.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Call } from '../../../shared/timetable.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';
import type { Observed } from '../../net/session.ts';

export type Hint =
  | { kind: 'set'; route: number; text: string }
  | { kind: 'pull'; signal: number; text: string }
  | { kind: 'wait'; text: string };

/** A route set sooner than this before a train is due away would only be in the way of others. */
const SECONDS_BEFORE_DEPARTURE = 90;
/** With so many signals clear ahead of it a train runs on greens, and can wait its turn. */
const SIGNALS_IN_HAND = 4;
const SIGNALS_WORTH_SETTING = 7;

interface Need {
  working: number;
  route: number;
  /** How many routes lie between the train and this one. */
  ahead: number;
}

export function hintFor(chart: Chart, observed: Observed, box: number): Hint {
  const { signals } = chart.layout;
  const needs = [...chart.timetable.workings.keys()]
    .flatMap((working) => needOf(chart, observed, working) ?? [])
    .filter(({ route }) => signals[chart.routes[route].entrance].box === box)
    .sort((a, b) => a.ahead - b.ahead);
  const ready = needs.find(({ route }) => looksFree(chart, observed, chart.routes[route]));
  const used = [...signals.keys()].find((signal) => {
    const { used: passed, auto } = observed.signals[signal];

    return signals[signal].box === box && passed && !auto;
  });

  if (ready && (ready.ahead < SIGNALS_IN_HAND || used === undefined)) return setHint(chart, ready);
  if (used !== undefined) {
    const text = `The train has passed ${signals[used].id}. Pull its button (right-click, or hold) to free the route.`;

    return { kind: 'pull', signal: used, text };
  }
  if (needs.length === 0)
    return { kind: 'wait', text: 'Nothing to press just now. The red lights are the trains.' };

  const { headcode } = chart.timetable.workings[needs[0].working];
  const { id } = signals[chart.routes[needs[0].route].entrance];

  return {
    kind: 'wait',
    text: `${headcode} must wait for the line beyond ${id}. Choose the signal to see why.`,
  };
}

/** The first route on a working's booked path that is still to be set. */
function needOf(chart: Chart, observed: Observed, working: number): Need | undefined {
  const { layout, routes } = chart;
  const { status, berth } = observed.workings[working];
  if (status !== 'running' || berth === NONE || layout.exits[berth].signal === NONE) return undefined;

  const path = chart.bookedPaths[working];
  const first = path.findIndex((route) => routes[route].entrance === layout.exits[berth].signal);
  if (first === NONE) return undefined;

  for (const [ahead, route] of path.slice(first, first + SIGNALS_WORTH_SETTING).entries()) {
    const { entrance, exit, courses } = routes[route];
    const { route: set, used, lamp } = observed.signals[entrance];
    const behindAnother = courses.some((course) => isOccupied(chart, observed, course));
    if (waitsBefore(chart, observed, working, path.at(first + ahead - 1), first + ahead === 0))
      return undefined;

    const isSet = set !== NONE && routes[set].exit === exit && !used && lamp !== 'timing';
    if (isWorked(layout, routes[route]) && !isSet) return { working, route, ahead };
    if (behindAnother) return undefined;
  }

  return undefined;
}

/** Whether the train has time to spend at a platform on the route in rear, or at the one where it starts. */
function waitsBefore(
  chart: Chart,
  observed: Observed,
  working: number,
  rear: number | undefined,
  starts: boolean,
): boolean {
  const { calls } = chart.timetable.workings[working];
  const call = starts || rear === undefined ? calls[0] : stopOn(chart, working, chart.routes[rear])?.call;
  const now = chart.timetable.start + observed.tick * TICK_SECONDS;
  const dwell = (call?.depart ?? 0) - Math.max(now, call?.arrive ?? 0);

  return dwell > SECONDS_BEFORE_DEPARTURE;
}

function stopOn(
  chart: Chart,
  working: number,
  route: ChartRoute,
): { call: Call; platform: string } | undefined {
  const platform = chart.layout.platforms.find(({ marks }) =>
    marks.some(({ course }) => route.courses.includes(course)),
  );
  const call = chart.timetable.workings[working].calls.find(
    ({ place, stops }) => stops && place.kind === 'station' && place.index === platform?.station,
  );

  return platform && call && { call, platform: platform.id };
}

function isOccupied({ layout }: Chart, observed: Observed, course: number): boolean {
  const track = trackOf(layout, course);

  return track !== NONE && observed.tracks[track].occupied;
}

/** Going by the lights alone, as a person would; the interlocking may know of more. */
function looksFree(chart: Chart, observed: Observed, { entrance, courses }: ChartRoute): boolean {
  if (observed.signals[entrance].route !== NONE) return false;

  return courses.every((course, at) => {
    const { locked, overlap } = observed.segments[segmentOf(course)];
    const end = chart.layout.ends[course];
    if (locked !== '' && !overlap) return false;
    if (end.kind !== 'facing' && end.kind !== 'trailing') return true;

    const points = observed.points[end.points];
    const lie = end.kind === 'trailing' ? end.lie : end.reverse === courses[at + 1] ? 'R' : 'N';

    // An overlap of the train's own may swing.
    return points.called === lie || !points.locked || overlap;
  });
}

function setHint(chart: Chart, { working, route }: Need): Hint {
  const { layout, routes, timetable } = chart;
  const { entrance, exit } = routes[route];
  const { id, kind, course } = layout.exits[exit];
  const end = layout.ends[course];
  const stop = stopOn(chart, working, routes[route]);

  const second = kind === 'signal' ? id : 'the exit button';
  const onward = end.kind === 'edge' ? `away to ${layout.edges[end.edge].name}` : 'on its way';
  const where = stop ? `into platform ${stop.platform}` : onward;
  const { headcode } = timetable.workings[working];

  return {
    kind: 'set',
    route,
    text: `Press ${layout.signals[entrance].id}, then ${second} to signal ${headcode} ${where}.`,
  };
}
