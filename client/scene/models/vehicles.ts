/** Coaches, units and wagons in British Rail's liveries. Each is built about its middle, cab ahead. */

import type { Builder } from '../drawing/builder.ts';
import {
  BLUE,
  buildBody,
  buildPanel,
  buildRow,
  buildRunningGear,
  COUPLING,
  FLOOR,
  GLASS,
  GREY,
  livery,
  UNDERFRAME,
  YELLOW,
  type Detail,
  type Livery,
} from './bodywork.ts';
import type { Vehicle } from './formations.ts';
import {
  buildExpressLocomotive,
  buildFlatFront,
  buildFreightLocomotive,
  buildGoodsLocomotive,
  buildPowerCar,
} from './traction.ts';

const BAUXITE = 0x7a4630;
const MAROON = 0x74222a;
const CREAM = 0xe6d7a8;
const WHITE = 0xeceeea;
const CONTAINERS = [0xa5352b, 0xc9ccc8, 0x2d5f93, 0xc9772a, 0x3e6d4e];

const ALL_BLUE = livery(BLUE, BLUE, BLUE);
const VAN = livery(BAUXITE, BAUXITE, BAUXITE);
const TANK: Livery = [
  { wide: 1.25, up: 1.9, colour: 0x6a6d70 },
  { wide: 1.3, up: 2.7, colour: 0xb9bcbc },
  { wide: 0.8, up: 3.45, colour: 0xb9bcbc },
  { wide: 0, up: 3.7, colour: 0x9a9d9e },
];

interface Carriage {
  livery: Livery;
  windows: { pitch: number; width: number; sill: number; top: number };
  /** Each way from the middle, as a share of the way to the end. */
  doors: { at: number; half: number; colour: number };
}

const COACH: Carriage = {
  livery: livery(MAROON, CREAM, MAROON),
  windows: { pitch: 1.95, width: 1.3, sill: 2.1, top: 2.88 },
  doors: { at: 0.92, half: 0.36, colour: 0x5e1a21 },
};
const HIGH_SPEED_TRAILER: Carriage = {
  livery: livery(BLUE, GREY, BLUE),
  windows: { pitch: 2.2, width: 1.8, sill: 2.2, top: 2.8 },
  doors: { at: 0.93, half: 0.4, colour: 0x174b75 },
};
const UNIT: Carriage = {
  livery: livery(WHITE, 0x2f7fc0, WHITE),
  windows: { pitch: 1.5, width: 1.15, sill: 2.1, top: 2.9 },
  doors: { at: 0.47, half: 0.75, colour: 0xc8352a },
};

const VAN_WINDOWS = { pitch: 4.4, width: 0.6, sill: 2.3, top: 2.9 };

/** `number` is its place in the train. */
export function buildVehicle(
  builder: Builder,
  { kind, length }: Vehicle,
  number: number,
  detail: Detail,
  doorsOpen: boolean,
): void {
  const end = length / 2 - COUPLING;
  if (detail !== 'far') buildRunningGear(builder, end, detail);

  switch (kind) {
    case 'express-locomotive':
      return buildExpressLocomotive(builder, end);
    case 'freight-locomotive':
      return buildFreightLocomotive(builder, end);
    case 'goods-locomotive':
      return buildGoodsLocomotive(builder, end);
    case 'power-car':
      return buildPowerCar(builder, end);
    case 'high-speed-trailer':
      return buildCarriage(builder, HIGH_SPEED_TRAILER, end, detail, doorsOpen);
    case 'driving-car':
      buildCarriage(builder, UNIT, end, detail, doorsOpen);
      buildPanel(builder.paint(YELLOW), end - 0.7, end, FLOOR, 3.05, 2);
      return buildFlatFront(builder, end, 3);
    case 'unit-trailer':
      return buildCarriage(builder, UNIT, end, detail, doorsOpen);
    case 'coach':
      return buildCarriage(builder, COACH, end, detail, doorsOpen);
    case 'parcels-van':
      buildBody(builder, ALL_BLUE, -end, end, UNDERFRAME);
      return buildRow(builder.paint(GLASS), end - 1, VAN_WINDOWS);
    case 'container':
      return buildContainers(builder, end, number);
    case 'tank':
      return buildBody(builder, TANK, -end + 0.4, end - 0.4, 0x9a9d9e);
    case 'goods-van':
      buildBody(builder, VAN, -end, end, BAUXITE);
      return buildPanel(builder.paint(0x5f3524), -0.8, 0.8, 1.15, 3);
    case 'mineral':
      builder.paint(number % 3 ? 0x7d7f7c : 0x6e4a36).box(-end, end, -1.25, 1.25, FLOOR, 2.55);
      builder.paint(0x141414).box(-end + 0.4, end - 0.4, -0.9, 0.9, 2.55, 2.8);
      return;
    case 'brake-van':
      buildBody(builder, VAN, -end + 1.3, end - 1.3, BAUXITE);
      return buildPanel(builder.paint(GLASS, 'window'), -0.4, 0.4, 2.2, 2.8);
  }
}

function buildCarriage(
  builder: Builder,
  carriage: Carriage,
  end: number,
  detail: Detail,
  doorsOpen: boolean,
): void {
  const { livery, windows, doors } = carriage;

  buildBody(builder, livery, -end, end, livery[0].colour);
  builder.paint(GLASS, 'window');
  if (detail === 'far') return buildPanel(builder, 2 - end, end - 2, 2.25, 2.75);

  buildRow(builder, end - 1.4, windows);
  builder.paint(UNDERFRAME).box(-end - COUPLING, end + 0.02, -0.55, 0.55, FLOOR, 3.2);

  for (let way = -1; way <= 1; way += 2) {
    const middle = way * end * doors.at;

    if (doorsOpen) builder.paint(0x0c0d0f, 'window');
    else builder.paint(doors.colour);
    buildPanel(builder, middle - doors.half, middle + doors.half, 1.12, 3.03, 2);
    if (detail === 'close' && !doorsOpen)
      buildPanel(
        builder.paint(GLASS, 'window'),
        middle - doors.half + 0.14,
        middle + doors.half - 0.14,
        2.15,
        2.85,
        3,
      );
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
