/** A train's progress through its timetable: arriving, station work and leaving. */

import { isOff } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import { placeName, platformsFor, type Call } from '../../../shared/timetable.ts';
import { seconds } from '../../../shared/units.ts';
import type { Leg } from '../../plan/journey.ts';
import type { Way } from '../../plan/network.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { nextRandom, randomBetween } from '../random.ts';
import { hasCome, NEVER, type Train } from '../state.ts';
import { headCourse, isYard, platformAtHead, stockOf, trainAhead, wayAhead } from './path.ts';
import { endWorking, isPortion, partnerOf, sendToDepot } from './workings.ts';

/** Seconds of station work: the least, and how much longer it may take. */
const DWELL = 20;
const DWELL_SPREAD = 10;

/** Seconds from arriving at the end of a working until the train is ready for its next, or for the depot. */
const TURN_ROUND = 60;

/** Metres. */
const CLOSE_BEHIND = 20;
const PLATFORM_END = 100;

/** From the doors shutting to the guard's signal. */
const GUARD = seconds(2);

export const callOf = ({ timetable, state }: Railway, train: Train): Call | undefined =>
  timetable.workings[train.working].calls[state.workings[train.working].call];

export const isLastCall = ({ timetable, state }: Railway, train: Train): boolean =>
  state.workings[train.working].call >= timetable.workings[train.working].calls.length - 1;

export const isReady = ({ state }: Railway, { stop }: Train): boolean =>
  stop !== null && hasCome(state, stop.readyAt);

/** Whether it has passengers to set down or take up where it stands. */
export const hasDoorsToWork = (railway: Railway, train: Train): boolean =>
  train.stop !== null && stockOf(railway, train).passenger && !isYard(railway.layout, train.stop.platform);

/** The signal at the end of the train's platform, if it is against the train; or NONE. */
export function starterAtDanger({ layout, state }: Railway, { stop, berth, mayPass }: Train): number {
  const signal = layout.exits[berth]?.signal ?? NONE;
  if (!stop || signal === NONE || signal === mayPass || isOff(state.signals[signal].aspect)) return NONE;

  const { line, from, to } = layout.platforms[stop.platform];
  const { line: signalLine, position, yellow } = layout.signals[signal];

  return signalLine === line && !yellow && position >= from - PLATFORM_END && position <= to + PLATFORM_END
    ? signal
    : NONE;
}

export const hasRightAway = (railway: Railway, train: Train): boolean =>
  isReady(railway, train) &&
  !isLastCall(railway, train) &&
  !train.doorsOpen &&
  starterAtDanger(railway, train) === NONE &&
  (train.doorsShutAt === NEVER || railway.state.tick >= train.doorsShutAt + GUARD);

/** Whether it has ended a working that is booked to be divided. */
export const isDueToDivide = (railway: Railway, train: Train): boolean =>
  isLastCall(railway, train) &&
  isReady(railway, train) &&
  railway.timetable.workings[train.working].forms.length > 1;

/** The train's best way on from where it is, as far as the exit that it is making for. */
export function legAhead(railway: Railway, train: Train, way = wayAhead(railway, train)): Leg {
  const journey = railway.journeys.of[train.working];
  const { call } = railway.state.workings[train.working];

  if (!train.stop) return journey.along(way, call);

  return isLastCall(railway, train) ? journey.along(way, call + 1) : journey.departing(way, call);
}

export function workCalls(railway: Railway, train: Train): void {
  const call = callOf(railway, train);
  if (call?.place.kind !== 'station') return;

  if (isPortion(railway, train)) {
    if (railway.state.workings[train.working].status === 'finished') sendToDepot(railway, train);
  } else if (train.stop) {
    standAtCall(railway, train, call, train.stop);
  } else if (call.stops ? train.speed === 0 : railway.state.tick % 5 === 0) {
    const platform = platformReached(railway, train, call.place.index);
    if (platform === NONE) return;

    noteLateness(railway, train, call.arrive);
    if (call.stops) arrive(railway, train, call, platform);
    else railway.state.workings[train.working].call++;
  }
}

/** A train that has come up behind the one that it is to join has arrived, even if that fills the platform. */
function platformReached(railway: Railway, train: Train, station: number): number {
  const { layout, timetable, state } = railway;
  const platform = platformAtHead(layout, train, station);
  const { calls } = timetable.workings[train.working];

  if (platform !== NONE)
    return platformsFor(layout, calls, state.workings[train.working].call).includes(platform)
      ? platform
      : NONE;
  if (train.speed > 0 || !isLastCall(railway, train)) return platform;

  const partner = partnerOf(railway, train);

  return partner && trainAhead(railway, train, CLOSE_BEHIND)?.other === partner
    ? partner.stop!.platform
    : NONE;
}

function noteLateness(railway: Railway, train: Train, booked: number | null): void {
  if (booked !== null) railway.state.workings[train.working].late = railway.time - booked;
}

function arrive(railway: Railway, train: Train, call: Call, platform: number): void {
  const where = `${placeName(railway.layout, call)}, platform ${railway.layout.platforms[platform].id}`;

  train.stop = { platform, readyAt: NEVER };
  railway.report('train-arrived', `${headcodeOf(railway, train)} has arrived at ${where}.`, [
    trainThing(train),
  ]);
}

function standAtCall(railway: Railway, train: Train, call: Call, stop: NonNullable<Train['stop']>): void {
  const { state } = railway;
  const last = isLastCall(railway, train);

  if (train.speed > 0) {
    if (!last && isReady(railway, train)) depart(railway, train, call);
    else if (!besidePlatform(railway, train, stop.platform)) leaveTooSoon(railway, train, call);
    return;
  }

  if (stop.readyAt === NEVER) {
    const passenger = hasDoorsToWork(railway, train);
    if (passenger && !train.doorsOpen) return;

    const work = last ? TURN_ROUND : passenger ? DWELL + randomBetween(state.random, 0, DWELL_SPREAD) : 0;
    const booked = last || call.depart === null ? 0 : railway.tickAt(call.depart);

    stop.readyAt = Math.max(state.tick + seconds(work), booked) + train.detained;
    if (passenger && !last) stop.readyAt += overstay(railway);
    train.detained = 0;
  } else if (last && isReady(railway, train) && !isDueToDivide(railway, train)) {
    endWorking(railway, train);
  }
}

/** Cubed, so that most calls are nearly to time and a few are properly long. */
const overstay = ({ map: { dwellLateness }, state }: Railway): number =>
  dwellLateness ? seconds(dwellLateness * nextRandom(state.random) ** 3) : 0;

function besidePlatform({ layout }: Railway, train: Train, platform: number): boolean {
  const { line, from, to } = layout.platforms[platform];

  return (
    platformAtHead(layout, train) === platform ||
    (train.speed < 1 &&
      train.path.some((course) => {
        const segment = layout.segments[course >> 1];
        return segment.line === line && segment.from < to && segment.to > from;
      }))
  );
}

function depart(railway: Railway, train: Train, call: Call): void {
  noteLateness(railway, train, call.depart);
  train.stop = null;
  railway.state.workings[train.working].call++;
  railway.report(
    'train-departed',
    `${headcodeOf(railway, train)} has left ${placeName(railway.layout, call)}.`,
    [trainThing(train)],
  );
}

function leaveTooSoon(railway: Railway, train: Train, call: Call): void {
  const text = `${headcodeOf(railway, train)} left ${placeName(railway.layout, call)} before it was ready.`;

  train.stop = null;
  if (!isLastCall(railway, train)) railway.state.workings[train.working].call++;
  railway.report('call-missed', text, [trainThing(train)]);
}

/** On passing a signal: any calls that can no longer be made are given up, so that the rest can be. */
export function giveUpMissedCalls(railway: Railway, train: Train, way: Way): void {
  const working = railway.state.workings[train.working];
  const { calls, headcode } = railway.timetable.workings[train.working];
  if (train.stop || working.status !== 'running') return;

  const { firstCall, cost } = railway.journeys.of[train.working].along(way, working.call);

  for (; working.call < firstCall && cost < Infinity; working.call++) {
    const call = calls[working.call];
    if (call.stops)
      railway.report('call-missed', `${headcode} misses its call at ${placeName(railway.layout, call)}.`, [
        trainThing(train),
      ]);
  }
}

/** The head has reached the edge of the map, which is where a working that ends there is timed. */
export function reachEdge(railway: Railway, train: Train): void {
  const { layout, timetable, state } = railway;
  const working = state.workings[train.working];
  const last = timetable.workings[train.working].calls.at(-1)!;
  const end = layout.ends[headCourse(train)];

  if (train.loose) return;

  working.completed = last.place.kind === 'edge' && end.kind === 'edge' && end.edge === last.place.index;
  if (working.completed) noteLateness(railway, train, last.arrive ?? last.depart);
}
