/** Where the vehicles of one lane of a road are at a moment, for every view that shows them. */

import { TIME_TO_CROSS, type Lane } from '../../shared/crossings.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { chance, pick } from './site/chance.ts';

export interface RoadVehicle {
  /** Metres from the middle of the crossing to its front, the way that it is going. */
  front: number;
  colour: number;
  van: boolean;
}

export const VEHICLE = { length: 4.2, width: 1.7 };

const PITCH = 6;
/** Metres a second, coming up to the queue. */
const SPEED = 7;
const IN_SIGHT = 140;
const COLOURS = [0xb3261e, 0x1f4f9a, 0xe9e4d4, 0x2f6b45, 0xd9a521, 0x8fb4c9, 0x5a2d3c];

/** `stopLine` is in metres from the middle of the crossing. */
export function vehiclesIn(lane: Lane, index: number, now: number, stopLine: number): RoadVehicle[] {
  const { waiting, nextAt, count, enteredAt, earlierAt, stuck } = lane;
  const across = (since: number) => Math.max(0, now - since) / TIME_TO_CROSS;
  const front = (share: number) => share * (2 * stopLine + VEHICLE.length) - stopLine;
  const movingUp = count > 0 ? Math.max(0, 1 - 2 * across(enteredAt)) : 0;
  const inQueue = (place: number) => -stopLine - PITCH * (place + movingUp);

  // From the last but one to have set off, to the next that will come.
  const fronts = [
    count > 1 ? front(across(earlierAt)) : Infinity,
    count > 0 ? front(Math.min(across(enteredAt), stuck ? 0.5 : Infinity)) : Infinity,
    ...Array.from({ length: waiting }, (_, place) => inQueue(place)),
    inQueue(waiting) - SPEED * Math.max(0, nextAt - now) * TICK_SECONDS,
  ];

  return fronts.flatMap((at, place) => {
    const roll = (seed: number) => chance(seed, count + place, index);

    return Math.abs(at) < IN_SIGHT ? { front: at, colour: pick(COLOURS, roll(1)), van: roll(2) < 0.25 } : [];
  });
}
