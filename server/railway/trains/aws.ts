/**
 * The Automatic Warning System: a bell at green, and otherwise a horn that must be acknowledged. The TPWS shares
 * its button and its isolating switch, and stops a train that passes a red or comes up to one too fast.
 */

import { isMainProceed, isOff } from '../../../shared/aspects.ts';
import { NONE, type Marker } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { headcodeOf, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type AwsState, type RailwayState, type Train } from '../state.ts';

const BELL = seconds(1);
const HORN_AFTER = seconds(1);
const BRAKES_AFTER = HORN_AFTER + seconds(3);

/** The most that is allowed for a driver's network delay. */
export const MOST_ALLOWANCE = seconds(1);

const TPWS_HOLD = seconds(60);

export const quietAws = (): AwsState => ({
  warnedAt: NEVER,
  bellUntil: NEVER,
  sunflower: false,
  pressed: false,
  armed: false,
  allowance: 0,
  failed: false,
  isolated: false,
  trippedAt: NEVER,
  tripAcknowledged: false,
});

/** Only a live magnet at a green signal rings the bell, so whatever is dead or missing gives a warning. */
export function crossMagnet({ state }: Railway, { aws }: Train, signal: number): void {
  if (aws.isolated) return;

  const clear =
    signal !== NONE && state.signals[signal].aspect === 'green' && !state.signals[signal].magnetDead;

  aws.sunflower = false;
  if (clear) aws.bellUntil = state.tick + BELL;
  else if (aws.warnedAt === NEVER) aws.warnedAt = state.tick;
}

export function crossLoop(
  railway: Railway,
  train: Train,
  loop: Extract<Marker, { kind: 'train-stop' | 'overspeed' }>,
): void {
  const { state } = railway;
  const aspect = loop.signal === NONE ? 'red' : state.signals[loop.signal].aspect;
  const trips =
    loop.kind === 'overspeed'
      ? !isMainProceed(aspect) && train.speed > loop.speed
      : !isOff(aspect) && train.mayPass !== loop.signal;
  if (!trips || train.aws.isolated || train.aws.trippedAt !== NEVER) return;

  Object.assign(train.aws, { trippedAt: state.tick, tripAcknowledged: false });
  reportIntervention(
    railway,
    train,
    loop.kind === 'overspeed' ? 'TPWS, for going too fast' : 'TPWS, at a signal at danger',
  );
}

export const hornSounds = (state: RailwayState, { aws }: Train): boolean =>
  aws.warnedAt !== NEVER && state.tick >= aws.warnedAt + HORN_AFTER;

export const bellRings = (state: RailwayState, { aws }: Train): boolean => state.tick < aws.bellUntil;

const brakesAt = (aws: AwsState): number => aws.warnedAt + BRAKES_AFTER + aws.allowance;

export const awsIsBraking = (state: RailwayState, { aws }: Train): boolean =>
  aws.warnedAt !== NEVER && state.tick >= brakesAt(aws);

export const tpwsIsBraking = ({ aws }: Train): boolean => aws.trippedAt !== NEVER;

/** Runs the timers for a tick, and returns whether the power is cut and the brakes forced on. */
export function superviseDriver(railway: Railway, train: Train): boolean {
  const { state } = railway;
  const { aws } = train;

  if (aws.failed && !aws.isolated && aws.warnedAt === NEVER) aws.warnedAt = state.tick;
  if (aws.warnedAt !== NEVER && state.tick === brakesAt(aws)) reportIntervention(railway, train, 'AWS');
  if (aws.tripAcknowledged && train.speed === 0 && state.tick >= aws.trippedAt + TPWS_HOLD) {
    Object.assign(aws, { trippedAt: NEVER, tripAcknowledged: false });
  }

  return awsIsBraking(state, train) || tpwsIsBraking(train);
}

function reportIntervention(railway: Railway, train: Train, by: string): void {
  railway.report('intervention', `The brakes of ${headcodeOf(railway, train)} were applied by the ${by}.`, [
    trainThing(train),
  ]);
}

/** Only a press that begins while the horn sounds counts, and only once it is let go. */
export function workAwsButton({ state }: Railway, train: Train, pressed: boolean): undefined {
  const { aws } = train;

  if (pressed && !aws.pressed) {
    aws.armed = hornSounds(state, train) && !aws.failed;
    aws.tripAcknowledged = tpwsIsBraking(train);
  }
  if (!pressed && aws.armed) Object.assign(aws, { warnedAt: NEVER, sunflower: true, armed: false });
  aws.pressed = pressed;
}

/** It does not change while a warning runs, so that going slow at the right moment buys a driver nothing. */
export function allowDelay({ aws }: Train, ticks: number): undefined {
  if (aws.warnedAt === NEVER) aws.allowance = Math.min(MOST_ALLOWANCE, Math.max(0, Math.ceil(ticks) || 0));
}

export function isolateAws(railway: Railway, train: Train, on: boolean): Refusal | undefined {
  const { aws } = train;
  if (on === aws.isolated) return undefined;
  if (train.speed > 0)
    return refusal('train-moving', 'Stop the train before turning the isolating switch.', trainThing(train));

  Object.assign(aws, quietAws(), { allowance: aws.allowance, failed: aws.failed, isolated: on });
  if (on)
    railway.report('override', `The AWS of ${headcodeOf(railway, train)} has been isolated.`, [
      trainThing(train),
    ]);

  return undefined;
}
