/** What a train may do next: given by each signal that it passes, or by the signaller's word. */

import { isMainProceed, isOff } from '../../../shared/aspects.ts';
import { lengthOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { passBlockSignal } from '../boxes/passing.ts';
import { insertCodes } from '../describer/insertion.ts';
import { stepByTreadle } from '../describer/stepping.ts';
import { asUnderstood } from '../interlocking/sequences.ts';
import { signalChanged } from '../interlocking/wake.ts';
import { headcodeOf, signalThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { giveUpMissedCalls, starterAtDanger } from './calls.ts';
import { headCourse, nextCourse, turnRound, wayAhead } from './path.ts';

/** A train that stands within this distance of a signal is at it. */
const AT_SIGNAL = 250;

/** Called as the leading axle passes, while the head is still on the signal's course. */
export function passSignal(railway: Railway, train: Train, index: number): void {
  const { layout, state } = railway;
  const { type } = layout.signals[index];
  const { aspect } = state.signals[index];

  state.signals[index].passedAt = state.tick;
  state.signals[index].magnetCrossed = false;
  signalChanged(railway, index);

  if (type !== 'shunt' && type !== 'limit-of-shunt') {
    train.lastAspect = asUnderstood(
      layout.signals[index],
      aspect,
      train.lastSignal === NONE ? 'yellow' : train.lastAspect,
    );
    train.lastSignal = index;
  }
  if (type === 'distant' || train.loose) return;

  train.authority = authorityPast(railway, train, index);
  train.mayPass = NONE;
  closeCalls(train, type !== 'shunt' && type !== 'limit-of-shunt');

  const left = train.berth;

  findBerth(railway, train, 1);
  if (layout.signals[index].semaphore) insertCodes(railway, left, train.berth);
  else stepByTreadle(railway, index);
  if (state.blocks.length > 0) passBlockSignal(railway, train, index);
}

/** What was said about one signal does not carry on to the next. */
function closeCalls({ word }: Train, mainSignal: boolean): void {
  if (word.reported.length > 0) word.reported = [];
  if (mainSignal) word.cautioned = false;
  word.authorisedAt = word.calledAt = NEVER;
}

function authorityPast(railway: Railway, train: Train, index: number): Train['authority'] {
  const { type } = railway.layout.signals[index];
  const { aspect } = railway.state.signals[index];
  const onGround = type === 'shunt' || type === 'limit-of-shunt';

  if (isMainProceed(aspect)) return train.word.cautioned ? 'verbal' : 'main';
  if (isOff(aspect)) return onGround && train.authority === 'main' ? 'main' : 'shunt';
  if (train.mayPass === index) return onGround ? 'shunt' : 'verbal';
  if (onGround && mayIgnore(railway, train, index)) return train.authority;

  const thing = signalThing(railway, index);

  train.overruns = false;
  railway.state.spads++;
  railway.report('spad', `${headcodeOf(railway, train)} passed signal ${thing.id} at danger.`, [
    trainThing(train),
    thing,
  ]);

  return 'none';
}

/** Whether a shunt signal that is on, or a limit of shunt, does not apply to this train. */
export function mayIgnore(railway: Railway, train: Train, index: number): boolean {
  const { type, yellow } = railway.layout.signals[index];
  if (train.authority === 'verbal' || (type === 'limit-of-shunt' && train.authority === 'main')) return true;

  return yellow && liesForSpur(railway, index);
}

function liesForSpur(railway: Railway, signal: number): boolean {
  const { layout, state } = railway;

  for (let course = layout.signals[signal].course; course !== NONE; course = nextCourse(railway, course)) {
    const end = layout.ends[course];
    if (end.kind === 'facing') return state.points[end.points].lie === 'N';
  }

  return false;
}

/** Finds the exit that the train is making for. `skip` is 1 while the head is on the course of the last. */
export function findBerth(railway: Railway, train: Train, skip = 0): void {
  const start = skip === 0 ? headCourse(train) : nextCourse(railway, headCourse(train));
  const way = start === NONE ? undefined : wayAhead(railway, train, start);
  const was = train.berth;

  train.berth = way?.exit ?? NONE;
  if (skip === 0) insertCodes(railway, was, train.berth);
  railway.state.revision++;
  if (way && skip > 0) giveUpMissedCalls(railway, train, way);
}

/** The other end now leads, with no signal behind it to say that it may go. */
export function headOtherWay(railway: Railway, train: Train): void {
  turnRound(railway.layout, train);
  railway.changed.trains.push(train);
  startAfresh(railway, train);
}

/** For a train whose head is not where the last signal left it. */
export function startAfresh(railway: Railway, train: Train): void {
  train.mayPass = NONE;
  train.word.authorisedAt = NEVER;
  train.lastSignal = NONE;
  train.lastAspect = 'red';

  // Setting back after a SPAD needs authority too.
  if (train.authority !== 'none' || train.forwards) train.authority = 'draw-up';

  const { courses } = wayAhead(railway, train);
  const meetsPoints = courses.slice(0, -1).some((course) => railway.layout.ends[course].kind !== 'plain');

  if (meetsPoints) train.authority = 'none';
  findBerth(railway, train);
}

/** The signal at danger that the train stands at, or NONE. */
export function signalHolding(railway: Railway, train: Train): number {
  const { layout, state } = railway;
  let distance = -train.head;
  if (train.speed > 0) return NONE;
  if (starterAtDanger(railway, train) !== NONE) return starterAtDanger(railway, train);

  for (let course = headCourse(train); course !== NONE; course = nextCourse(railway, course)) {
    const signal = layout.signalAt[course];

    distance += lengthOf(layout, course);
    if (distance > AT_SIGNAL) break;
    if (signal === NONE || layout.signals[signal].type === 'distant') continue;

    const onGround =
      layout.signals[signal].type === 'shunt' || layout.signals[signal].type === 'limit-of-shunt';
    if (!isOff(state.signals[signal].aspect) && !(onGround && mayIgnore(railway, train, signal)))
      return signal;
    if (!onGround) break;
  }

  return NONE;
}
