/** What all vehicles are made of: bodies in bands of colour, rows of windows, and running gear. */

import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';

/** A body's side from the bottom up: each band of colour ends at this half width and height. */
export type Livery = readonly { wide: number; up: number; colour: number }[];

/** How much of a vehicle can be made out. */
export type Detail = 'far' | 'near' | 'close';

export const BLUE = 0x1c5a8c;
export const GREY = 0xd3d5d0;
export const YELLOW = 0xf7c913;
export const GLASS = 0x1b252e;
export const UNDERFRAME = 0x24211f;
const ROOF = 0x55595e;

export const FLOOR = 1.05;
export const SIDE = 1.38;
/** Half of the gap between two bodies. */
export const COUPLING = 0.35;
export const WHEEL = 0.48;

export const livery = (lower: number, windows: number, upper: number, roof = ROOF): Livery => [
  { wide: SIDE, up: 1.95, colour: lower },
  { wide: SIDE, up: 3.05, colour: windows },
  { wide: 1.3, up: 3.3, colour: upper },
  { wide: 0.85, up: 3.72, colour: roof },
  { wide: 0, up: 3.87, colour: roof },
];

export function buildBody(builder: Builder, bands: Livery, rear: number, front: number, ends: number): void {
  let wide = bands[0].wide - 0.08;
  let up = FLOOR;

  for (const band of bands) {
    for (let way = -1; way <= 1; way += 2) {
      const end = way < 0 ? rear : front;

      builder
        .paint(band.colour)
        .corner(rear, way * wide, up)
        .corner(front, way * wide, up);
      builder
        .corner(front, way * band.wide, band.up)
        .corner(rear, way * band.wide, band.up)
        .face();
      builder
        .paint(band.colour === ROOF ? ROOF : ends)
        .corner(end, -wide, up)
        .corner(end, wide, up);
      builder.corner(end, band.wide, band.up).corner(end, -band.wide, band.up).face();
    }

    wide = band.wide;
    up = band.up;
  }
}

/** A patch on both sides. Each `coat` lies over those before it. */
export function buildPanel(
  builder: Builder,
  from: number,
  to: number,
  sill: number,
  top: number,
  coat = 1,
): void {
  const out = SIDE + 0.02 * coat;

  builder.side(-out, from, to, sill, top).side(out, from, to, sill, top);
}

/** As many windows or grilles as fit within `half` each way from the middle. */
export function buildRow(
  builder: Builder,
  half: number,
  { pitch, width, sill, top }: { pitch: number; width: number; sill: number; top: number },
): void {
  const count = Math.floor((2 * half - width) / pitch) + 1;

  for (let index = 0; index < count; index++) {
    const middle = (index - (count - 1) / 2) * pitch;
    buildPanel(builder, middle - width / 2, middle + width / 2, sill, top);
  }
}

/** From the middle of a vehicle whose body ends so far off. */
export const outerAxleOf = (end: number): number => end - (end > 5 ? 1.7 : 1.3);

export function buildRunningGear(builder: Builder, end: number, detail: Detail): void {
  const bogies = end > 5;
  const middle = bogies ? end - 3 : end - 1.3;
  const half = bogies ? 1.7 : 0.5;

  builder.paint(UNDERFRAME).box(-end - COUPLING, end + COUPLING, -1.15, 1.15, 0.8, FLOOR);
  if (bogies) builder.paint(0x35312d).box(-2.5, 2.5, -1.1, 1.1, 0.35, 0.8);

  for (let way = -1; way <= 1; way += 2) {
    const at = way * middle;
    builder.paint(0x302b27).box(at - half, at + half, -1.05, 1.05, detail === 'close' ? 0.42 : 0.02, 0.8);
    if (detail !== 'close') continue;

    buildWheels(builder, bogies ? at - 1.3 : at);
    if (bogies) buildWheels(builder, at + 1.3);
  }
}

function buildWheels(builder: Builder, ahead: number): void {
  for (let right = -0.8; right < 1; right += 1.6) {
    builder
      .paint(0x1a1817)
      .corner(ahead - WHEEL, right, 0)
      .corner(ahead + WHEEL, right, 0);
    builder.corner(ahead + WHEEL, right, 2 * WHEEL).corner(ahead - WHEEL, right, 2 * WHEEL);
    builder.cover(PICTURES.disc, 'cutouts');
    builder.paint(0xb8961c).side(right * 1.34, ahead - 0.1, ahead + 0.1, WHEEL - 0.06, WHEEL + 0.14);
  }
}
