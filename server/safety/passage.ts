/** Follows each train: the authorities that it takes and gives up, and when it has none. */

import { opposite } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type { Train } from '../railway/state.ts';
import { layOut, newAuthority, type Authority } from './authority.ts';
import type { Cause } from './findings.ts';
import { isStop } from './geography.ts';
import { notePassing } from './instruments.ts';
import { giveUpOverlap } from './overlaps.ts';
import type { TrainRecord } from './register.ts';
import type { Watch } from './watch.ts';

export function followTrains(watch: Watch): void {
  const { railway, register } = watch;
  const { records } = register;
  const { trains } = railway.state;
  const knowsAll = records.size === trains.length;

  for (const train of trains) {
    if (!knowsAll || train.speed === 0 || railway.changed.trains.includes(train))
      follow(watch, train, records.get(train.id) ?? meet(watch, train));
  }
  if (records.size === trains.length) return;

  for (const record of records.values()) if (!railway.trainById.has(record.id)) register.forget(record);
}

/** Left until their accidents have been judged by what they held. */
export function dropWrecks({ railway, register }: Watch): void {
  for (const authority of register.ofTrains)
    if (railway.trainById.get(authority.train)!.wrecked) register.remove(authority);
}

export function excuse(record: TrainRecord, cause: Cause): void {
  record.excuse = cause;
  delete record.until;
}

function meet(watch: Watch, train: Train): TrainRecord {
  const { layout } = watch.ground;
  const [first] = train.path;
  const fromEdge = layout.ends[opposite(first)].kind === 'edge' && isSignalled(train);
  const record = { id: train.id, head: fromEdge ? first : train.path.at(-1)! };

  watch.register.enrol(record);
  if (fromEdge) take(watch, train, survey(watch, train, NONE, first));

  return record;
}

const isSignalled = ({ authority }: Train): boolean => authority === 'main' || authority === 'shunt';

function follow(watch: Watch, train: Train, record: TrainRecord): void {
  const { ground, register } = watch;
  const { path } = train;
  const was = path.indexOf(record.head);
  const turned = was === NONE && path.includes(opposite(record.head));

  if (turned) excuse(record, 'unsignalled');
  for (let at = was; at !== NONE && at < path.length - 1; at++) {
    const signal = ground.layout.signalAt[path[at]];
    if (signal !== NONE) pass(watch, train, record, signal);
  }
  record.head = path.at(-1)!;

  if (record.until !== undefined && !path.includes(record.until)) {
    delete record.excuse;
    delete record.until;
  }

  // A train that has passed a signal at danger is still owed its route until it has stopped.
  const hasNone = turned || (train.speed === 0 && !train.wrecked && !isSignalled(train));

  for (const authority of register.heldBy(train.id)) {
    if (authority.stage === 'taken' ? hasNone || !advance(authority, path) : turned)
      register.remove(authority);
  }
}

function pass(watch: Watch, train: Train, record: TrainRecord, signal: number): void {
  const { ground, register } = watch;
  const fitted = ground.layout.signals[signal];
  const held = register.atSignal.get(signal);
  if (fitted.type === 'distant') return;
  if (watch.blocks.length > 0 || fitted.semaphore) notePassing(watch, train, signal);

  const readsPast = ({ stage, courses }: Authority) =>
    stage === 'taken' && courses.includes(fitted.course) && courses.at(-1) !== fitted.course;
  if (register.heldBy(train.id).some(readsPast)) return;

  ground.disturb(signal);
  register.state.overridden = register.state.overridden.filter((other) => other !== signal);

  // A signal can clear, and be passed, within one tick.
  const unseen = !held && isStop(fitted) && isSignalled(train);
  const authority = unseen ? survey(watch, train, signal) : held;

  if (!authority || train.authority === 'verbal') {
    if (!record.excuse || record.until !== undefined) excuse(record, record.excuse ?? 'unsignalled');
    if (held) register.remove(held);
    return;
  }

  take(watch, train, authority);
  if (!isSignalled(train)) giveUpOverlap(authority);
  else if (record.excuse) record.until ??= fitted.course;
}

function survey({ ground, register }: Watch, train: Train, signal: number, entry = NONE): Authority {
  const authority = newAuthority(ground, register.state.serials++, signal, train.authority === 'shunt');

  authority.delayed = signal !== NONE && train.lastAspect === 'yellow';
  authority.stage = 'taken';
  layOut(ground, authority, entry);
  register.add(authority);

  return authority;
}

function take({ ground, register }: Watch, train: Train, authority: Authority): void {
  register.handTo(train.id, authority, 'taken', ground.tick);
}

/** False once the train has left all of it. */
function advance(authority: Authority, path: number[]): boolean {
  if (!path.includes(authority.courses[0]) && !shed(authority, path)) return false;

  const head = authority.courses.indexOf(path.at(-1)!);

  authority.behind = head === NONE ? authority.courses.length : head;
  if (head === NONE) giveUpOverlap(authority);

  return true;
}

/** Lets go of what the tail has left, unless that is all of it. */
function shed(authority: Authority, path: number[]): boolean {
  const tail = authority.courses.findIndex((course) => path.includes(course));
  if (tail === NONE) return false;

  authority.courses = authority.courses.slice(tail);
  authority.guards = authority.guards.filter(({ beside }) => authority.courses.includes(beside));

  return true;
}
