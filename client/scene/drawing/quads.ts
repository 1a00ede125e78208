/** A growing list of four-cornered faces, laid out as the shaders read them. */

import type { Vector } from '../site/alignment.ts';

/** A corner is: world place (3), texture place (2), spread, glow, colour bytes, finish bytes. */
export const CORNER_WORDS = 9;
export const QUAD_WORDS = 4 * CORNER_WORDS;
/** As many as 16-bit indices can reach. Any more are left out. */
export const MOST_QUADS = 0x4000 - 1;

/** Each layer is drawn by a shader of its own, in this order, with the sky after the cutouts. */
export const LAYERS = ['surfaces', 'cutouts', 'sleepers', 'decals', 'glows'] as const;
export type Layer = (typeof LAYERS)[number];
export type Model = Record<Layer, Quads>;

export class Quads {
  floats = new Float32Array(256 * QUAD_WORDS);
  private words = new Uint32Array(this.floats.buffer);
  private used = 0;

  get count(): number {
    return Math.min(this.used / QUAD_WORDS, MOST_QUADS);
  }

  clear(): void {
    this.used = 0;
  }

  /** `spread` moves the corner to the viewer's right, which turns a sprite to face every camera. */
  addCorner(
    at: Vector,
    u: number,
    v: number,
    spread: number,
    glow: number,
    colour: number,
    finish: number,
  ): void {
    if (this.used === this.floats.length) this.grow();
    const { floats, words, used } = this;

    floats[used] = at.x;
    floats[used + 1] = at.y;
    floats[used + 2] = at.z;
    floats[used + 3] = u;
    floats[used + 4] = v;
    floats[used + 5] = spread;
    floats[used + 6] = glow;
    words[used + 7] = colour;
    words[used + 8] = finish;
    this.used += CORNER_WORDS;
  }

  private grow(): void {
    const words = new Uint32Array(this.words.length * 2);
    words.set(this.words);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
  }
}

export function newModel(): Model {
  return {
    surfaces: new Quads(),
    cutouts: new Quads(),
    sleepers: new Quads(),
    decals: new Quads(),
    glows: new Quads(),
  };
}
