/** The two textures that repeat: the grain that roughens every surface, and a length of sleepers. */

import { chance, dice } from '../site/chance.ts';
import { clamp, undulation } from '../site/easing.ts';
import { newCanvas } from './sheet.ts';

export const GRAIN_SIZE = 256;
/** The sleeper texture covers this many metres, along and across. */
export const SLEEPER_PATCH = { length: 2.8, width: 3.2 };

/** Grass in red, ballast in green, brickwork in blue and cloud in alpha, each about a mid grey. */
export function paintGrain(): Uint8Array {
  const texels = new Uint8Array(GRAIN_SIZE * GRAIN_SIZE * 4);
  const channels = [grass, ballast, brickwork, cloud];

  for (let index = 0; index < texels.length; index++) {
    const texel = index >> 2;
    texels[index] =
      0xff * clamp(channels[index & 3](texel % GRAIN_SIZE, Math.floor(texel / GRAIN_SIZE)), 0, 1);
  }

  return texels;
}

/** Noise about zero, with this many bumps across the texture. */
function bumps(count: number, x: number, y: number): number {
  return undulation(count, (x * count) / GRAIN_SIZE, (y * count) / GRAIN_SIZE, count) - 0.5;
}

function grass(x: number, y: number): number {
  return (
    0.5 +
    0.13 * bumps(4, x, y) +
    0.15 * bumps(16, x, y) +
    0.17 * bumps(64, x, y) +
    0.16 * (chance(1, x, y) - 0.5)
  );
}

function ballast(x: number, y: number): number {
  return 0.5 + 0.08 * bumps(4, x, y) + 0.42 * bumps(64, x, y) + 0.36 * bumps(128, x, y);
}

function brickwork(x: number, y: number): number {
  const course = y >> 3;
  const along = (x + (course % 2) * 16) % GRAIN_SIZE;
  const mortar = y % 8 === 0 || along % 32 === 0;

  return mortar ? 0.64 : 0.48 + 0.18 * (chance(2, along >> 5, course) - 0.5) + 0.14 * bumps(4, x, y);
}

function cloud(x: number, y: number): number {
  return (
    0.5 + 0.56 * bumps(5, x, y) + 0.3 * bumps(11, x, y) + 0.16 * bumps(25, x, y) + 0.08 * bumps(60, x, y)
  );
}

/** Four sleepers seen from above, with the rust and oil that gather along a track. */
export function paintSleepers(): HTMLCanvasElement {
  const { canvas, brush } = newCanvas(GRAIN_SIZE, GRAIN_SIZE);
  const roll = dice(3, 0);
  const fill = (colour: string, x: number, y: number, width: number, height: number) => {
    brush.fillStyle = colour;
    brush.fillRect(x, y, width, height);
  };
  const rails = [68, 188];

  for (let y = 18; y < GRAIN_SIZE; y += 64) {
    fill('rgb(30 22 16 / 0.3)', 24, y - 18, 208, 64);
    fill('rgb(14 11 8 / 0.5)', 24, y - 5, 208, 34);
    fill(`hsl(38 12% ${64 + roll() * 9}%)`, 26, y, 204, 24);
    for (let speck = 0; speck < 70; speck++)
      fill('rgb(60 50 40 / 0.22)', 26 + roll() * 201, y + roll() * 24, 3, 3);
    for (const x of rails) fill('#33261d', x - 11, y + 6, 22, 14);
  }

  const stain = brush.createLinearGradient(0, 0, GRAIN_SIZE, 0);
  const stops = ['92 58 34 / 0', '92 58 34 / 0.33', '30 26 22 / 0.1', '92 58 34 / 0.33', '92 58 34 / 0'];
  stops.forEach((colour, index) => stain.addColorStop(0.04 + index * 0.23, `rgb(${colour})`));
  brush.fillStyle = stain;
  brush.fillRect(0, 0, GRAIN_SIZE, GRAIN_SIZE);
  for (const x of rails) fill('rgb(15 10 8 / 0.45)', x - 7, 0, 14, GRAIN_SIZE);

  return canvas;
}
