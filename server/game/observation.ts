/** Reads the railway's state as the records that panels and cabs are drawn from. */

import { isMainProceed, isOff } from '../../shared/aspects.ts';
import { headingOf, lengthOf, opposite, segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type * as observed from '../../shared/observed.ts';
import { claimsOf } from '../plan/routes/claims.ts';
import type { Route } from '../plan/tables.ts';
import { tokenOf, tokenWanted } from '../railway/boxes/key-token.ts';
import { plungerAt } from '../railway/boxes/working.ts';
import { boxOver } from '../railway/calls/speech.ts';
import { crankHandleIsOut, isSecured } from '../railway/equipment/points.ts';
import { isLocked } from '../railway/interlocking/points-locking.ts';
import { isAutomatic, isHeld } from '../railway/interlocking/route-state.ts';
import { crewWork } from '../railway/lineside/ground-frames.ts';
import { isDark } from '../railway/lineside/remotes.ts';
import { readyToStartAt, telephoningFrom } from '../railway/lineside/waiting.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { signalHolding } from '../railway/trains/authority.ts';
import { awsIsBraking, bellRings, hornSounds, tpwsIsBraking } from '../railway/trains/aws.ts';
import { isReady } from '../railway/trains/calls.ts';
import { lampIsOut } from './box-observation.ts';
import { DARK_POINTS, DARK_SIGNAL } from './dark-indications.ts';
import { latenessOf } from './delays.ts';
import type { Game } from './game.ts';
import { stationWork, whyItStands, whyItWaits } from './standing.ts';

const HALF_MINUTE = 30;

export const trackIndication = ({ railway }: Game, track: number): observed.TrackIndication => ({
  occupied: railway.state.tracks[track].occupied && !isDark(railway, 'tracks', track),
});

export function segmentIndications({ railway }: Game): observed.SegmentIndication[] {
  const { layout, tables, state } = railway;
  const segments = layout.segments.map((): observed.SegmentIndication => ({ locked: '', overlap: false }));

  tables.routes.forEach((route, index) => {
    if (state.routes[index].phase === 'free' || isAutomatic(railway, route)) return;

    for (const claim of claimsOf(route).filter((it) => isHeld(state, it))) {
      // The way in from an edge is lit only where it holds something that the signaller might want.
      if (route.entrance === NONE && claim.points.length + claim.opposing.length === 0) continue;

      for (const course of claim.courses) {
        if (isDark(railway, 'tracks', layout.segments[segmentOf(course)].track)) continue;

        const segment = segments[segmentOf(course)];

        segment.overlap = claim.kind === 'overlap' && (segment.locked === '' || segment.overlap);
        segment.locked = headingOf(course);
      }
    }
  });

  return segments;
}

export function signalIndication({ railway }: Game, signal: number): observed.SignalIndication {
  const { layout, tables, state } = railway;
  const { route, auto, collar } = state.signals[signal];
  const controlled = route !== NONE && layout.signals[signal].type !== 'auto';
  const isReleasing = (it: number) => state.routes[it].phase === 'releasing';
  const routesTo = tables.routesTo[layout.exitAt[layout.signals[signal].course]] ?? [];
  const indication = {
    lamp: lampOf(railway, signal),
    route: controlled ? route : NONE,
    used: controlled && state.routes[route].used && !auto,
    auto,
    collar,
    holding:
      tables.routesFrom[signal].some(isReleasing) ||
      routesTo.some((it) => isReleasing(it) && isWayInOverPoints(tables.routes[it])),
  };

  return isDark(railway, 'signals', signal) ? { ...indication, ...DARK_SIGNAL } : indication;
}

const isWayInOverPoints = ({ entrance, sections }: Route): boolean =>
  entrance === NONE && sections.some(({ points }) => points.length > 0);

function lampOf({ layout, state }: Railway, signal: number): observed.SignalIndication['lamp'] {
  const { aspect, route, replaced } = state.signals[signal];
  const { type } = layout.signals[signal];

  if (type === 'auto') return replaced ? 'on' : 'blank';
  if (type === 'distant') return 'blank';
  if (isOff(aspect)) return isMainProceed(aspect) ? 'off' : 'shunt-off';
  if (route !== NONE && state.routes[route].phase === 'timing') return 'timing';

  return aspect === 'dark' ? 'blank' : 'on';
}

export function pointsIndication({ railway }: Game, points: number): observed.PointsIndication {
  const { detected, called, key, collar } = railway.state.points[points];

  return {
    detected,
    called,
    key,
    collar,
    locked: isLocked(railway, points),
    crankHandleOut: crankHandleIsOut(railway, points),
    secured: isSecured(railway, points),
    release: railway.state.points[points].release,
    ...(isDark(railway, 'points', points) && DARK_POINTS),
  };
}

export const berthIndications = ({ railway }: Game): observed.BerthIndication[] =>
  railway.state.berths.map(([headcode = '', ...behind], exit) => ({
    headcode,
    queued: behind.join(', '),
    collar: railway.state.collaredExits.includes(exit),
  }));

export const alarmIndications = ({ railway }: Game): observed.AlarmIndication[] =>
  railway.state.alarms.map(({ box, text, acknowledged }) => ({ box, text, acknowledged }));

export const jobIndications = ({ railway }: Game): observed.JobIndication[] =>
  railway.state.jobs.map(({ box, name, arrivesAt }) => ({ box, name, arrivesAt }));

export type Dormancy = 'to-come' | 'over' | undefined;

/** For as long as a working stays dormant in one way, its indication stays the same. */
export function dormancyOf({ railway }: Game, working: number): Dormancy {
  const { status, dueAt, call, late } = railway.state.workings[working];
  if (status === 'finished') return 'over';

  const untouched = status === 'due' && call === 0 && late === 0 && railway.state.tick < dueAt;

  return untouched && latenessOf(railway, working, undefined) === 0 ? 'to-come' : undefined;
}

export function workingIndication(game: Game, working: number): observed.WorkingIndication {
  const { railway } = game;
  const { timetable, state } = railway;
  const { status, call, dueAt } = state.workings[working];
  const { formedFrom } = timetable.workings[working];
  const train =
    status === 'running' ? state.trains.find((it) => it.working === working && !it.loose) : undefined;
  const outside = status === 'due' || status === 'admitted';
  const waiting = outside && formedFrom.length === 0 && state.tick >= dueAt;
  const late = latenessOf(railway, working, train);

  return {
    status: outside ? (waiting ? 'waiting' : 'due') : status,
    train: train?.id ?? '',
    call,
    late: Math.trunc(late / HALF_MINUTE) * HALF_MINUTE || 0,
    berth: train?.berth ?? NONE,
    standing: train ? whyItStands(railway, train) : waiting ? whyItWaits(railway, working) : '',
    plan: train ? game.counsel.planFor(train) : '',
    held:
      train !== undefined &&
      train.speed === 0 &&
      !train.wrecked &&
      train.mayPass === NONE &&
      train.word.authorisedAt === NEVER &&
      (!train.stop || isReady(railway, train)) &&
      (train.authority === 'none' || signalHolding(railway, train) !== NONE),
    box: train ? boxOver(railway, train) : NONE,
    calling: train !== undefined && train.word.calledAt !== NEVER,
    telephone: train ? telephoningFrom(railway, train) : NONE,
    readyAt: train ? readyToStartAt(railway, train) : NONE,
    stopped: train !== undefined && train.word.stoppedAt !== NEVER,
  };
}

export function signalSight({ railway }: Game, signal: number): observed.SignalSight {
  const { aspect, indicated } = railway.state.signals[signal];

  return { aspect, indicated, lampOut: lampIsOut(railway, signal) };
}

export const pointsSight = ({ railway }: Game, points: number): observed.PointsSight => ({
  lie: railway.state.points[points].lie,
});

export function trainSight({ railway }: Game, id: string): observed.TrainSight {
  const train = railway.trainById.get(id)!;
  const { working, forwards, path, odometer, doorsOpen, horn, wrecked, share, loose, tailLamp, hotBox } =
    train;
  const signed = (value: number) => (forwards || value === 0 ? value : -value);

  return {
    working,
    stock: train.stock,
    parts: (forwards ? train.parts : train.parts.toReversed()).join(),
    path: (forwards ? path : path.map(opposite).reverse()).join(),
    offset: forwards ? train.head : lengthOf(railway.layout, path[0]) - train.tail,
    speed: signed(train.speed),
    acceleration: signed(train.acceleration),
    odometer,
    tick: railway.state.tick,
    doorsOpen,
    horn,
    wrecked,
    share,
    loose,
    tailLamp,
    hotBox,
  };
}

export function deskSight({ railway }: Game, id: string): observed.DeskSight {
  const { state } = railway;
  const train = railway.trainById.get(id)!;
  const { power, brake, reverser, brakeForce, limit, wheels } = train;

  return {
    power,
    brake,
    reverser,
    brakeForce,
    awsSound: hornSounds(state, train) ? 'horn' : bellRings(state, train) ? 'bell' : '',
    sunflower: train.aws.sunflower,
    awsBraking: awsIsBraking(state, train),
    limit,
    awsFailed: train.aws.failed && hornSounds(state, train),
    awsIsolated: train.aws.isolated,
    tpwsBraking: tpwsIsBraking(train),
    tpwsAcknowledged: train.aws.tripAcknowledged,
    authority: train.authority,
    wheels,
    station: stationWork(railway, train),
    authorised: train.mayPass !== NONE,
    mustRepeat: train.word.authorisedAt !== NEVER,
    passing: train.word.authorisedAt === NEVER ? NONE : train.word.passing,
    cautioned: train.word.cautioned,
    stopped: train.word.stoppedAt !== NEVER,
    failed: train.failed,
    token: tokenOf(railway, train),
    needsToken: tokenWanted(railway, train) !== NONE,
    atPlunger: plungerAt(railway, train) !== NONE,
    groundFrame: crewWork(railway, train)?.step ?? '',
  };
}
