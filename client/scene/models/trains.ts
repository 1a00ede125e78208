/** Stands each vehicle of a train on its track. */

import { placeOnTrain } from '../camera.ts';
import type { Builder } from '../drawing/builder.ts';
import type { Outlook } from '../drawing/outlook.ts';
import type { Place } from '../site/alignment.ts';
import type { Span } from '../site/profile.ts';
import type { SeenTrain } from '../traffic.ts';
import type { Detail } from './bodywork.ts';
import { hasCab, type Vehicle } from './formations.ts';
import { buildCabLamps, buildHotBox, buildTailLamp } from './lamps-and-smoke.ts';
import { buildVehicle } from './vehicles.ts';

/** Metres within which a vehicle has each degree of detail. */
const WITHIN = { close: 90, near: 400 };
/** The least radius of a head or tail lamp's glow, in pixels. */
const LAMP_PIXELS = 5;

const front: Place = { position: 0, across: 0, height: 0 };
const rear: Place = { position: 0, across: 0, height: 0 };

/** Only what lies within `view` is built. */
export function buildTrain(
  builder: Builder,
  train: SeenTrain,
  eye: Place,
  view: Span,
  outlook: Outlook,
): void {
  const { vehicles, motion, sight, stock } = train;
  const way = placeOnTrain(builder.site, motion, 0, rear);
  if (rear.position < view.from - stock.length || rear.position > view.to + stock.length) return;

  for (let number = 0; number < vehicles.length; number++) {
    const vehicle = vehicles[number];
    const { behind, length, reversed } = vehicle;
    front.position = rear.position;
    front.across = rear.across;
    placeOnTrain(builder.site, motion, behind + length, rear);

    const position = (front.position + rear.position) / 2;
    if (position < view.from || position > view.to) continue;

    const across = (front.across + rear.across) / 2;
    const skew = (front.across - rear.across) / length;
    const distance = Math.abs(position - eye.position);

    builder.standAt(position, across, 0, reversed ? -way : way, reversed ? -skew : skew);
    buildVehicle(builder, vehicle, number, detailAt(distance), sight.doorsOpen);

    const radius = Math.max(0.3, (LAMP_PIXELS * distance) / outlook.focalLength) * (1 + 2 * outlook.fog);
    builder.standAt(position, across, 0, way, skew);
    if (number === 0 && !sight.loose) buildFront(builder, vehicle, radius);
    if (number === vehicles.length - 1) buildRear(builder, vehicle, radius, sight.tailLamp);
    if (sight.hotBox && number === Math.floor(vehicles.length / 3))
      buildHotBox(builder, length, motion.speed, outlook);
  }
}

function detailAt(distance: number): Detail {
  if (distance < WITHIN.close) return 'close';

  return distance < WITHIN.near ? 'near' : 'far';
}

/** Coaches left by themselves carry a tail lamp at each end. */
function buildFront(builder: Builder, vehicle: Vehicle, radius: number): void {
  if (hasCab(vehicle)) buildCabLamps(builder, 'white', vehicle.length / 2, radius);
  else buildTailLamp(builder, vehicle.length / 2, radius, true);
}

function buildRear(builder: Builder, vehicle: Vehicle, radius: number, tailLamp: boolean): void {
  if (!hasCab(vehicle)) buildTailLamp(builder, -vehicle.length / 2, radius, tailLamp);
  else if (tailLamp) buildCabLamps(builder, 'red', -vehicle.length / 2, radius * 0.8);
}
