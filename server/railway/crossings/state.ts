/** A level crossing's barriers, and the road that they close. */

import type { Barriers, Lane } from '../../../shared/crossings.ts';
import type { Layout } from '../../../shared/layout.ts';
import { seededRandom, type Random } from '../random.ts';
import { emptyLane } from './road.ts';

export interface CrossingState extends Barriers {
  picture: boolean;
  held: boolean;
  clear: boolean;
  failed: boolean;
  lanes: [Lane, Lane];
  /** What is to befall the next vehicle, or the next to be there as the barriers fall. */
  fated: Lane['stuck'];
  /** Whether the driver of a stuck vehicle has telephoned. */
  reported: boolean;
  /** A train is near, so it must be looked at in every tick. */
  watched: boolean;
  /** The road's own chance, so that it changes no train's luck. */
  random: Random;
}

export function initialCrossings({ crossings }: Layout, seed: number): CrossingState[] {
  return crossings.map((_, index) => {
    const random = seededRandom(Math.imul(seed + 1, 0x2c1b3c6d) ^ Math.imul(index + 1, 0x297a2d39));

    return {
      phase: 'open',
      since: 0,
      share: 0,
      picture: false,
      held: false,
      clear: false,
      failed: false,
      lanes: [emptyLane(random), emptyLane(random)],
      fated: '',
      reported: false,
      watched: false,
      random,
    };
  });
}
