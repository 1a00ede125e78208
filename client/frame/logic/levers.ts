/** A lever, and how it stands, in words. */

import type { Chart } from '../../../shared/chart.ts';
import type { Lever, LeverKind } from '../../../shared/frames.ts';
import type { LeverIndication } from '../../../shared/observed.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';

export const LEVER_KINDS: Record<LeverKind, string> = {
  stop: 'Stop signal',
  shunt: 'Shunt signal',
  distant: 'Distant signal',
  points: 'Points',
  lock: 'Facing-point lock',
  gates: 'Crossing gates',
  king: 'King lever',
  spare: 'Spare',
};

/** The numbers on its plate. Points come before their bolts, since they cannot move once bolted. */
export function pullsOf({ levers }: Chart, { needs }: Lever): number[] {
  const rank = (lever: Lever) => (lever.kind === 'points' ? 0 : 1);

  return needs
    .filter(({ lie }) => lie === 'R')
    .map(({ lever }) => levers[lever])
    .sort((one, other) => rank(one) - rank(other))
    .map(({ number }) => number);
}

export function stateOf({ lie, checked, arm, collar, released, lampOut }: LeverIndication): string {
  const position = lie === 'N' ? 'normal' : 'reversed';

  return [
    checked ? `held short of ${position}` : position,
    arm !== '' && `arm ${arm}`,
    lampOut && 'lamp out',
    collar && 'collar on',
    released && 'seal broken',
  ]
    .filter(Boolean)
    .join(', ');
}

/** A lever's number as it is typed: a second figure soon after the first joins it, if there is such a lever. */
export class NumberEntry {
  private static readonly PATIENCE_MS = 900;
  private last = { number: 0, at: -Infinity };

  constructor(private readonly most: number) {}

  type(figure: number, at: number): number {
    const joined = this.last.number * 10 + figure;
    const joins = at - this.last.at < NumberEntry.PATIENCE_MS && joined <= this.most;

    this.last = { number: joins ? joined : figure, at };

    return this.last.number;
  }
}

/** Whole seconds of game time until a lock frees, and none when `tick` is NONE. */
export const secondsUntil = (observed: { tick: number }, tick: number): number =>
  Math.max(0, Math.ceil((tick - observed.tick) * TICK_SECONDS));
