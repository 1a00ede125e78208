/** Traction, resistance, brakes, and the grip of the rail. */

import {
  brakeDemand,
  EMERGENCY,
  FULL_POWER,
  resistance,
  serviceBraking,
  type Stock,
} from '../../../shared/stock.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';
import { BRAKING_GRIP, PULLING_GRIP, SLIDING, type RailCondition } from '../../../shared/weather.ts';
import type { Train } from '../state.ts';

/** What more it takes to start a standing train than to keep it rolling. */
export const STICTION = 0.02;

/** The share of its grip that a wheel keeps once it has begun to slip. */
const SLIPPING = 0.5;

/** The brakes move towards the handle at a rate that the stock's brake pipe allows. */
export function buildBrakes(stock: Stock, train: Train, forcedOn: boolean): void {
  if (!forcedOn && train.brake === 0 && train.brakeForce === 0) return;

  const wanted = brakeDemand(forcedOn ? EMERGENCY : train.brake);

  train.brakeForce =
    wanted > train.brakeForce
      ? Math.min(wanted, train.brakeForce + TICK_SECONDS / stock.brakeApply)
      : Math.max(wanted, train.brakeForce - TICK_SECONDS / stock.brakeRelease);
}

/** What the engines add to the speed of the head: negative when they work against the way it is going. */
export function traction(stock: Stock, train: Train, rail: RailCondition, powerCut: boolean): number {
  if (powerCut || train.power === 0 || train.brake > 0 || train.doorsOpen || train.reverser === 'neutral')
    return 0;

  let pull = (fullTraction(stock, train.speed) * train.power) / FULL_POWER;

  if (rail !== 'dry' && pull > pullingGrip(stock, rail)) {
    train.wheels = 'slipping';
    pull = pullingGrip(stock, rail) * SLIPPING;
  }

  return (train.reverser === 'forward') === train.forwards ? pull : -pull;
}

export const fullTraction = (stock: Stock, speed: number): number =>
  Math.min(stock.effort, stock.power / Math.max(speed, 1)) / stock.mass;

/** The margin keeps rounding from making a notch slip that exactly matches the grip. */
export const pullingGrip = (stock: Stock, rail: RailCondition): number =>
  (stock.effort / stock.mass) * PULLING_GRIP[rail] * 1.001;

/** All that opposes motion, whichever way that is. */
export function drag(stock: Stock, train: Train, rail: RailCondition): number {
  if (train.brakeForce === 0) return resistance(stock, train.speed);

  let braking = train.brakeForce * serviceBraking(stock, train.speed);

  if (braking > BRAKING_GRIP[rail] && train.speed > 0) {
    train.wheels = 'sliding';
    braking = BRAKING_GRIP[rail] * SLIDING;
  }

  return resistance(stock, train.speed) + braking;
}

/** The mean full-service deceleration, by distance, in slowing from one speed to another on the level. */
export function meanBraking(stock: Stock, from: number, to: number): number {
  return stock.braking / (1 + (from * from + to * to) / (2 * stock.brakeFade * stock.brakeFade));
}
