/** Locomotives, coaches and wagons in the liveries of about 1980. Each is built about its middle, cab ahead. */

import type { Builder } from '../drawing/builder.ts';
import type { VehicleKind } from './formations.ts';

/** A body's side from the bottom up: each band of colour ends at this half width and height. */
type Livery = readonly { wide: number; up: number; colour: number }[];

const BLUE = 0x1c5a8c;
const GREY = 0xd3d5d0;
const YELLOW = 0xf7c913;
const ROOF = 0x55595e;
const GLASS = 0x1b252e;
const UNDERFRAME = 0x24211f;
const BAUXITE = 0x7a4630;
const CONTAINERS = [0xa5352b, 0xc9ccc8, 0x2d5f93, 0xc9772a, 0x3e6d4e];

const FLOOR = 1.05;
const SIDE = 1.38;
/** Half of the gap between two bodies. */
const COUPLING = 0.35;

const livery = (lower: number, windows: number, upper: number): Livery => [
  { wide: SIDE, up: 1.95, colour: lower },
  { wide: SIDE, up: 3.05, colour: windows },
  { wide: 1.3, up: 3.3, colour: upper },
  { wide: 0.85, up: 3.72, colour: ROOF },
  { wide: 0, up: 3.87, colour: ROOF },
];

const BLUE_AND_GREY = livery(BLUE, GREY, BLUE);
const ALL_BLUE = livery(BLUE, BLUE, BLUE);
const POWER_CAR = livery(YELLOW, BLUE, YELLOW);
const VAN = livery(BAUXITE, BAUXITE, BAUXITE);
const TANK: Livery = [
  { wide: 1.25, up: 1.9, colour: 0x6a6d70 },
  { wide: 1.3, up: 2.7, colour: 0xb9bcbc },
  { wide: 0.8, up: 3.45, colour: 0xb9bcbc },
  { wide: 0, up: 3.7, colour: 0x9a9d9e },
];

/** `number` is its place in the train. Fine details are left off unless it is `near`. */
export function buildVehicle(
  builder: Builder,
  kind: VehicleKind,
  length: number,
  number: number,
  near: boolean,
) {
  const end = length / 2 - COUPLING;
  if (near) buildRunningGear(builder, end);

  switch (kind) {
    case 'locomotive':
      return buildLocomotive(builder, end);
    case 'power-car':
      return buildPowerCar(builder, end);
    case 'driving-car':
      buildCoach(builder, end, near);
      return buildCabFront(builder, end);
    case 'coach':
      return buildCoach(builder, end, near);
    case 'parcels-van':
      buildBody(builder, ALL_BLUE, -end, end, UNDERFRAME);
      return buildPanels(builder.paint(GLASS), -end + 2, end - 1, 4.4, 0.6, 2.3, 2.9);
    case 'container':
      return buildContainers(builder, end, number);
    case 'tank':
      return buildBody(builder, TANK, -end + 0.4, end - 0.4, 0x9a9d9e);
    case 'goods-van':
      return buildBody(builder, VAN, -end, end, BAUXITE);
    case 'mineral':
      builder.paint(number % 3 ? 0x7d7f7c : 0x6e4a36).box(-end, end, -1.25, 1.25, FLOOR, 2.55);
      builder.paint(0x141414).box(-end + 0.4, end - 0.4, -0.9, 0.9, 2.55, 2.8);
      return;
    case 'brake-van':
      buildBody(builder, VAN, -end + 1.3, end - 1.3, BAUXITE);
      return buildPanels(builder.paint(GLASS, 'window'), -0.4, 0.5, 1, 0.8, 2.2, 2.8);
  }
}

function buildRunningGear(builder: Builder, end: number): void {
  const bogies = end > 5;
  const middle = bogies ? end - 3 : end - 1.3;
  const half = bogies ? 1.7 : 0.5;

  builder.paint(UNDERFRAME).box(-end - COUPLING, end + COUPLING, -1.15, 1.15, 0.8, FLOOR);
  builder.box(middle - half, middle + half, -1.05, 1.05, 0.02, 0.8);
  builder.box(-middle - half, -middle + half, -1.05, 1.05, 0.02, 0.8);
  if (bogies) builder.paint(0x35312d).box(-2.5, 2.5, -1.1, 1.1, 0.35, 0.8);
}

function buildBody(builder: Builder, bands: Livery, rear: number, front: number, ends: number): void {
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

/** A row of windows or grilles down both sides. */
function buildPanels(
  builder: Builder,
  from: number,
  to: number,
  pitch: number,
  width: number,
  sill: number,
  top: number,
) {
  for (let ahead = from; ahead + width <= to; ahead += pitch) {
    builder
      .side(-SIDE - 0.03, ahead, ahead + width, sill, top)
      .side(SIDE + 0.03, ahead, ahead + width, sill, top);
  }
}

function buildCoach(builder: Builder, end: number, near: boolean): void {
  buildBody(builder, BLUE_AND_GREY, -end, end, BLUE);
  builder.paint(GLASS, 'window');

  if (near) buildPanels(builder, 1.8 - end, end - 1.6, 2.05, 1.45, 2.15, 2.85);
  else buildPanels(builder, 2 - end, end, 2 * end, 2 * end - 4, 2.25, 2.75);

  builder.paint(UNDERFRAME).box(-end - COUPLING, -end, -0.55, 0.55, FLOOR, 3.2);
}

function buildLocomotive(builder: Builder, end: number): void {
  buildBody(builder, ALL_BLUE, -end, end, YELLOW);
  buildCabFront(builder, end);
  buildCabFront(builder, -end);
  buildPanels(builder.paint(0x143d5e), 4 - end, end - 4, 2.6, 1.9, 2.4, 3);
  buildPanels(builder.paint(GLASS), 0.5 - end, end, 2 * end - 2.1, 1.1, 2.35, 3);
  buildPanels(builder.paint(GREY), end - 3.6, end - 2.5, 2, 1, 1.6, 1.85);
}

/** The flat yellow end of a locomotive or unit, with its windscreens and buffers. */
function buildCabFront(builder: Builder, end: number): void {
  const way = Math.sign(end);
  builder.paint(YELLOW).front(end + way * 0.04, -1.33, 1.33, FLOOR, 3.28);

  for (let side = -1; side <= 1; side += 2) {
    builder.paint(GLASS).front(end + way * 0.1, side * 0.07, side * 1.17, 2.35, 3.1);
    builder.paint(UNDERFRAME).box(end, end + way * 0.5, side * 0.65, side * 1.1, 0.87, 1.25);
  }

  builder.front(end + way * 0.1, -1.25, 1.25, 0.3, 1.2).front(end + way * 0.1, -0.55, 0.55, 1.6, 2);
}

/** The wedge of a high-speed power car's nose, from its tip up: how far back, half width, height, colour below. */
const NOSE = [
  { back: 0.5, wide: 1, up: 0.35, colour: BLUE },
  { back: 0, wide: 1.05, up: 1.2, colour: BLUE },
  { back: 0.9, wide: 1.08, up: 2.35, colour: YELLOW },
  { back: 1.6, wide: 1.02, up: 3.15, colour: GLASS },
  { back: 2.7, wide: 0.8, up: 3.8, colour: YELLOW },
];

function buildPowerCar(builder: Builder, end: number): void {
  const cab = end - 3;
  buildBody(builder, POWER_CAR, -end, cab, YELLOW);
  buildPanels(builder.paint(0x143d5e), 3 - end, cab - 2, 2.4, 1.8, 2.3, 2.95);

  for (let index = 1; index < NOSE.length; index++) {
    const low = NOSE[index - 1];
    const high = NOSE[index];

    builder
      .paint(high.colour)
      .corner(end - low.back, -low.wide, low.up)
      .corner(end - low.back, low.wide, low.up);
    builder
      .corner(end - high.back, high.wide, high.up)
      .corner(end - high.back, -high.wide, high.up)
      .face();

    for (let side = -1; side <= 1; side += 2) {
      const shoulder = index === NOSE.length - 1 ? high.wide : SIDE;
      builder.paint(high.colour === GLASS ? BLUE : high.colour);
      builder
        .corner(end - low.back, side * low.wide, low.up)
        .corner(end - high.back, side * high.wide, high.up);
      builder
        .corner(cab, side * shoulder, high.up)
        .corner(cab, side * SIDE, low.up)
        .face();
    }
  }
}

function buildContainers(builder: Builder, end: number, number: number): void {
  const length = (2 * end) / 3;

  for (let slot = 0; slot < 3; slot++) {
    const colour = CONTAINERS[(number * 7 + slot * 3) % (CONTAINERS.length + 1)];
    if (colour === undefined) continue;
    const rear = slot * length - end;
    builder.paint(colour).box(rear + 0.1, rear + length - 0.1, -1.22, 1.22, FLOOR, 3.55);
  }
}
