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

export class Corner implements Vector {
  x = 0;
  y = 0;
  z = 0;
  u = 0;
  v = 0;
  /** Moves it to the viewer's right, which turns a sprite to face every camera. */
  spread = 0;
  /** 1 if it shines after dark. */
  glow = 0;
  colour = 0;
  shade = 1;
  /** A byte for each channel of the grain texture: how much that roughens it. */
  grain = 0;
  /** A byte: how much daylight reaches it or, among the glows, its strength. */
  exposure = 0;
  lamplight = 0;
}

export class Quads {
  floats: Float32Array;
  private bytes: Uint8Array;
  private used = 0;

  constructor(room: number) {
    this.floats = new Float32Array(room * QUAD_WORDS);
    this.bytes = new Uint8Array(this.floats.buffer);
  }

  get count(): number {
    return Math.min(this.used / QUAD_WORDS, MOST_QUADS);
  }

  clear(): void {
    this.used = 0;
  }

  addCorner(corner: Corner): void {
    if (this.used === this.floats.length) this.grow();
    const { floats, bytes, used } = this;
    const { colour, grain } = corner;
    const byte = (used + 7) * 4;

    floats[used] = corner.x;
    floats[used + 1] = corner.y;
    floats[used + 2] = corner.z;
    floats[used + 3] = corner.u;
    floats[used + 4] = corner.v;
    floats[used + 5] = corner.spread;
    floats[used + 6] = corner.glow;

    for (let channel = 0; channel < 3; channel++) {
      bytes[byte + channel] = ((colour >> (16 - 8 * channel)) & 0xff) * corner.shade;
      bytes[byte + 4 + channel] = (grain >> (8 * channel)) & 0xff;
    }
    bytes[byte + 3] = corner.exposure;
    bytes[byte + 7] = corner.lamplight;
    this.used += CORNER_WORDS;
  }

  private grow(): void {
    const bytes = new Uint8Array(this.bytes.length * 2);
    bytes.set(this.bytes);
    this.bytes = bytes;
    this.floats = new Float32Array(bytes.buffer);
  }
}

/** It starts with room for a large station, so that a journey does not have to enlarge it. */
export function newModel(): Model {
  return {
    surfaces: new Quads(MOST_QUADS),
    cutouts: new Quads(2048),
    sleepers: new Quads(1024),
    decals: new Quads(2048),
    glows: new Quads(512),
  };
}
