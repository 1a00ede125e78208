/**
 * Ground frames and siding keys. The box gives the release, a train's crew reverses the points and clears the signal
 * that reads over them, and the guard puts all back behind the train. Until the box has it again, its signals stay on.
 */

import { NONE } from '../../../shared/layout.ts';
import { frameName, isReleased, type CrewAction, type FrameRelease } from '../../../shared/lineside.ts';
import type { DeskSight } from '../../../shared/observed.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { capitalised } from '../../../shared/wording.ts';
import { boxPost, say, trainPost } from '../calls/speech.ts';
import { callPoints, crankHandleIsOut, inCorrespondence } from '../equipment/points.ts';
import { book } from '../interlocking/availability.ts';
import { cancel } from '../interlocking/cancelling.ts';
import { refusalFor, type Obstacle } from '../interlocking/obstacles.ts';
import { obstaclesTo } from '../interlocking/points-locking.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { isHeld } from '../interlocking/route-state.ts';
import { isObstacle } from '../interlocking/swinging-overlap.ts';
import { pointsChanged } from '../interlocking/wake.ts';
import { pointsThing, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { isLastCall, isReady, legAhead } from '../trains/calls.ts';
import { distanceToBerth, trainAhead } from '../trains/path.ts';
import { workByItself } from './self-working.ts';

/** Metres from its signal, within which a train's crew can walk to the frame. */
const WALK = 250;

const nameOf = ({ layout }: Railway, points: number): string => frameName(layout.points[points]);

function change(railway: Railway, points: number, release: FrameRelease): void {
  const frame = railway.state.points[points];

  frame.release = release;
  if (release === '' || release === 'returned') frame.crew = null;
  pointsChanged(railway, points);
}

export function lockOn({ tables, state }: Railway, points: number): Obstacle | undefined {
  const lock = tables.locks[points].find(({ claim }) => isHeld(state, claim));

  return lock && { kind: 'lock', points, claim: lock.claim };
}

/** The box's button. */
export function releaseGroundFrame(railway: Railway, points: number, on: boolean): Refusal | undefined {
  const { layout, state, wiring } = railway;
  const { release, crew } = state.points[points];
  const thing = pointsThing(railway, points);
  const name = nameOf(railway, points);

  if (layout.points[points].workedBy === 'box')
    return refusal('not-fitted', `${thing.id} points have no ground frame or siding key.`, thing);
  if (release === 'taken')
    return refusal('ground-frame', `${capitalised(name)} is in use, and has not been given back.`, thing);

  if (on) {
    const lock = lockOn(railway, points);
    if (lock) return refusalFor(railway, lock);
    if (state.points[points].collar)
      return refusal('collared', `There is a reminder collar on the release of ${name}.`, thing);

    const train = railway.trainById.get(crew?.train ?? '');

    change(railway, points, 'given');
    if (train && release === 'asked')
      say(railway, boxPost(railway, layout.points[points].box), trainPost(train), `You have ${name}.`);
  } else if (isReleased(release)) {
    change(railway, points, crew ? 'asked' : '');
    for (const signal of wiring.lineside.semiAutomatics) {
      if (!crew && wiring.routesByPoints[points].includes(wiring.lineside.throughRoute[signal]))
        workByItself(railway, signal);
    }
  }

  return undefined;
}

/** The route that the train needs its crew to set from the signal ahead, until that is set; or NONE. */
export function routeForCrew(railway: Railway, train: Train): number {
  const { state, wiring, journeys } = railway;
  if (train.berth === NONE || !wiring.lineside.leadsToFrame[train.berth] || train.loose) return NONE;

  const { to, turnsAt } = legAhead(railway, train);
  const journey = journeys.of[train.working];
  const route = turnsAt === NONE && !journey.isOver(to) ? journey.legsFrom(to)[0]?.route : undefined;
  if (route === undefined || wiring.lineside.framesOf[route].length === 0) return NONE;

  return state.routes[route].phase === 'set' && !state.routes[route].used ? NONE : route;
}

export interface CrewWork {
  step: Exclude<DeskSight['groundFrame'], ''>;
  route: number;
  points: number;
}

/** What the crew has to do next, if anything. */
export function crewWork(railway: Railway, train: Train): CrewWork | undefined {
  const { state, wiring } = railway;
  const route = routeForCrew(railway, train);
  if (route === NONE) return undefined;
  if (train.stop && (!isReady(railway, train) || isLastCall(railway, train))) return undefined;

  const frames = wiring.lineside.framesOf[route];
  const isOurs = (points: number) => state.points[points].crew?.train === train.id;
  const points = frames.find((it) => !isOurs(it) || state.points[it].detected !== 'R');
  const work = (step: CrewWork['step']) => ({ step, route, points: points ?? frames[0] });
  const distance = distanceToBerth(railway, train);

  if (train.speed > 0 || distance > WALK || trainAhead(railway, train, distance)) return work('stop');
  if (points === undefined) return work('signal');

  const { release, crew, called } = state.points[points];

  if (crew && !isOurs(points)) return work('wait');
  if (release === 'given' || (release === 'taken' && called === 'N')) return work('points');

  return work(release === '' ? 'ask' : 'wait');
}

const NOT_YET: Record<CrewWork['step'], (name: string) => string> = {
  stop: (name) => `Stop at the signal before ${name} first.`,
  ask: (name) => `${capitalised(name)} is locked. Ask the box for its release.`,
  wait: (name) => `Wait for ${name}.`,
  points: (name) => `Reverse the points of ${name} first.`,
  signal: (name) => `The points of ${name} are over. Clear the signal.`,
};

export function workGroundFrame(railway: Railway, train: Train, action: CrewAction): Refusal | undefined {
  const work = crewWork(railway, train);
  if (!work)
    return refusal('not-booked', 'This train has no work at a ground frame here.', trainThing(train));

  const { step, route, points } = work;
  const name = nameOf(railway, points);
  if (step !== action) return refusal('ground-frame', NOT_YET[step](name), pointsThing(railway, points));

  const obstacle = action === 'ask' ? undefined : obstacleTo(railway, work);
  if (obstacle) return refusalFor(railway, obstacle);

  const booking = action === 'signal' ? book(railway, route) : undefined;

  railway.state.points[points].crew = { train: train.id, berth: train.berth };

  if (action === 'ask') {
    change(railway, points, 'asked');
    train.word.spokeAt = railway.state.tick;
    say(
      railway,
      trainPost(train),
      boxPost(railway, railway.layout.points[points].box),
      `Please release ${name}.`,
    );
  } else if (action === 'points') {
    takeFrame(railway, points);
  } else if (booking && !isObstacle(booking)) {
    lockRoute(railway, booking);
  }

  return undefined;
}

export function takeFrame(railway: Railway, points: number): void {
  change(railway, points, 'taken');
  callPoints(railway, points, 'R');
}

/** What keeps the crew from reversing the points, or from clearing the signal. */
export function obstacleTo(railway: Railway, { step, route, points }: CrewWork): Obstacle | undefined {
  if (step !== 'signal')
    return obstaclesTo(railway, { points, lie: 'R' }).find(({ kind }) => kind !== 'ground-frame');

  const other = railway.state.signals[railway.tables.routes[route].entrance].route;
  if (other !== NONE) return { kind: 'excluded', route: other };

  const booking = book(railway, route);

  return isObstacle(booking) ? booking : undefined;
}

/** Once its train has gone on, the guard puts back the signal and then the points, as the locking frees them. */
export function attendFrame(railway: Railway, points: number): void {
  const { tables, state, wiring, trainById } = railway;
  const frame = state.points[points];
  if (!frame.crew || trainById.get(frame.crew.train)?.berth === frame.crew.berth) return;
  if (frame.release === 'asked') return change(railway, points, '');

  for (const route of wiring.routesByPoints[points]) {
    const isCrews =
      wiring.lineside.framesOf[route].includes(points) && tables.routes[route].entrance !== NONE;
    if (isCrews && state.routes[route].phase === 'set') cancel(railway, route);
  }
  restoreFrame(railway, points);
}

/** Puts the points back if they are free, or gives the frame back if they are home. */
export function restoreFrame(railway: Railway, points: number): void {
  const frame = railway.state.points[points];

  if (frame.called === 'R') {
    const isFree = obstaclesTo(railway, { points, lie: 'N' }).every(({ kind }) => kind === 'ground-frame');
    if (isFree) callPoints(railway, points, 'N');
  } else if (inCorrespondence(frame) && !crankHandleIsOut(railway, points)) {
    const box = boxPost(railway, railway.layout.points[points].box);

    change(railway, points, 'returned');
    say(railway, 'The guard', box, `${capitalised(nameOf(railway, points))} is normal, and given back.`);
  }
}
