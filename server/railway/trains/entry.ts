/** Trains come on to the railway only when it is safe: at an edge by a route of their own, or in a free platform. */

import { isOff } from '../../../shared/aspects.ts';
import { lengthOf, opposite, segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { FULL_SERVICE } from '../../../shared/stock.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import { tracksOf } from '../../plan/routes/ways.ts';
import { occupy, readTrack } from '../equipment/tracks.ts';
import { book, type Booking } from '../interlocking/availability.ts';
import { refusalFor, type Obstacle } from '../interlocking/obstacles.ts';
import { enter } from '../interlocking/passage.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { isAutomatic, isHeld } from '../interlocking/route-state.ts';
import { beginRelease } from '../interlocking/sectional-release.ts';
import { mayClear } from '../interlocking/signal-controls.ts';
import { isObstacle, occupiedTrackOf } from '../interlocking/swinging-overlap.ts';
import { isClear } from '../interlocking/track-controls.ts';
import { placeName, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { findBerth } from './authority.ts';
import { quietAws } from './aws.ts';
import { easySpeed } from './braking-curve.ts';
import { lookAhead, ON_SIGHT } from './lookout.ts';
import { lowestLimit, nextCourse, stockOf } from './path.ts';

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

type Standing = Pick<Train, 'path' | 'head' | 'tail'> & { platform: number };

/** What admitting the train would do, or why it must wait. */
export function considerAdmitting(
  railway: Railway,
  working: number,
  by: number,
): Booking | Standing | Refusal {
  const { timetable, journeys, state } = railway;
  const { headcode, calls, previous } = timetable.workings[working];
  const { status, dueAt } = state.workings[working];
  const atEdge = calls[0].place.kind === 'edge';
  const journey = journeys.of[working];
  const known = atEdge
    ? journey.entries().some((it) => it.route === by)
    : journey.starts().some((it) => it.course === by);

  if (status !== 'due' || state.tick < dueAt || previous !== NONE || !known) {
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

function roomInPlatform(railway: Railway, working: number, mark: number): Standing | Obstacle {
  const { layout, tables, timetable, state, wiring } = railway;
  const { calls, stock } = timetable.workings[working];
  const platform = layout.stations[calls[0].place.index].platforms.find((it) =>
    layout.platforms[it].marks.some(({ course }) => course === mark),
  )!;
  const head = layout.platforms[platform].marks.find(({ course }) => course === mark)!.offset;
  const path = [mark];
  let tail = head - timetable.stock[stock].length;

  while (tail < 0) {
    const end = layout.ends[opposite(path[0])];
    const behind = nextCourse(railway, opposite(path[0]));
    const points = 'points' in end ? state.points[end.points] : undefined;

    // A train that is longer than its platform may hang over points only if they lie still, and lie for it.
    if (
      'points' in end &&
      (points!.lie !== points!.called || (end.kind === 'trailing' && points!.lie !== end.lie))
    ) {
      return { kind: 'overhang', points: end.points };
    }
    if (behind === NONE) break;

    path.unshift(opposite(behind));
    tail += lengthOf(layout, behind);
  }

  const tracks = tracksOf(layout, path);
  const taken = tracks.find((track) => state.tracks[track].occupied);
  if (taken !== undefined) return { kind: 'occupied', track: taken };
  if (path.some((course) => railway.trainsOn[segmentOf(course)].length > 0))
    return { kind: 'platform-taken', platform };

  // Appearing on a track that a signal proves would put that back in front of whatever is coming.
  for (const index of tracks.flatMap((track) => wiring.routesByTrack[track])) {
    const route = tables.routes[index];
    const held = claimsOf(route).find(
      (claim) =>
        isHeld(state, claim) && tracksOf(layout, claim.courses).some((track) => tracks.includes(track)),
    );
    const flanked =
      state.routes[index].phase === 'set' && route.flankTracks.some(({ track }) => tracks.includes(track));
    const claim = held ?? (flanked ? route.sections[0] : undefined);
    if (!claim) continue;
    if (!isAutomatic(railway, route)) return { kind: 'way-in', claim };

    const coming = route.approach.find((control) => !isClear(state, control));
    const inSection = route.provedTracks.find((track) => state.tracks[track].occupied);
    const track = inSection ?? (isOff(state.signals[route.entrance].aspect) ? coming?.track : undefined);
    if (track !== undefined) return { kind: 'occupied', track };
  }

  return { path, head, tail, platform };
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
  train.speed = easySpeed(stockOf(railway, train), lookAhead(railway, train).targets, most - 0.5);
  if (train.speed > 0) Object.assign(train, { brake: 0, brakeForce: 0, stoodSince: NEVER });

  enter(railway, index, true);
  beginRelease(railway, index);
  announce(railway, train, `has entered from ${placeName(railway, calls[0])}`);
}

function placeInPlatform(railway: Railway, working: number, { platform, ...standing }: Standing): void {
  const train = putOnRailway(railway, working, standing);
  const where = placeName(railway, railway.timetable.workings[working].calls[0]);

  train.stop = { platform, readyAt: NEVER };
  announce(railway, train, `is in platform ${railway.layout.platforms[platform].id} at ${where}`);
}

function announce(railway: Railway, train: Train, what: string): void {
  findBerth(railway, train);
  railway.report('train-entered', `${railway.timetable.workings[train.working].headcode} ${what}.`, [
    trainThing(train),
  ]);
}

function putOnRailway(
  railway: Railway,
  working: number,
  { path, head, tail }: Omit<Standing, 'platform'>,
): Train {
  const { layout, timetable, state } = railway;
  const { id, stock } = timetable.workings[working];
  const train: Train = {
    id,
    working,
    stock,
    path,
    head,
    tail,
    forwards: true,
    speed: 0,
    acceleration: 0,
    odometer: 0,
    limit: 0,
    stoodSince: state.tick,
    wrecked: false,
    power: 0,
    brake: FULL_SERVICE,
    reverser: 'forward',
    brakeForce: 1,
    doorsOpen: false,
    horn: false,
    aws: quietAws(),
    authority: 'draw-up',
    mayPass: NONE,
    lastSignal: NONE,
    lastAspect: 'red',
    berth: NONE,
    stop: null,
  };

  train.limit = lowestLimit(railway, train);
  state.trains.push(train);
  state.workings[working].status = 'running';
  railway.trainById.set(id, train);

  for (const course of path) occupy(railway, segmentOf(course), train);

  // The next command in this tick must already find the tracks occupied.
  for (const track of tracksOf(layout, path)) readTrack(railway, track);

  return train;
}
