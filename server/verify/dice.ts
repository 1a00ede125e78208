/** Seeded choices. The verifier has dice of its own, so that leaving a command out does not change the railway's luck. */

import { seconds } from '../../shared/units.ts';
import { nextRandom, randomBetween, seededRandom, type Random } from '../railway/random.ts';

export class Dice {
  private readonly random: Random;

  constructor(seed: number) {
    this.random = seededRandom(seed);
  }

  chance(probability: number): boolean {
    return nextRandom(this.random) < probability;
  }

  between(least: number, most: number): number {
    return randomBetween(this.random, least, most);
  }

  /** From `least` to `most` seconds, in ticks. */
  spell(least: number, most: number): number {
    return this.between(seconds(least), seconds(most));
  }

  pick<Item>(items: readonly Item[]): Item | undefined {
    return items[this.between(0, items.length - 1)];
  }

  /** A seed for something else. */
  seed(): number {
    return this.between(0, 2 ** 32 - 1);
  }
}
