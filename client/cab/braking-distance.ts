/** A driver's judgement of how far the train will run under the brake. */

import { FULL_SERVICE, serviceBraking, type Stock } from '../../shared/stock.ts';
import { GRAVITY } from '../../shared/units.ts';
import { BRAKING_GRIP, type RailCondition } from '../../shared/weather.ts';
import type { RoadAhead } from './road-ahead.ts';

const ROLLING_RESISTANCE = 0.012;
/** An emergency application, against full service. */
const EMERGENCY_FORCE = 1.12;
/** The share of its grip that a sliding wheel keeps. */
const SLIDING = 0.7;
const STEP_SECONDS = 0.5;
/** A train still running after this long is not going to stop. */
const LONGEST_SECONDS = 400;

export interface Braking {
  stock: Stock;
  speed: number;
  /** The brake gauge now. */
  brakeForce: number;
  gradients: RoadAhead['gradients'];
  rail: RailCondition;
}

/** The most brake, up to full service, that the rail will take without a slide. */
export function bestNotch({ stock, rail }: Braking): number {
  return Math.max(1, Math.min(FULL_SERVICE, Math.floor((BRAKING_GRIP[rail] / stock.braking) * FULL_SERVICE)));
}

/** Metres to come down to `target` with the brake handle at `notch`, or Infinity if it never would. */
export function brakingDistance(train: Braking, notch: number, target = 0): number {
  const { stock, gradients } = train;
  const grip = BRAKING_GRIP[train.rail];
  const demand = notch > FULL_SERVICE ? EMERGENCY_FORCE : notch / FULL_SERVICE;
  let { speed, brakeForce: force } = train;
  let distance = 0;

  for (let time = 0; speed > target; time += STEP_SECONDS) {
    if (time > LONGEST_SECONDS) return Infinity;

    force =
      force < demand
        ? Math.min(demand, force + STEP_SECONDS / stock.brakeApply)
        : Math.max(demand, force - STEP_SECONDS / stock.brakeRelease);

    const gradient = gradients.findLast((change) => change.distance <= distance)?.gradient ?? 0;
    const resistance = ROLLING_RESISTANCE + (stock.drag * speed * speed) / stock.mass;
    const braking = force * serviceBraking(stock, speed);
    const slowing = (braking > grip ? grip * SLIDING : braking) + resistance + GRAVITY * gradient;
    const seconds = slowing > 0 ? Math.min(STEP_SECONDS, (speed - target) / slowing) : STEP_SECONDS;

    distance += (speed - (slowing * seconds) / 2) * seconds;
    speed = seconds < STEP_SECONDS ? target : speed - slowing * seconds;
  }

  return distance;
}
