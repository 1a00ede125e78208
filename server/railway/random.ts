/** A seeded generator whose whole state is one number, so that it is saved with everything else. */

export interface Random {
  state: number;
}

export const seededRandom = (seed: number): Random => ({ state: seed | 0 });

/** From 0 up to 1. It counts in steps of the golden ratio, and scrambles the count. */
export function nextRandom(random: Random): number {
  random.state = (random.state + 0x9e3779b9) | 0;

  let bits = Math.imul(random.state ^ (random.state >>> 16), 0x21f0aaad);
  bits = Math.imul(bits ^ (bits >>> 15), 0x735a2d97);

  return ((bits ^ (bits >>> 15)) >>> 0) / 2 ** 32;
}

/** A whole number from `least` to `most`. */
export const randomBetween = (random: Random, least: number, most: number): number =>
  least + Math.floor(nextRandom(random) * (most - least + 1));
