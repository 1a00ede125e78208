/** The trains as a signaller knows them: which berth each is in, how far it is signalled, and what it wants next. */

import { segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { MISSED_CALL, type Journey, type Leg, type RouteLeg, type Stage } from '../plan/journey.ts';
import type { Way } from '../plan/network.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { isLastCall, legAhead } from '../railway/trains/calls.ts';
import { distanceToBerth, stockOf, wayAhead } from '../railway/trains/path.ts';
import { isPortion, joinedWorking } from '../railway/trains/workings.ts';
import { FORESIGHT } from './approaches.ts';
import { tracksUnder, type Waiting } from './way-out.ts';

/** Seconds that a stop costs, beyond its booked time. */
export const STOP_ALLOWANCE = 50;

export interface Prospect {
  train: Train;
  journey: Journey;
  /** Where its authority ends, or where it will want its next route from. */
  stage: Stage;
  /** The routes that are set for it beyond its berth, automatic ones included. */
  routes: number[];
  /** The courses from its tail to there. */
  courses: number[];
  /** The time of day at which it could be there, and at which it could leave the last call before. */
  eta: number;
  readyAt: number;
  /** Another train is ahead of it, or it must turn back first; so no route is wanted yet. */
  waits: boolean;
  /** Its next route is set, but not for it, and leads nowhere that it should go. */
  misrouted: boolean;
}

export function prospectOf(railway: Railway, train: Train, occupiedBerths: Map<number, Train>): Prospect {
  const { layout, tables, state, journeys } = railway;
  const journey = journeys.of[train.working];
  const way = wayAhead(railway, train);
  const leg = legAhead(railway, train, way);
  const { call } = state.workings[train.working];
  const prospect: Prospect = {
    train,
    journey,
    stage: leg.to,
    routes: [],
    courses: train.path.slice(0, -1),
    eta: railway.time,
    readyAt: railway.time,
    waits: occupiedBerths.get(way.exit) !== train || isPortion(railway, train) || train.loose,
    misrouted: false,
  };

  if (train.stop && train.stop.readyAt !== NEVER) {
    prospect.eta = prospect.readyAt =
      railway.time + Math.max(0, train.stop.readyAt - state.tick) * TICK_SECONDS;
  }

  const made = train.stop && train.stop.readyAt !== NEVER && !isLastCall(railway, train) ? call + 1 : call;
  extend(railway, prospect, way, leg, made, train.head);

  while (!prospect.waits && !journey.isOver(prospect.stage) && prospect.routes.length < FORESIGHT) {
    const signal = layout.exits[prospect.stage.exit]?.signal ?? NONE;
    const route = signal === NONE ? NONE : state.signals[signal].route;
    if (route === NONE || state.routes[route].phase !== 'set' || state.routes[route].used) break;

    const next = journey.take(route, prospect.stage.call);
    if (next.cost >= (journey.legsFrom(prospect.stage)[0]?.cost ?? 0) + MISSED_CALL / 2) {
      prospect.misrouted = true;
      break;
    }

    prospect.routes.push(route);
    prospect.waits = occupiedBerths.has(tables.routes[route].exit);
    extend(railway, prospect, journeys.network.ways[route], next, prospect.stage.call, 0);
  }

  return prospect;
}

/** The prospect as it would be with this route set too. */
export function signalledOn(railway: Railway, prospect: Prospect, leg: RouteLeg): Prospect {
  const further = { ...prospect, routes: [...prospect.routes, leg.route], courses: [...prospect.courses] };

  extend(railway, further, railway.journeys.network.ways[leg.route], leg, prospect.stage.call, 0);

  return further;
}

export const signalledAlong = (railway: Railway, prospect: Prospect, legs: RouteLeg[]): Prospect =>
  legs.reduce((further, leg) => signalledOn(railway, further, leg), prospect);

/** Takes the prospect along a way, of which the train has already covered `behind`. */
function extend(
  railway: Railway,
  prospect: Prospect,
  way: Way,
  leg: Leg,
  fromCall: number,
  behind: number,
): void {
  const { layout, timetable } = railway;
  const { maxSpeed } = stockOf(railway, prospect.train);
  const { calls } = timetable.workings[prospect.train.working];

  let covered = behind;

  for (const course of way.courses) {
    const { length, limit: speed } = layout.segments[segmentOf(course)];

    prospect.eta += Math.max(0, length - covered) / Math.min(maxSpeed, speed);
    prospect.courses.push(course);
    covered = 0;
  }

  for (let call = Math.max(fromCall, leg.firstCall); call < leg.to.call; call++) {
    const { stops, depart } = calls[call];
    if (stops) prospect.eta = prospect.readyAt = Math.max(prospect.eta + STOP_ALLOWANCE, depart ?? 0);
  }

  prospect.stage = leg.to;
  prospect.waits ||= leg.turnsAt !== NONE;
}

/** For each exit that trains are making for, the one nearest to it. */
export function firstInEachBerth(railway: Railway): Map<number, Train> {
  const first = new Map<number, Train>();

  for (const train of railway.state.trains) {
    const rival = first.get(train.berth);
    if (!rival || distanceToBerth(railway, train) < distanceToBerth(railway, rival))
      first.set(train.berth, train);
  }

  return first;
}

export function asWaiting(railway: Railway, { train, journey, stage, courses }: Prospect): Waiting {
  const { length } = stockOf(railway, train);

  return {
    journey,
    stage,
    length,
    tracks: tracksUnder(railway, courses, length),
    course: courses.at(-1)!,
    joins: joinedWorking(railway, train),
  };
}
