/** A driver's judgement of how far the train will run under the brake. */

import { brakeDemand, resistance, serviceBraking, type Stock } from '../../shared/stock.ts';
import { GRAVITY } from '../../shared/units.ts';
import { BRAKING_GRIP, SLIDING, usableNotches, type RailCondition } from '../../shared/weather.ts';
import type { RoadAhead } from './road-ahead.ts';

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

export const bestNotch = ({ stock, rail }: Braking): number => usableNotches(stock, rail);

/** Metres to come down to `target` with the brake handle at `notch`, or Infinity if it never would. */
export function brakingDistance(train: Braking, notch: number, target = 0): number {
  const { stock, gradients } = train;
  const grip = BRAKING_GRIP[train.rail];
  const demand = brakeDemand(notch);
  let { speed, brakeForce: force } = train;
  let distance = 0;

  for (let time = 0; speed > target; time += STEP_SECONDS) {
    if (time > LONGEST_SECONDS) return Infinity;

    force =
      force < demand
        ? Math.min(demand, force + STEP_SECONDS / stock.brakeApply)
        : Math.max(demand, force - STEP_SECONDS / stock.brakeRelease);

    const gradient = gradients.findLast((change) => change.distance <= distance)?.gradient ?? 0;
    const braking = force * serviceBraking(stock, speed);
    const slowing =
      (braking > grip ? grip * SLIDING : braking) + resistance(stock, speed) + GRAVITY * gradient;
    const seconds = slowing > 0 ? Math.min(STEP_SECONDS, (speed - target) / slowing) : STEP_SECONDS;

    distance += (speed - (slowing * seconds) / 2) * seconds;
    speed = seconds < STEP_SECONDS ? target : speed - slowing * seconds;
  }

  return distance;
}
