/** Streaks of rain round the camera. The same box of drops repeats over the railway, so a train runs through it. */

import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import type { Place } from '../site/alignment.ts';
import { chance } from '../site/chance.ts';
import { FULL_LIGHT } from '../site/lighting.ts';

const BOX = { side: 22, height: 7 };
const STREAK = { width: 0.014, length: 0.55, strength: 0.3, colour: 0xc8d2dc };
const FALL_SPEED = 8;
const DROPS = Array.from({ length: 420 }, (_, drop) => ({
  along: chance(1, drop) * BOX.side,
  across: chance(2, drop) * BOX.side,
  up: chance(3, drop) * BOX.height,
}));
/** Drops further to the side of the line of sight than this share of their distance along it are out of the picture. */
const IN_VIEW = 0.8;

/** Into the range that is `size` long and centred on zero. */
const wrap = (value: number, size: number): number => value - size * Math.round(value / size);

export function buildRain(
  builder: Builder,
  eye: Place,
  target: Place,
  seconds: number,
  darkness: number,
): void {
  if (builder.site.lighting.daylightAt(eye) < FULL_LIGHT) return;

  const lookAlong = target.position - eye.position;
  const lookAcross = target.across - eye.across;
  const strength = STREAK.strength * (1 - 0.6 * darkness);
  builder.standAt(eye.position, eye.across, eye.height).paint(STREAK.colour);

  for (const drop of DROPS) {
    const ahead = wrap(drop.along - eye.position, BOX.side);
    const right = wrap(drop.across - eye.across, BOX.side);
    const depth = ahead * lookAlong + right * lookAcross;
    if (Math.abs(right * lookAlong - ahead * lookAcross) > depth * IN_VIEW) continue;

    const up = wrap(drop.up - seconds * FALL_SPEED, BOX.height);
    builder.streak(PICTURES.disc, ahead, right, up, STREAK.width, STREAK.length, strength);
  }
}
