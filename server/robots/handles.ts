/** Where a robot puts the power and brake handles, given what lies ahead. */

import { goesOnSight, ON_SIGHT } from '../../shared/authority.ts';
import {
  EMERGENCY,
  FULL_POWER,
  FULL_SERVICE,
  resistance,
  serviceBraking,
  type Stock,
} from '../../shared/stock.ts';
import { GRAVITY, mph } from '../../shared/units.ts';
import { usableNotches } from '../../shared/weather.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import {
  asGripAllows,
  decelerationFor,
  plannedShare,
  shareFor,
  spareBraking,
} from '../railway/trains/braking-curve.ts';
import type { Target } from '../railway/trains/lookout.ts';
import { meanGradient, stockOf } from '../railway/trains/path.ts';
import { fullTraction, meanBraking, pullingGrip } from '../railway/trains/physics.ts';

export interface Handles {
  power: number;
  brake: number;
}

/** How far under a limit the driver aims, in metres a second. */
const MARGIN = 0.4;

/** Seconds. */
const LOOKING_AHEAD = 1.5;

/** Metres. */
const RUN_PAST = 20;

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
  const slope = GRAVITY * meanGradient(railway, train, stock.length);
  const { speed } = train;
  let ceiling = topSpeed(train) - MARGIN;
  let brake = 0;

  for (const target of targets) {
    const distance = target.distance - train.head;

    if (isRunPast(train, target)) continue;
    if (target.speed === 0 && speed < CRAWL && distance < NEAR_ENOUGH[target.kind])
      return { power: 0, brake: notches };

    if (isKeptTo(stock, train, target)) ceiling = Math.min(ceiling, target.speed - MARGIN);
    else brake = Math.max(brake, brakeFor(stock, train, target, slope, notches));
  }

  const gripping = Math.floor((pullingGrip(stock, rail) / fullTraction(stock, speed)) * FULL_POWER);
  const wanted = (ceiling - speed) / EASING + slope + resistance(stock, speed);
  let power = brake > 0 ? 0 : Math.min(gripping, powerFor(stock, train, wanted));

  if (power > 0 && speed > 0 && !couldStillStop(stock, train, targets, power, slope)) power = 0;
  if (power === 0) brake = Math.max(brake, hillBrake(stock, speed, slope));
  brake = Math.max(brake, holdingBrake(stock, train, ceiling, slope));

  return {
    power,
    brake: notches === FULL_SERVICE ? brake : Math.min(notches, Math.ceil((brake * notches) / FULL_SERVICE)),
  };
}

/** A stopping mark that whoever drove before has left well behind. */
const isRunPast = (train: Train, { kind, distance }: Target): boolean =>
  kind === 'platform' && distance < train.head - RUN_PAST;

/** A limit that is near, and that the train is already under. */
const isKeptTo = (stock: Stock, { speed, head }: Train, target: Target): boolean =>
  speed <= target.speed - MARGIN / 2 && target.distance - head < speed * 2 * EASING + stock.length;

/** Power is put on only if every target could still be met easily after a little of it. */
function couldStillStop(
  stock: Stock,
  train: Train,
  targets: Target[],
  power: number,
  slope: number,
): boolean {
  const pull = (fullTraction(stock, train.speed) * power) / FULL_POWER;
  const soon = train.speed + Math.max(0, pull - slope) * LOOKING_AHEAD;

  for (const target of targets) {
    if (isRunPast(train, target) || isKeptTo(stock, train, target)) continue;

    const share = shareFor(stock, target, soon, target.distance - train.head - train.speed);
    if (share >= plannedShare(target) * 0.95) return false;
  }

  return true;
}

function topSpeed(train: Train): number {
  return Math.min(
    train.limit,
    goesOnSight(train) || train.word.cautioned ? ON_SIGHT : Infinity,
    train.aws.isolated ? WITHOUT_AWS : Infinity,
  );
}

/** A train that the hill is about to stop needs its brakes on by then, or it will roll back. */
function hillBrake(stock: Stock, speed: number, slope: number): number {
  const stalling = slope > 0 && speed < slope * (1 + stock.brakeApply / 3);

  return stalling ? Math.min(FULL_SERVICE, 1 + Math.ceil((slope / stock.braking) * FULL_SERVICE)) : 0;
}

/** Like the two below, in sixths of what the rail allows, which is `notches`. */
function brakeFor(stock: Stock, train: Train, target: Target, slope: number, notches: number): number {
  const { speed } = train;
  const distance = target.distance - train.head;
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
