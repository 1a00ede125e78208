/** Stands each vehicle of a train on its track. */

import { placeOnTrain } from '../camera.ts';
import type { Builder } from '../drawing/builder.ts';
import type { Outlook } from '../drawing/outlook.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { LAMP_COLOURS } from '../signal-face.ts';
import type { Place } from '../site/alignment.ts';
import type { SeenTrain } from '../traffic.ts';
import { formationOf } from './formations.ts';
import { buildVehicle } from './vehicles.ts';

/** Vehicles further off than this lose their fine details. */
const NEAR = 450;
/** The least radius of a head or tail lamp's glow, in pixels. */
const LAMP_PIXELS = 5;

const front: Place = { position: 0, across: 0, height: 0 };
const rear: Place = { position: 0, across: 0, height: 0 };

export function buildTrain(
  builder: Builder,
  { stock, motion }: SeenTrain,
  eye: Place,
  outlook: Outlook,
): void {
  const formation = formationOf(stock);

  for (let number = 0; number < formation.length; number++) {
    const { kind, behind, length, reversed } = formation[number];
    const way = placeOnTrain(builder.site, motion, behind, front);
    placeOnTrain(builder.site, motion, behind + length, rear);

    const position = (front.position + rear.position) / 2;
    const across = (front.across + rear.across) / 2;
    const skew = (front.across - rear.across) / length;
    const distance = Math.abs(position - eye.position);
    if (distance > outlook.visibility) continue;

    builder.standAt(position, across, 0, reversed ? -way : way, reversed ? -skew : skew);
    buildVehicle(builder, kind, length, number, distance < NEAR || number === 0);

    const radius = Math.max(0.3, (LAMP_PIXELS * distance) / outlook.focalLength);
    builder.standAt(position, across, 0, way, skew);
    if (number === 0) buildLamps(builder.paint(LAMP_COLOURS.white), length / 2, radius);
    if (number === formation.length - 1)
      buildLamps(builder.paint(LAMP_COLOURS.red), -length / 2, radius * 0.8);
  }
}

function buildLamps(builder: Builder, end: number, radius: number): void {
  const clear = end - Math.sign(end) * 0.18;

  for (let right = -0.8; right < 1; right += 1.6) {
    builder
      .glow(PICTURES.disc, clear, right, 1.6, 0.09, 1)
      .glow(PICTURES.glow, clear, right, 1.6, radius, 0.9);
  }
}
