/** The Automatic Warning System: a bell at green, and otherwise a horn that must be acknowledged. */

import { seconds } from '../../../shared/units.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type AwsState, type RailwayState, type Train } from '../state.ts';

const BELL = seconds(1);
const HORN_AFTER = seconds(1);
const BRAKES_AFTER = HORN_AFTER + seconds(3);

export const quietAws = (): AwsState => ({
  warnedAt: NEVER,
  bellUntil: NEVER,
  sunflower: false,
  pressed: false,
  armed: false,
});

export function crossMagnet({ state }: Railway, { aws }: Train, signal: number): void {
  aws.sunflower = false;

  if (state.signals[signal].aspect === 'green') aws.bellUntil = state.tick + BELL;
  else if (aws.warnedAt === NEVER) aws.warnedAt = state.tick;
}

export const hornSounds = (state: RailwayState, { aws }: Train): boolean =>
  aws.warnedAt !== NEVER && state.tick >= aws.warnedAt + HORN_AFTER;

export const bellRings = (state: RailwayState, { aws }: Train): boolean => state.tick < aws.bellUntil;

export const awsIsBraking = (state: RailwayState, { aws }: Train): boolean =>
  aws.warnedAt !== NEVER && state.tick >= aws.warnedAt + BRAKES_AFTER;

/** Only a press that begins while the horn sounds counts, and only once it is let go. */
export function workAwsButton({ state }: Railway, train: Train, pressed: boolean): undefined {
  const { aws } = train;

  if (pressed && !aws.pressed) aws.armed = hornSounds(state, train);
  if (!pressed && aws.armed) Object.assign(aws, { warnedAt: NEVER, sunflower: true, armed: false });
  aws.pressed = pressed;
}
