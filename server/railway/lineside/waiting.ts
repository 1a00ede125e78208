/** A train that waits for a signal: train-ready-to-start, the signal's telephone, and Rule 55. */

import { isOff } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import { reminderAt } from '../../../shared/lineside.ts';
import { seconds } from '../../../shared/units.ts';
import { plungerAt } from '../boxes/working.ts';
import { headcodeOf, signalThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { signalHolding } from '../trains/authority.ts';
import { isLastCall, legAhead, starterAtDanger } from '../trains/calls.ts';
import { routeForCrew } from './ground-frames.ts';

/** The platform staff press their plunger this long before the train can leave. */
const NOTICE = seconds(30);

/** A driver should have told the signaller after two minutes, and is at fault after five. */
const OVERDUE = seconds(5 * 60);

/** The starting signal at which the train is ready, until its route is set; or NONE. */
export function readyToStartAt(railway: Railway, train: Train): number {
  const { layout, state } = railway;
  const { stop } = train;
  if (!stop || stop.readyAt === NEVER || stop.readyAt - state.tick > NOTICE) return NONE;

  const signal = isLastCall(railway, train) ? NONE : starterAtDanger(railway, train);
  if (signal === NONE || layout.signals[signal].semaphore || state.signals[signal].route !== NONE)
    return NONE;

  return legAhead(railway, train).turnsAt === state.workings[train.working].call ? NONE : signal;
}

/** The signal on whose telephone the driver waits for an answer, or NONE. */
export function telephoningFrom({ layout }: Railway, { word: { calledAt, calledFrom } }: Train): number {
  const isCalling = calledAt !== NEVER && calledFrom !== NONE;

  return isCalling && reminderAt(layout, calledFrom) === 'telephone' ? calledFrom : NONE;
}

export function watchWaiting(railway: Railway, train: Train): void {
  const { state } = railway;
  const { word } = train;

  // He has nothing left to say, so he hangs up.
  if (word.calledAt !== NEVER && word.onlyWaiting && isOff(state.signals[word.calledFrom].aspect))
    word.calledAt = NEVER;

  if (train.stoodSince !== NEVER && state.tick - train.stoodSince >= OVERDUE) checkRule55(railway, train);
}

function checkRule55(railway: Railway, train: Train): void {
  const { layout, state } = railway;
  const { word, stop, stoodSince } = train;
  const since = Math.max(stoodSince, stop?.readyAt ?? 0);

  if (word.spokeAt >= stoodSince || word.reported.length > 0 || state.tick - since < OVERDUE) return;
  if (stop && (stop.readyAt === NEVER || isLastCall(railway, train))) return;
  if (train.wrecked || train.loose || train.authority === 'none' || train.mayPass !== NONE) return;
  if (routeForCrew(railway, train) !== NONE) return;

  const signal = signalHolding(railway, train);
  const means = signal === NONE ? undefined : reminderAt(layout, signal);
  if (!means || means === 'diamond' || (means === 'plunger' && plungerAt(railway, train) === NONE)) return;

  const thing = signalThing(railway, signal);
  const text = `${headcodeOf(railway, train)} stood five minutes at signal ${thing.id} without telling the signaller.`;

  // Once is enough.
  word.spokeAt = state.tick;
  railway.report('breach', text, [trainThing(train), thing], 'rule-55');
}
