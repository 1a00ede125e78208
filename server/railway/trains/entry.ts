/** Trains come on to the railway only when it is safe: at an edge by a route of their own, or in a free platform. */

import { ON_SIGHT } from '../../../shared/authority.ts';
import { NONE } from '../../../shared/layout.ts';
import { placeName } from '../../../shared/timetable.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { tracksOf } from '../../plan/routes/ways.ts';
import { book, type Booking } from '../interlocking/availability.ts';
import { refusalFor, type Obstacle } from '../interlocking/obstacles.ts';
import { enter } from '../interlocking/passage.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { beginRelease } from '../interlocking/sectional-release.ts';
import { mayClear } from '../interlocking/signal-controls.ts';
import { isObstacle, occupiedTrackOf } from '../interlocking/swinging-overlap.ts';
import { refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { findBerth } from './authority.ts';
import { asGripAllows, easySpeed } from './braking-curve.ts';
import { lookAhead } from './lookout.ts';
import { stockOf } from './path.ts';
import { putOnRailway, roomInPlatform, type Standing } from './placing.ts';

/** `by` is a route from the working's edge, or the course of a stopping mark at its station. */
export function admit(railway: Railway, working: number, by: number): Refusal | undefined {
  const outcome = considerAdmitting(railway, working, by);
  if ('text' in outcome) return outcome;

  if ('path' in outcome) {
    placeInPlatform(railway, working, outcome);
  } else {
    lockRoute(railway, outcome);
    Object.assign(railway.state.workings[working], { status: 'admitted', entry: by });
    railway.admitted.push(working);
    railway.admitted.sort((a, b) => a - b);
  }

  return undefined;
}

/** What admitting the train would do, or why it must wait. */
export function considerAdmitting(
  railway: Railway,
  working: number,
  by: number,
): Booking | Standing | Refusal {
  const { timetable, journeys, state } = railway;
  const { headcode, calls, formedFrom } = timetable.workings[working];
  const { status, dueAt } = state.workings[working];
  const atEdge = calls[0].place.kind === 'edge';
  const journey = journeys.of[working];
  const known = atEdge
    ? journey.entries().some((it) => it.route === by)
    : journey.starts().some((it) => it.course === by);

  if (status !== 'due' || state.tick < dueAt || formedFrom.length > 0 || !known) {
    return refusal('not-due', `${headcode} is not waiting to come in that way.`);
  }

  const outcome = atEdge ? wayIn(railway, by) : roomInPlatform(railway, working, by);

  return isObstacle(outcome) ? refusalFor(railway, outcome) : outcome;
}

function wayIn(railway: Railway, index: number): Booking | Obstacle {
  const { layout, tables, state, journeys } = railway;
  const route = tables.routes[index];
  const [first] = route.courses;

  // Even with no track to show it, the box beyond the edge knows of the last train that it sent.
  const rival = journeys.network.entries.find((other) => {
    const { phase, released } = state.routes[other];
    return tables.routes[other].courses[0] === first && phase !== 'free' && released === 0;
  });
  if (rival !== undefined) return { kind: 'way-in', claim: tables.routes[rival].sections[0] };

  const track = tracksOf(layout, route.courses).find((it) => state.tracks[it].occupied);
  if (track !== undefined) return { kind: 'occupied', track };

  const booking = book(railway, index);
  const inOverlap =
    isObstacle(booking) || booking.overlap === NONE
      ? NONE
      : occupiedTrackOf(railway, route.overlaps[booking.overlap]);

  return inOverlap === NONE ? booking : { kind: 'occupied', track: inOverlap };
}

/** Brings in the trains whose ways in now lie ready. */
export function letTrainsIn(railway: Railway): void {
  const { admitted, state } = railway;

  for (let at = admitted.length - 1; at >= 0; at--) {
    const working = admitted[at];
    if (!mayClear(railway, state.workings[working].entry)) continue;

    admitted.splice(at, 1);
    runIn(railway, working, state.workings[working].entry);
  }
}

function runIn(railway: Railway, working: number, index: number): void {
  const { layout, tables, timetable, state } = railway;
  const route = tables.routes[index];
  const { calls, stock } = timetable.workings[working];
  const firstSignal = route.distants[0] ?? layout.exits[route.exit].signal;
  const train = putOnRailway(railway, working, {
    path: [route.courses[0]],
    head: 0,
    tail: -timetable.stock[stock].length,
  });

  Object.assign(state.workings[working], { call: 1, late: railway.time - calls[0].depart! });
  train.authority = route.class === 'shunt' ? 'shunt' : 'main';

  // The signals beyond the edge have told the driver what to expect of the first one here.
  train.lastAspect = firstSignal === NONE ? 'green' : state.signals[firstSignal].aspect;

  const most = train.authority === 'shunt' ? Math.min(ON_SIGHT, train.limit) : train.limit;
  train.speed = easySpeed(
    asGripAllows(stockOf(railway, train), state.weather.rail),
    lookAhead(railway, train).targets,
    most - 0.5,
  );
  if (train.speed > 0) Object.assign(train, { brake: 0, brakeForce: 0, stoodSince: NEVER });

  enter(railway, index, true);
  beginRelease(railway, index);
  announce(railway, train, `has entered from ${placeName(railway.layout, calls[0])}`);
}

function placeInPlatform(railway: Railway, working: number, { platform, ...standing }: Standing): void {
  const train = putOnRailway(railway, working, standing);
  const where = placeName(railway.layout, railway.timetable.workings[working].calls[0]);

  train.stop = { platform, readyAt: NEVER };
  announce(railway, train, `is in platform ${railway.layout.platforms[platform].id} at ${where}`);
}

function announce(railway: Railway, train: Train, what: string): void {
  findBerth(railway, train);
  railway.report('train-entered', `${railway.timetable.workings[train.working].headcode} ${what}.`, [
    trainThing(train),
  ]);
}
