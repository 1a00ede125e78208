/** Tells a newcomer what to press next, from the booked paths and what the panel shows. */

import type { Chart, ChartRoute } from '../../../shared/chart.ts';
import { segmentOf, trackOf } from '../../../shared/courses.ts';
import { isWorked } from '../../../shared/diagram/buttons.ts';
import { NONE } from '../../../shared/layout.ts';
import type { SignalIndication } from '../../../shared/observed.ts';
import type { Call } from '../../../shared/timetable.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';
import type { Observed } from '../../net/session.ts';

export type Hint =
  | { kind: 'set'; route: number; text: string }
  | { kind: 'pull'; signal: number; text: string }
  | { kind: 'wait'; text: string };

/** A route set sooner than this before a train is due away would only be in the way of others. */
const SECONDS_BEFORE_DEPARTURE = 90;
/** With so many signals clear ahead of it a train runs on greens, and its next route can wait. */
const SIGNALS_WORTH_SETTING = 6;

/** A signal within this many metres of a platform is its starter. */
const STARTER = 80;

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
  const near = needs.filter(({ ahead }) => ahead < SIGNALS_WORTH_SETTING);
  const ready = near.find(({ route }) => looksFree(chart, observed, chart.routes[route]));
  const used = [...signals.keys()].filter(
    (signal) => signals[signal].box === box && wantsPulling(observed.signals[signal]),
  );

  // A button left in may hold what another train needs, in ways that the lights do not show: so pulling comes first.
  const toPull = used.find((signal) => trainIsWellPast(chart, observed, signal));
  if (toPull !== undefined) return pullHint(chart, toPull);
  if (ready) return setHint(chart, ready);
  if (near.length > 0 && used.length > 0) return pullHint(chart, used[0]);

  return { kind: 'wait', text: waitingText(chart, needs.at(0)) };
}

const wantsPulling = ({ used, lamp }: SignalIndication): boolean => used && lamp !== 'timing';

/** By then, a button that the train restores by itself has come out. */
function trainIsWellPast(chart: Chart, observed: Observed, signal: number): boolean {
  const { courses } = chart.routes[observed.signals[signal].route];
  const last = trackOf(chart.layout, courses[courses.length - 1]);

  return !courses.some(
    (course) => trackOf(chart.layout, course) !== last && isOccupied(chart, observed, course),
  );
}

const pullHint = ({ layout }: Chart, signal: number): Hint => ({
  kind: 'pull',
  signal,
  text: `The train has passed ${layout.signals[signal].id}. Pull its button (right-click, or hold) to free the route.`,
});

function waitingText({ layout, routes, timetable }: Chart, need: Need | undefined): string {
  if (!need) return 'Nothing to press just now. Watch the red lights: they are the trains.';

  const { headcode } = timetable.workings[need.working];
  const { id } = layout.signals[routes[need.route].entrance];

  return need.ahead < SIGNALS_WORTH_SETTING
    ? `${headcode} must wait for the line beyond ${id}. Choose that signal's symbol to see why.`
    : `Nothing to press just now. ${headcode} is on its way to signal ${id}.`;
}

/** The first route on a working's booked path that is still to be set. */
function needOf(chart: Chart, observed: Observed, working: number): Need | undefined {
  const { layout, routes } = chart;
  const { status, berth } = observed.workings[working];
  if (status !== 'running' || berth === NONE || layout.exits[berth].signal === NONE) return undefined;

  const path = chart.bookedPaths[working];
  const first = path.findIndex((route) => routes[route].entrance === layout.exits[berth].signal);
  if (first === NONE) return undefined;

  for (const [ahead, route] of path.slice(first).entries()) {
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
  const crossed = chart.layout.diamonds
    .filter(({ roads }) =>
      roads.some(({ segment }) => courses.some((course) => segmentOf(course) === segment)),
    )
    .flatMap(({ roads }) => roads.map(({ segment }) => observed.segments[segment]));
  if (
    observed.signals[entrance].route !== NONE ||
    crossed.some(({ locked, overlap }) => locked !== '' && !overlap)
  )
    return false;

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
  const { line, position } = layout.signals[entrance];
  const left = layout.platforms.find(
    (platform) =>
      platform.line === line && position > platform.from - STARTER && position < platform.to + STARTER,
  );
  const past = left ? `out of platform ${left.id}` : 'on its way';
  const onward = end.kind === 'edge' ? `away to ${layout.edges[end.edge].name}` : past;
  const where = stop ? `into platform ${stop.platform}` : onward;
  const { headcode } = timetable.workings[working];

  return {
    kind: 'set',
    route,
    text: `Press ${layout.signals[entrance].id}, then ${second} to signal ${headcode} ${where}.`,
  };
}
