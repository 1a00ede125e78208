/** Advice among semaphores, where only the distant gives warning, and on single lines worked by token. */

import { signalForToken } from '../key-token.ts';
import { AT_THE_SIGNAL, type SeenSignal } from '../signal-ahead.ts';
import type { Situation } from '../situation.ts';
import { caution, type Prompt } from './advice.ts';

/** Of a semaphore that may be passed. */
export function readingArm(now: Situation, { signal, aspect, distance }: SeenSignal): Prompt | undefined {
  if (signal.type === 'distant') {
    if (aspect === 'green') return undefined;

    const lead = aspect === 'dark' ? 'The distant is neither on nor off' : 'Distant at caution';
    return caution(`${lead}: be ready to stop at each of this box’s stop signals.`);
  }
  if (aspect === 'yellow') return caution('Under warning: the line is clear only as far as the next signal.');

  const anotherFollows = now.road.signals.find((it) => it.distance > distance);
  const warned = anotherFollows && now.chart.layout.signals[anotherFollows.signal].type === 'distant';

  return aspect === 'green' && now.underCaution && anotherFollows && !warned
    ? caution(`Signal ${signal.id} is off, but gives no warning of the next: be ready to stop there.`)
    : undefined;
}

export function comingForToken(now: Situation): Prompt | undefined {
  const stop = signalForToken(now);

  return (
    stop && caution(`Single line ahead: do not pass signal ${idOf(now, stop.signal)} without the token.`)
  );
}

/** What to say while the train stands for want of it. */
export function waitingForToken(now: Situation): string | undefined {
  const stop = signalForToken(now);

  return stop && stop.distance < AT_THE_SIGNAL
    ? `Wait for the token. You may not pass signal ${idOf(now, stop.signal)} without it.`
    : undefined;
}

export const PLUNGER: Prompt = {
  ...caution('The signal has a “D” sign: press its plunger, to tell the signalman that you are waiting.'),
  key: 'P',
  control: 'plunger',
};

const idOf = ({ chart }: Situation, signal: number): string => chart.layout.signals[signal].id;
