/** Where each train will go and when, as a signalman reckons it from the timetable and the news from other boxes. */

import { segmentOf } from '../../shared/courses.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import type { RouteLeg, Stage } from '../plan/journey.ts';
import type { Railway } from '../railway/railway.ts';
import { STOP_ALLOWANCE, type Prospect } from './traffic.ts';

/** Trains are looked for this many seconds before they come on to the map. */
const NOTICE = 20 * 60;

const MOST_LEGS = 40;

/** The times of day at which a train's front could be at each end of a route. */
export interface Timing {
  leg: RouteLeg;
  from: number;
  to: number;
}

export interface Forecast {
  working: number;
  /** Undefined until it is on the map. */
  prospect: Prospect | undefined;
  /** From where its authority ends. */
  timings: Timing[];
}

/** Takes the `first` legs given, and then the best. */
export function timingsFrom(
  { layout, tables, timetable, journeys }: Railway,
  working: number,
  start: { stage: Stage; eta: number },
  first: RouteLeg[] = [],
): Timing[] {
  const { calls, stock } = timetable.workings[working];
  const timings: Timing[] = [];
  let { stage, eta } = start;

  while (timings.length < MOST_LEGS) {
    const leg = first[timings.length] ?? journeys.of[working].legsFrom(stage).at(0);
    if (!leg) break;

    const from = eta;

    for (const course of tables.routes[leg.route].courses) {
      const { length, limit } = layout.segments[segmentOf(course)];
      eta += length / Math.min(limit, timetable.stock[stock].maxSpeed);
    }
    for (const { stops, depart } of calls.slice(leg.firstCall, leg.to.call))
      if (stops) eta = Math.max(eta + STOP_ALLOWANCE, depart ?? 0);

    timings.push({ leg, from, to: eta });
    stage = leg.to;
  }

  return timings;
}

export function forecastsOf(railway: Railway, prospects: Prospect[]): Forecast[] {
  const { timetable, state, journeys } = railway;
  const forecasts = prospects
    .filter(({ train }) => !train.loose && !train.wrecked)
    .map((prospect): Forecast => {
      const { working } = prospect.train;

      return { working, prospect, timings: timingsFrom(railway, working, prospect) };
    });

  state.workings.forEach(({ status, dueAt }, working) => {
    const wait = Math.max(0, dueAt - state.tick) * TICK_SECONDS;
    const { calls, formedFrom } = timetable.workings[working];
    if ((status !== 'due' && status !== 'admitted') || formedFrom.length > 0 || wait > NOTICE) return;

    const journey = journeys.of[working];
    const [entry] = calls[0].place.kind === 'edge' ? journey.entries() : [];
    const stage = (entry ?? journey.starts().at(0))?.to;
    if (!stage) return;

    const timings = timingsFrom(railway, working, { stage, eta: railway.time + wait }, entry ? [entry] : []);

    forecasts.push({ working, prospect: undefined, timings });
  });

  return forecasts;
}
