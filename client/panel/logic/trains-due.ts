/** The list of trains beside the panel: those that are held, the rest on the railway, then those to come. */

import type { Chart } from '../../../shared/chart.ts';
import { LATE_SECONDS } from '../../../shared/describer.ts';
import { isWorked } from '../../../shared/diagram/buttons.ts';
import { NONE } from '../../../shared/layout.ts';
import { placeName, type Call } from '../../../shared/timetable.ts';
import { clockText } from '../../../shared/units.ts';
import type { Observed } from '../../net/session.ts';
import { beatOf, type Beat } from './beat.ts';

export interface TrainDue {
  working: number;
  train: string;
  headcode: string;
  running: boolean;
  journey: string;
  /** Its next call that concerns the signaller or, failing that, its next of any kind; and when. */
  next: string;
  time: string;
  platform: string;
  lateness: string;
  isLate: boolean;
  standing: string;
  /** What automatic route setting means to do for it. */
  plan: string;
  held: boolean;
}

const MOST_TO_COME = 12;

/** On a railway of several boxes, only those that are in the box's area or have yet to come through it. */
export function trainsDue(chart: Chart, observed: Observed, box = NONE): TrainDue[] {
  const beat = beatOf(chart, box);
  const withStatus = (status: string): number[] =>
    beat.workings.filter((working) => observed.workings[working].status === status);

  const isHere = (working: number) => !beat.isPart || observed.workings[working].box === box;
  const running = withStatus('running');
  const coming = running.filter(
    (working) => !isHere(working) && beat.liesAhead(working, observed.workings[working].box),
  );
  const toCome = [...coming, ...withStatus('due')].sort((a, b) => beat.dueAt[a] - beat.dueAt[b]);
  // Those that are running away on automatic signals want nothing more of the box.
  const isDone = (working: number) =>
    beat.isPart &&
    !chart.timetable.workings[working].calls
      .slice(observed.workings[working].call)
      .some(({ place }) => place.kind === 'station' && beat.stations.has(place.index));
  const here = running.filter(isHere).sort((a, b) => Number(isDone(a)) - Number(isDone(b)));
  const strays = beat.isPart
    ? [...chart.timetable.workings.keys()].filter((working) => isHere(working) && !running.includes(working))
    : [];

  return [...here, ...strays, ...withStatus('waiting'), ...toCome.slice(0, MOST_TO_COME)]
    .map((working) => trainDue(chart, observed, working, beat))
    .sort((a, b) => Number(b.held) - Number(a.held));
}

function trainDue(
  { layout, timetable }: Chart,
  observed: Observed,
  working: number,
  { stations, places, isPart }: Beat,
): TrainDue {
  const { headcode, calls } = timetable.workings[working];
  const { status, train, call, late, standing, plan, held } = observed.workings[working];
  const nameOf = (each: Call): string => placeName(layout, each);

  const toCome = calls.slice(Math.min(Math.max(call, 0), calls.length - 1));
  const atOurs = toCome.filter(({ place }) => place.kind === 'station' && stations.has(place.index));
  // Its platform at a stop matters more than a place that it passes on the way there.
  const next =
    atOurs.find(({ stops }) => stops) ??
    atOurs.at(0) ??
    toCome.find(({ place }) => isPart && place.kind === 'station' && places.has(place.index)) ??
    toCome.find(({ stops }) => stops) ??
    toCome.find(({ arrive, depart }) => (arrive ?? depart) !== null) ??
    toCome[0];
  const time = next.depart ?? next.arrive;
  const passes = !next.stops && next.place.kind === 'station';

  return {
    working,
    train,
    headcode,
    running: status === 'running',
    journey: `${nameOf(calls[0])} to ${nameOf(calls[calls.length - 1])}`,
    next: passes ? `${nameOf(next)} (pass)` : nameOf(next),
    time: time === null ? '' : clockText(time).slice(0, 'HH:MM'.length),
    platform: next.platform === NONE ? '' : layout.platforms[next.platform].id,
    lateness: status === 'due' && late === 0 ? 'due' : latenessText(late),
    isLate: late > LATE_SECONDS,
    standing,
    plan,
    held,
  };
}

export function latenessText(seconds: number): string {
  const halves = Math.round(Math.abs(seconds) / 30);
  if (halves === 0) return 'on time';

  return `${Math.floor(halves / 2) || ''}${halves % 2 ? '½' : ''} ${seconds > 0 ? 'late' : 'early'}`;
}

/** What kind of train it is, and its booked path as the buttons to push. */
export function bookedButtons(
  { layout, routes, timetable, bookedPaths }: Chart,
  working: number,
  box = NONE,
): string {
  const { name } = timetable.stock[timetable.workings[working].stock];
  const worked = bookedPaths[working]
    .map((route) => routes[route])
    .filter(
      (route) => isWorked(layout, route) && (box === NONE || layout.signals[route.entrance].box === box),
    );
  const steps = worked.map(({ entrance, exit }, at) => {
    const runsOn = at > 0 && layout.exits[worked[at - 1].exit].signal === entrance;
    const from = runsOn ? '' : `${at > 0 ? ', then ' : ''}${layout.signals[entrance].id}`;

    return `${from} → ${layout.exits[exit].id}`;
  });

  return `${name}. ${steps.length > 0 ? `Booked ${steps.join('')}` : 'It needs no routes set'}.`;
}
