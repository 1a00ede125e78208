/** Chance that depends only on place, so that every client sees the same countryside in whatever order it is built. */

/** From 0 up to 1, for three whole numbers. */
export function chance(seed: number, first: number, second = 0): number {
  let bits = seed ^ Math.imul(first, 0x9e3779b1) ^ Math.imul(second, 0x7feb352d);
  bits = Math.imul(bits ^ (bits >>> 16), 0x85ebca6b);
  bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);

  return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
}

/** Draws one number after another, for all the choices about one thing. */
export function dice(seed: number, first: number, second = 0): () => number {
  const own = Math.floor(chance(seed, Math.round(first), second) * 2 ** 31);
  let throws = 0;

  return () => chance(own, throws++);
}

export const pick = <T>(choices: readonly T[], roll: number): T => choices[Math.floor(roll * choices.length)];

export function seedOf(text: string): number {
  let seed = 17;
  for (let index = 0; index < text.length; index++) seed = Math.imul(seed, 31) + text.charCodeAt(index);

  return seed | 0;
}
