/** What a robot driver says: repeating an authority, answering the signaller, and reporting trouble. */

import type { Phrase } from '../../shared/calls.ts';
import type { DriverCommand } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import { reminderAt } from '../../shared/lineside.ts';
import { seconds } from '../../shared/units.ts';
import { trainPost } from '../railway/calls/speech.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { signalHolding } from '../railway/trains/authority.ts';
import { isReady } from '../railway/trains/calls.ts';

const LISTENING = seconds(4);

/** How long a train stands before its crew reports trouble, and before it reminds the signaller that it is there. */
const TAKING_STOCK = seconds(10);
const WALKING_BACK = seconds(5 * 60);
const REMINDING = seconds(2 * 60);

export function nextWord(railway: Railway, train: Train): DriverCommand | undefined {
  const { layout, state } = railway;
  const { authorisedAt, passing, asked, reported } = train.word;

  if (authorisedAt !== NEVER) {
    return state.tick - authorisedAt >= LISTENING
      ? { kind: 'repeat-back', train: train.id, passing: layout.signals[passing]?.id ?? '' }
      : undefined;
  }

  const phrase = asked || troubleToReport(railway, train);

  return phrase && !reported.includes(phrase) ? { kind: 'call', from: trainPost(train), phrase } : undefined;
}

function troubleToReport(railway: Railway, train: Train): Phrase | undefined {
  const { state } = railway;
  const stood = train.stoodSince === NEVER ? 0 : state.tick - train.stoodSince;

  if (train.loose) return stood >= WALKING_BACK ? 'train-divided' : undefined;
  if (stood < TAKING_STOCK) return undefined;
  if (train.failed) return 'train-failed';
  if (train.authority === 'none') return train.lastSignal === NONE ? undefined : 'passed-at-danger';
  if (train.mayPass !== NONE || (train.stop && !isReady(railway, train))) return undefined;

  const signal = signalHolding(railway, train);
  if (signal === NONE) return undefined;
  if (state.signals[signal].aspect === 'dark') return 'signal-dark';
  if (reminderAt(railway.layout, signal) === 'diamond') return undefined;

  return Math.min(stood, state.tick - (train.stop?.readyAt ?? 0)) >= REMINDING ? 'at-signal' : undefined;
}
