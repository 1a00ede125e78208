/** What a driver ought to say to the signaller now: an authority to repeat, trouble to report, or an answer. */

import { PHRASES, type Phrase } from '../../shared/calls.ts';
import type { DriverCommand } from '../../shared/commands.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import { reminderAt } from '../../shared/lineside.ts';
import { seconds } from '../../shared/units.ts';
import type { Speech } from '../calls/speech.ts';
import { AT_THE_SIGNAL } from './signal-ahead.ts';
import type { Situation } from './situation.ts';

export interface WordDue {
  /** What the button over the desk is called. */
  act: 'Repeat back' | 'Call the box' | 'Answer';
  /** The words themselves. */
  label: string;
  advice: string;
  command: DriverCommand;
  /** What a driver who has misheard might say instead. */
  slips?: { label: string; command: DriverCommand }[];
}

type Scene = Omit<Situation, 'word'>;

const ADVICE = {
  'train-failed': 'The train has failed. Tell the signaller, who will send a fitter.',
  obstruction: 'The line is obstructed. Tell the signaller.',
  'passed-at-danger': 'Tell the signaller that you have passed a signal at danger.',
  position: 'Tell the signaller where you are.',
  'signal-dark': 'This signal shows no light. Tell the signaller.',
  'at-signal': 'You have stood here two minutes. Remind the signaller (Rule 55).',
} satisfies Partial<Record<Phrase, string>>;

type Trouble = keyof typeof ADVICE;

const REMINDING = seconds(2 * 60);

/** Knows when the present trouble began, so that it is reported once. */
export class Reports {
  /** Whether the train has lost its authority on the move, which is by passing a signal at danger. */
  private overran = false;
  private trouble: Trouble | undefined;
  private since = 0;

  due(now: Scene, said: readonly Speech[], tick: number): WordDue | undefined {
    const { desk, train } = now;
    const saying = (act: WordDue['act'], phrase: Phrase, advice: string): WordDue => ({
      act,
      advice,
      label: PHRASES[phrase].label,
      command: { kind: 'call', from: { kind: 'train', id: train.id }, phrase },
    });

    this.overran = desk.authority === 'none' && (this.overran || train.sight.speed !== 0);

    const trouble = troubleOf(now, this.overran);
    if (trouble !== this.trouble) [this.trouble, this.since] = [trouble, tick];

    if (desk.mustRepeat) return repeating(now);
    if (said.at(-1)?.phrase === 'where-are-you' && !said.at(-1)?.mine)
      return saying('Answer', 'position', 'The signaller asks where you are.');
    if (!trouble) return undefined;

    // A signaller who has spoken to a waiting train needs no reminder.
    const since = said.filter((speech) => speech.tick >= this.since);
    const known =
      trouble === 'at-signal'
        ? since.length > 0 || tick - this.since < REMINDING
        : since.some(({ mine, phrase }) => mine && (phrase === trouble || trouble === 'position'));

    return known ? undefined : saying('Call the box', trouble, ADVICE[trouble]);
  }
}

function troubleOf(
  { chart, desk, train, signal, obstruction, held }: Scene,
  overran: boolean,
): Trouble | undefined {
  if (train.sight.speed !== 0 || train.sight.wrecked) return undefined;
  if (desk.failed) return 'train-failed';
  if (obstruction !== undefined) return 'obstruction';
  if (!held || desk.stopped || desk.atPlunger || desk.groundFrame) return undefined;
  if (desk.authority === 'none') return overran ? 'passed-at-danger' : 'position';

  if (!signal || signal.distance >= AT_THE_SIGNAL) return 'at-signal';
  if (signal.aspect === 'dark') return 'signal-dark';

  const { layout } = chart;

  return reminderAt(layout, layout.signalAt[signal.signal.course]) === 'diamond' ? undefined : 'at-signal';
}

function repeating({ chart: { layout }, desk, train }: Scene): WordDue {
  const termsFor = (passing: string) =>
    passing === '' ? 'go on at caution' : `pass signal ${passing} at danger`;
  const naming = (passing: string) => ({
    label: `I am to ${termsFor(passing)}`,
    command: { kind: 'repeat-back', train: train.id, passing } as const,
  });
  const given = desk.passing === NONE ? '' : layout.signals[desk.passing].id;

  return {
    act: 'Repeat back',
    advice: `Repeat back that you may ${termsFor(given)}.`,
    ...naming(given),
    slips: desk.passing === NONE ? [] : signalsNear(layout, desk.passing).map(naming),
  };
}

/** The two stop signals that are most easily taken for this one. */
function signalsNear({ signals }: Layout, index: number): string[] {
  const { position, facing } = signals[index];

  return signals
    .filter((it, other) => other !== index && it.facing === facing && it.type !== 'distant')
    .sort((a, b) => Math.abs(a.position - position) - Math.abs(b.position - position))
    .slice(0, 2)
    .map(({ id }) => id);
}
