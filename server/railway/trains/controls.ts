/** The driver's desk. Nothing here knows whether a person or a robot is at it. */

import type { Reverser } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { EMERGENCY, FULL_POWER, FULL_SERVICE } from '../../../shared/stock.ts';
import { refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { headOtherWay } from './authority.ts';
import { isYard, platformAtHead, stockOf } from './path.ts';

export function moveHandles(train: Train, power: number, brake: number): Refusal | undefined {
  const isNotch = (notch: number, most: number) => Number.isInteger(notch) && notch >= 0 && notch <= most;

  if (!isNotch(power, FULL_POWER) || !isNotch(brake, EMERGENCY)) {
    return refusal('malformed', `Power goes from 0 to ${FULL_POWER}, and the brake from 0 to ${EMERGENCY}.`);
  }

  train.power = power;
  train.brake = brake;

  return undefined;
}

const stopFirst = (train: Train, before: string): Refusal =>
  refusal('train-moving', `Stop the train before ${before}.`, trainThing(train));

export function moveReverser(train: Train, position: Reverser): Refusal | undefined {
  const againstMotion = position !== 'neutral' && (position === 'forward') !== train.forwards;
  if (train.speed > 0 && againstMotion && position !== train.reverser) return stopFirst(train, 'reversing');

  train.reverser = position;

  return undefined;
}

export function soundHorn(train: Train, on: boolean): undefined {
  train.horn = on;
}

export function workDoors(railway: Railway, train: Train, open: boolean): Refusal | undefined {
  if (open) {
    if (!stockOf(railway, train).passenger) return refusal('not-fitted', 'This train carries no passengers.');
    if (train.speed > 0) return stopFirst(train, 'opening the doors');

    const platform = train.stop?.platform ?? platformAtHead(railway.layout, train);
    if (platform === NONE || isYard(railway.layout, platform)) {
      return refusal('not-at-platform', 'The front of the train is not at a platform.', trainThing(train));
    }
  }

  if (train.doorsOpen && !open) train.doorsShutAt = railway.state.tick;
  train.doorsOpen = open;

  return undefined;
}

export function changeEnds(railway: Railway, train: Train): Refusal | undefined {
  if (train.wrecked)
    return refusal('wrecked', 'The train cannot move. The host can remove it.', trainThing(train));
  if (train.speed > 0) return stopFirst(train, 'changing ends');

  // A driver who was propelling walks to the end that already leads.
  const wasPropelling = !train.forwards;

  train.forwards = true;
  if (!wasPropelling) headOtherWay(railway, train);
  Object.assign(train, { power: 0, brake: FULL_SERVICE, reverser: 'forward', horn: false });

  return undefined;
}
