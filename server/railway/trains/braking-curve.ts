/** How much of its brakes a train needs in order to meet a target. */

import { FULL_SERVICE, type Stock } from '../../../shared/stock.ts';
import { GRAVITY } from '../../../shared/units.ts';
import { usableNotches, type RailCondition } from '../../../shared/weather.ts';
import type { Target } from './lookout.ts';
import { meanBraking } from './physics.ts';

/** Seconds for the driver to act, on top of the time that the brakes take. */
const REACTION = 0.6;

/** However steep the fall, some of the brake is taken to be left over for slowing down. */
const LEAST_SPARE = 0.03;

/** The stock as a driver must think of it on this rail: with its highest usable notch for its full service. */
export function asGripAllows(stock: Stock, rail: RailCondition): Stock {
  const notches = usableNotches(stock, rail);

  return notches === FULL_SERVICE ? stock : { ...stock, braking: (stock.braking * notches) / FULL_SERVICE };
}

/** A driver plans to use this share of full service, but leaves a signal that is probably clear until later. */
export const plannedShare = ({ kind }: Target): number => (kind === 'unseen' ? 0.8 : 0.62);

/** The deceleration that meets the target, allowing for the time that the brakes take to come `on` from now. */
export function decelerationFor(
  stock: Stock,
  target: Target,
  speed: number,
  distance: number,
  on: number,
): number {
  if (speed <= target.speed) return 0;

  const room = distance - speed * (1 - on) * (REACTION + stock.brakeApply / 2);

  return room <= 0 ? Infinity : (speed * speed - target.speed * target.speed) / (2 * room);
}

/** What full service would give on the way to the target, less what the fall takes. */
export function spareBraking(stock: Stock, target: Target, speed: number): number {
  return Math.max(LEAST_SPARE, meanBraking(stock, speed, target.speed) + GRAVITY * target.fall);
}

/** The share of full service that the target calls for, if the brakes are now off. */
export const shareFor = (stock: Stock, target: Target, speed: number, distance: number): number =>
  decelerationFor(stock, target, speed, distance, 0) / spareBraking(stock, target, speed);

/** The highest speed, up to `most`, from which every target can be met with no hurry. */
export function easySpeed(stock: Stock, targets: Target[], most: number): number {
  const isEasy = (speed: number) =>
    targets.every((it) => shareFor(stock, it, speed, it.distance) <= plannedShare(it));
  let speed = most;

  while (speed > 0 && !isEasy(speed)) speed = Math.max(0, speed - 0.5);

  return speed;
}
