/** How a lamp looks, dark and lit. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import { WHITE_LIGHT } from './palette.ts';
import { shifted, type Pen } from './pen.ts';

export function paintLens(pen: Pen, centre: Point, radius: number, colour: number): void {
  pen.disc(centre, radius, colour);
  pen.disc(shifted(centre, -radius * 0.3, -radius * 0.35), radius * 0.35, WHITE_LIGHT, 0.18);
}

export function lightLens(pen: Pen, centre: Point, radius: number, colour: number): void {
  pen.disc(centre, radius + 0.2, colour, 0.14);
  pen.disc(centre, radius + 0.09, colour, 0.28);
  pen.disc(centre, radius, colour);
  pen.disc(centre, radius * 0.42, WHITE_LIGHT, 0.6);
}

/** Where lights are drawn. `spill` is their glow on the tiles, under all else; `flashing` comes and goes by the clock. */
export interface Lights {
  spill: Pen;
  steady: Pen;
  flashing: Pen;
}
