/** A points key: a three-position switch, with lamps for normal, reverse, locked and no detection. */

import type { Key } from '../../../shared/commands.ts';
import type { Point, Rect } from '../../../shared/diagram/diagram.ts';
import type { PointsIndication } from '../../../shared/observed.ts';
import { paintCollar } from './buttons.ts';
import { lightLens, paintLens, type Lights } from './lenses.ts';
import type { Inscription } from './lettering.ts';
import { CHROME, DARK_LENS, FAINT_INK, HOUSING, INK, IVORY, PALE_LENS, RED_LIGHT } from './palette.ts';
import { WHITE_LIGHT, YELLOW_LIGHT, YELLOW_RIM } from './palette.ts';
import { grown, shifted, type Pen } from './pen.ts';

const KNOB = { x: 1.5, y: 1.25, radius: 0.44 };
const ANGLES: Record<Key, number> = { N: -0.95, C: 0, R: 0.95 };
const LAMPS = {
  N: { x: 0.52, y: 0.58, radius: 0.26, letter: 'N' },
  R: { x: 2.48, y: 0.58, radius: 0.26, letter: 'R' },
  locked: { x: 0.52, y: 1.38, radius: 0.19, letter: 'L' },
  undetected: { x: 2.48, y: 1.38, radius: 0.19, letter: '!' },
};

const on = (plate: Rect, { x, y }: Point): Point => shifted(plate, x, y);
const turned = (knob: Point, key: Key, reach: number): Point =>
  shifted(knob, Math.sin(ANGLES[key]) * reach, -Math.cos(ANGLES[key]) * reach);

export function paintKey(pen: Pen, plate: Rect): void {
  const knob = on(plate, KNOB);

  pen.plate(grown(plate, -0.05), 0.06, 0xb2b8b3);
  pen.frame(grown(plate, -0.05), 0.06, 0.03, FAINT_INK, 0.8);
  for (const key of ['N', 'C', 'R'] as const)
    pen.line([knob, turned(knob, key, KNOB.radius + 0.16)], 0.05, INK);
  for (const lamp of Object.values(LAMPS)) {
    pen.disc(on(plate, lamp), lamp.radius + 0.04, DARK_LENS);
    paintLens(pen, on(plate, lamp), lamp.radius, PALE_LENS);
  }

  pen.disc(shifted(knob, 0.035, 0.07), KNOB.radius, INK, 0.3);
  pen.disc(knob, KNOB.radius, CHROME);
  pen.disc(knob, KNOB.radius - 0.05, DARK_LENS);
}

export const keyInscriptions = (plate: Rect, id: string): Inscription[] => [
  { at: on(plate, { x: KNOB.x, y: 0.38 }), text: id, size: 0.46, widest: 1.3 },
  ...Object.values(LAMPS).map((lamp) => ({
    at: on(plate, lamp),
    text: lamp.letter,
    size: lamp.radius * 1.4,
  })),
];

/** It is `dark` while the link to its interlocking is down. */
export function lightKey(
  { steady, flashing }: Lights,
  plate: Rect,
  points: Omit<PointsIndication, 'release'>,
  dark: boolean,
): void {
  const knob = on(plate, KNOB);
  const light = (pen: Pen, lamp: keyof typeof LAMPS, colour: number): void =>
    lightLens(pen, on(plate, LAMPS[lamp]), LAMPS[lamp].radius, colour);

  if (points.detected !== '') light(steady, points.detected, WHITE_LIGHT);
  else if (!dark) light(flashing, 'undetected', RED_LIGHT);
  if (points.locked) light(steady, 'locked', YELLOW_LIGHT);

  steady.bar([turned(knob, points.key, -0.34), turned(knob, points.key, 0.38)], 0.28, HOUSING);
  steady.bar([turned(knob, points.key, 0), turned(knob, points.key, 0.42)], 0.09, IVORY);
  if (points.collar) paintCollar(steady, knob, KNOB.radius);
  if (points.crankHandleOut) paintCrankHandle(steady, shifted(knob, 0, 0.3));
}

function paintCrankHandle(pen: Pen, centre: Point): void {
  const handle = [
    shifted(centre, -0.55, 0.15),
    shifted(centre, 0, 0.15),
    shifted(centre, 0, -0.15),
    shifted(centre, 0.55, -0.15),
  ];

  pen.bar(handle, 0.2, INK);
  pen.bar(handle, 0.12, YELLOW_RIM);
}
