/** Where a robot puts the power and brake handles, given what lies ahead. */

import { EMERGENCY, FULL_POWER, FULL_SERVICE, serviceBraking, type Stock } from '../../shared/stock.ts';
import { GRAVITY, mph } from '../../shared/units.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import {
  asGripAllows,
  usableNotches,
  decelerationFor,
  plannedShare,
  shareFor,
  spareBraking,
} from '../railway/trains/braking-curve.ts';
import { ON_SIGHT, type Target } from '../railway/trains/lookout.ts';
import { meanGradient, stockOf } from '../railway/trains/path.ts';
import { fullTraction, meanBraking, pullingGrip, resistance } from '../railway/trains/physics.ts';
import { goesOnSight } from './lookouts.ts';

export interface Handles {
  power: number;
  brake: number;
}

/** How far under a limit the driver aims, in metres a second. */
const MARGIN = 0.4;

const WITHOUT_AWS = mph(40);

/** Seconds over which a difference from that speed is made up. */
const EASING = 3;

/** The brakes come off again when a target needs less than this much of the share planned for it. */
const RELEASE = 0.55;

/** A train that is down to a crawl this near its mark does not creep up to it. */
const CRAWL = 0.3;
const NEAR_ENOUGH: Record<Target['kind'], number> = {
  platform: 4,
  signal: 15,
  unseen: 15,
  obstruction: 4,
  coupling: 1,
  limit: 0,
};

export function chooseHandles(railway: Railway, train: Train, targets: Target[]): Handles {
  const { rail } = railway.state.weather;
  const stock = asGripAllows(stockOf(railway, train), rail);
  const notches = usableNotches(stockOf(railway, train), rail);
  const slope = GRAVITY * meanGradient(railway.layout, train, stock.length);
  const { speed } = train;

  // Power is put on only if the train could still stop easily after a few seconds of it.
  const soon = speed + Math.max(0, fullTraction(stock, speed) - slope) * 1.5;
  let mayPower = true;
  let brake = 0;
  let ceiling = topSpeed(train) - MARGIN;

  for (const target of targets) {
    const distance = target.distance - train.head;

    if (target.speed > 0 && speed <= target.speed - MARGIN / 2) {
      if (distance < speed * 2 * EASING + stock.length) ceiling = Math.min(ceiling, target.speed - MARGIN);
    } else if (target.kind === 'platform' && distance < -NEAR_ENOUGH.platform * 5) {
      // It has been run past, by whoever drove before.
      continue;
    } else if (target.speed === 0 && speed < CRAWL && distance < NEAR_ENOUGH[target.kind]) {
      return { power: 0, brake: notches };
    } else {
      brake = Math.max(brake, brakeFor(stock, train, target, distance, slope, notches));
    }

    mayPower &&= speed === 0 || shareFor(stock, target, soon, distance - speed) < plannedShare(target) * 0.95;
  }

  const wanted = (ceiling - speed) / EASING + slope + resistance(stock, speed);

  const gripping = Math.floor((pullingGrip(stock, rail) / fullTraction(stock, speed)) * FULL_POWER);
  const power = brake === 0 && mayPower ? Math.min(gripping, powerFor(stock, train, wanted)) : 0;

  if (power === 0) brake = Math.max(brake, hillBrake(stock, speed, slope));
  brake = Math.max(brake, holdingBrake(stock, train, ceiling, slope));

  return {
    power,
    brake: notches === FULL_SERVICE ? brake : Math.min(notches, Math.ceil((brake * notches) / FULL_SERVICE)),
  };
}

function topSpeed(train: Train): number {
  return Math.min(
    train.limit,
    goesOnSight(train) ? ON_SIGHT : Infinity,
    train.aws.isolated ? WITHOUT_AWS : Infinity,
  );
}

/** A train that the hill is about to stop needs its brakes on by then, or it will roll back. */
function hillBrake(stock: Stock, speed: number, slope: number): number {
  const stalling = slope > 0 && speed < slope * (1 + stock.brakeApply / 3);

  return stalling ? Math.min(FULL_SERVICE, 1 + Math.ceil((slope / stock.braking) * FULL_SERVICE)) : 0;
}

/** Like the two below, in sixths of what the rail allows, which is `notches`. */
function brakeFor(
  stock: Stock,
  train: Train,
  target: Target,
  distance: number,
  slope: number,
  notches: number,
): number {
  const { speed } = train;
  const aim = target.speed > 0 ? { ...target, speed: target.speed - MARGIN } : target;
  const planned = plannedShare(target);
  const share = shareFor(stock, aim, speed, distance);
  if (share < (train.brake > 0 ? planned * RELEASE : planned)) return 0;

  // A limit that is all but met does not call for the whole brake, however near it is.
  const room = target.speed > 0 ? Math.max(distance, speed * 2) : distance;
  const needed = decelerationFor(
    stock,
    aim,
    speed,
    room,
    Math.min(1, (train.brakeForce * FULL_SERVICE) / notches / planned),
  );
  const pull = distance < stock.length + 100 ? -slope : -GRAVITY * target.fall;
  const notch =
    ((needed + pull - resistance(stock, aim.speed)) / meanBraking(stock, speed, aim.speed)) * FULL_SERVICE;
  const desperate =
    target.speed === 0 &&
    target.kind !== 'platform' &&
    speed > 2 &&
    needed > spareBraking(stock, aim, speed) * 1.05;

  return desperate ? EMERGENCY : Math.min(FULL_SERVICE, Math.max(1, Math.ceil(notch - 0.3)));
}

/** Keeps the speed down on a falling gradient, and brings it down if it is over. */
function holdingBrake(stock: Stock, train: Train, ceiling: number, slope: number): number {
  const drift = -slope - resistance(stock, train.speed);
  const coming = train.speed + Math.max(0, drift) * (1 + stock.brakeApply / 4);
  if (
    coming <= ceiling + (train.brake > 0 ? -MARGIN : MARGIN / 2) ||
    (drift <= 0 && coming <= ceiling + MARGIN / 2)
  )
    return 0;

  const needed = drift + Math.max(0, coming - ceiling) / EASING;

  return Math.min(
    FULL_SERVICE,
    Math.max(1, Math.ceil((needed / serviceBraking(stock, train.speed)) * FULL_SERVICE)),
  );
}

/** The notch is left where it is while it is nearly right, as a person would leave it. */
function powerFor(stock: Stock, train: Train, wanted: number): number {
  const notch = Math.min(FULL_POWER, Math.max(0, (wanted / fullTraction(stock, train.speed)) * FULL_POWER));

  return notch > train.power - 0.6 && notch < train.power + 1 && notch < FULL_POWER
    ? train.power
    : Math.floor(notch);
}
