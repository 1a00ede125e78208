/** What a signalman looks for as a train goes by: its lamps, and any axle box that is running hot. */

import type { Builder } from '../drawing/builder.ts';
import type { Outlook } from '../drawing/outlook.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { LAMP_COLOURS, type LampColour } from '../signal-face.ts';
import { mix } from '../site/easing.ts';
import { COUPLING, FLOOR, outerAxleOf, WHEEL } from './bodywork.ts';

const LAMP = { right: 0.85, up: 1.62, half: 0.15, tall: 0.24 };
const SMOKE = { puffs: 14, seconds: 2.2, rise: 3.2, longestTrail: 14 };

/** The pair that is built into a cab's end. The builder stands at the middle of the vehicle. */
export function buildCabLamps(builder: Builder, colour: LampColour, end: number, radius: number): void {
  const clear = end - Math.sign(end) * 0.18;

  builder.paint(LAMP_COLOURS[colour]);
  for (let right = -0.8; right < 1; right += 1.6) {
    builder
      .glow(PICTURES.disc, clear, right, 1.6, 0.09, 1)
      .glow(PICTURES.glow, clear, right, 1.6, radius, 0.9);
  }
}

/** An oil lamp in a white case, hung on the last vehicle's lamp iron. Without it there is only the iron. */
export function buildTailLamp(builder: Builder, end: number, radius: number, hung: boolean): void {
  const { right, up, half, tall } = LAMP;
  const iron = end - Math.sign(end) * (COUPLING - 0.05);
  const lens = end + Math.sign(end) * 0.06;

  builder.paint(0x141414).post(iron, right, 0.05, FLOOR, up);
  if (!hung) return;

  builder.paint(0xffffff).box(iron, end, right - half, right + half, up - tall, up + tall);
  builder.paint(LAMP_COLOURS.red).glow(PICTURES.disc, lens, right, up, 0.11, 1);
  builder.glow(PICTURES.glow, lens + Math.sign(end) * 0.2, right, up, radius, 0.9);
}

/** It burns on both sides, so that it shows from wherever the box stands. */
export function buildHotBox(builder: Builder, length: number, speed: number, outlook: Outlook): void {
  const axle = outerAxleOf(length / 2 - COUPLING);
  const trail = Math.sign(speed) * Math.min(Math.abs(speed) * SMOKE.seconds, SMOKE.longestTrail);
  const flicker = 0.85 + 0.15 * Math.sin(outlook.seconds * 17);
  const grey = Math.round(mix(205, 70, outlook.daylight.darkness));

  for (let side = -1; side <= 1; side += 2) {
    builder.paint(grey * 0x010101);
    for (let puff = 0; puff < SMOKE.puffs; puff++) {
      const age = (puff / SMOKE.puffs + outlook.seconds / SMOKE.seconds) % 1;
      const out = 1.6 + age * (0.8 + 0.5 * Math.sin(puff * 2.4));

      builder.glow(
        PICTURES.glow,
        axle - trail * age,
        side * out,
        WHEEL + SMOKE.rise * age,
        0.7 + 2 * age,
        1 - age,
      );
    }

    builder.paint(0xff5a10).glow(PICTURES.glow, axle, side * 1.7, WHEEL + 0.1, 1.1 * flicker, 1);
    builder.paint(0xffd060).glow(PICTURES.glow, axle, side * 1.7, WHEEL + 0.1, 0.45 * flicker, 1);
  }
}
