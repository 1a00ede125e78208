/** A call that changes nothing on the railway but what people know. */

import { PHRASES, type Phrase } from '../../../shared/calls.ts';
import type { CallCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { signalHolding } from '../trains/authority.ts';
import { boxOver, boxPost, nameOfPost, say } from './speech.ts';

/** Nothing is expected back. */
const CLOSING: readonly (Phrase | undefined)[] = ['understood', 'wait', 'position'];

export function call(railway: Railway, { from, to, phrase, text }: CallCommand): Refusal | undefined {
  const trainOf = ({ kind, id }: typeof from) => (kind === 'train' ? railway.trainById.get(id) : undefined);
  const speaker = trainOf(from);
  const hearer = to ?? (speaker && boxPost(railway, boxOver(railway, speaker)));

  if (nameOfPost(railway, from) === undefined) return unknown(from.kind, from.id);
  if (!hearer) return refusal('malformed', 'Say who the call is to.');
  if (nameOfPost(railway, hearer) === undefined) return unknown(hearer.kind, hearer.id);
  if (!phrase && !text) return refusal('malformed', 'A call needs a set phrase or some words.');
  if (phrase && ![from.kind, 'anyone'].includes(PHRASES[phrase].by))
    return refusal(
      'malformed',
      `"${PHRASES[phrase].label}" is not for a ${speaker ? 'driver' : 'signaller'} to say.`,
    );

  const told = trainOf(hearer);
  const wantsAnswer = !CLOSING.includes(phrase);

  if (speaker) {
    speaker.word.asked = '';
    if (wantsAnswer && !told) ringBox(railway, speaker, phrase === 'at-signal' && !text);
    if (!told) speaker.word.spokeAt = railway.state.tick;
    if (phrase && wantsAnswer && !speaker.word.reported.includes(phrase)) speaker.word.reported.push(phrase);
  } else if (told) {
    told.word.calledAt = NEVER;
    told.word.spokeAt = railway.state.tick;
    if (wantsAnswer) told.word.asked = phrase === 'where-are-you' ? 'position' : 'understood';
  }

  say(railway, from, hearer, [phrase && wordsOf(railway, phrase, speaker), text].filter(Boolean).join(' '));

  return undefined;
}

function ringBox(railway: Railway, train: Train, onlyWaiting: boolean): void {
  const { word } = train;
  const hasMoreToSay = word.calledAt !== NEVER && !word.onlyWaiting;

  word.calledAt = railway.state.tick;
  word.calledFrom = train.loose ? NONE : signalHolding(railway, train);
  word.onlyWaiting = onlyWaiting && !hasMoreToSay && word.calledFrom !== NONE;
}

function wordsOf(railway: Railway, phrase: Phrase, train: Train | undefined): string {
  const where = train ? whereabouts(railway, train) : '';
  const passed = railway.layout.signals[train?.lastSignal ?? NONE];

  switch (phrase) {
    case 'at-signal':
    case 'position':
      return `I am ${train?.speed === 0 ? 'standing' : 'running'} ${where}.`;
    case 'signal-dark':
      return `I am ${where}, and it shows no light.`;
    case 'passed-at-danger':
      return `I have passed ${passed ? `signal ${passed.id}` : 'a signal'} at danger.`;
    case 'train-failed':
      return `My train has failed ${where}. I need a fitter.`;
    case 'train-divided':
      return `The train has divided, and the rear portion is ${where}. It needs drawing clear.`;
    case 'obstruction':
      return `The line is obstructed ${where}.`;
    case 'poor-adhesion':
      return `The rails are slippery ${where}.`;
    case 'wait':
      return 'Wait for the signal.';
    case 'where-are-you':
      return 'Where are you?';
    case 'understood':
      return 'Understood.';
    case 'say-again':
      return 'Say again, please.';
  }
}

function whereabouts(railway: Railway, train: Train): string {
  const { layout } = railway;
  const holding = train.loose ? NONE : signalHolding(railway, train);
  const ahead = layout.signals[layout.exits[train.berth]?.signal];
  const { line } = layout.segments[train.path[0] >> 1];

  if (holding !== NONE) return `at signal ${layout.signals[holding].id}`;

  return ahead ? `on the approach to signal ${ahead.id}` : `on the ${layout.lines[line].name} line`;
}
