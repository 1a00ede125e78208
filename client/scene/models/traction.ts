/** Locomotives and cabs. Each kind has its own colours and its own face. */

import type { Builder } from '../drawing/builder.ts';
import {
  BLUE,
  buildBody,
  buildPanel,
  buildRow,
  FLOOR,
  GLASS,
  GREY,
  livery,
  SIDE,
  UNDERFRAME,
  YELLOW,
} from './bodywork.ts';

const GREEN = 0x2c5638;
const SLATE = 0x7d8488;
const RED = 0xc22c1c;

const EXPRESS = livery(BLUE, BLUE, BLUE, 0xa9adae);
const FREIGHT = livery(SLATE, SLATE, SLATE);
const GOODS = livery(GREEN, GREEN, GREEN);
const POWER_CAR = livery(YELLOW, BLUE, YELLOW);
/** The low nose in front of each of a goods engine's cabs. */
const BONNET = { length: 1.9, top: 2.65 };
const BONNET_SHAPE = [
  { wide: 1.25, up: BONNET.top - 0.3, colour: GREEN },
  { wide: 0.8, up: BONNET.top, colour: GREEN },
  { wide: 0, up: BONNET.top + 0.05, colour: GREEN },
];
const GRILLES = { pitch: 2.5, width: 1.8, sill: 2.4, top: 2.98 };

/** Blue, with yellow cabs and a white stripe. */
export function buildExpressLocomotive(builder: Builder, end: number): void {
  buildBody(builder, EXPRESS, -end, end, YELLOW);
  buildRow(builder.paint(0x143d5e), end - 3, GRILLES);
  buildPanel(builder.paint(GREY), 2.2 - end, end - 2.2, 1.8, 1.98);
  buildCabs(builder, end);
}

/** Grey, with yellow cabs and a red solebar. */
export function buildFreightLocomotive(builder: Builder, end: number): void {
  buildBody(builder, FREIGHT, -end, end, YELLOW);
  buildRow(builder.paint(0x3c4144), end - 3, GRILLES);
  buildPanel(builder.paint(RED), -end, end, FLOOR, 1.4, 2);
  buildCabs(builder, end);
  builder
    .paint(RED)
    .front(end + 0.13, -1.33, 1.33, 0.85, 1.4)
    .front(-end - 0.13, -1.33, 1.33, 0.85, 1.4);
}

/** Green, with a bonnet at each end. */
export function buildGoodsLocomotive(builder: Builder, end: number): void {
  const cab = end - BONNET.length;

  buildBody(builder, GOODS, -cab, cab, GREEN);
  buildBody(builder, BONNET_SHAPE, -end, end, GREEN);
  buildRow(builder.paint(0x1b3823), cab - 2, GRILLES);

  for (let way = -1; way <= 1; way += 2) {
    builder.paint(YELLOW).front(way * (end + 0.04), -0.95, 0.95, 1.3, 2.25);
    builder.paint(RED).front(way * (end + 0.04), -1.25, 1.25, 0.75, 1.3);
    buildPanel(builder.paint(GLASS), way * (cab - 0.3), way * (cab - 1.3), 2.45, 3.02);
    for (let left = -1.15; left < 1; left += 0.8)
      builder.front(way * (cab + 0.05), left, left + 0.7, 2.78, 3.25);
    buildBuffers(builder, way * end);
  }
}

function buildCabs(builder: Builder, end: number): void {
  for (let way = -1; way <= 1; way += 2) {
    buildPanel(builder.paint(YELLOW), way * end, way * (end - 2.2), FLOOR, 3.05);
    buildPanel(builder.paint(GLASS), way * (end - 0.4), way * (end - 1.6), 2.35, 3, 2);
    buildFlatFront(builder, way * end, 2);
  }
}

/** A flat yellow end, with so many windscreens. */
export function buildFlatFront(builder: Builder, end: number, panes: number): void {
  const way = Math.sign(end);
  const pitch = 2.48 / panes;

  builder
    .paint(YELLOW)
    .front(end + way * 0.04, -1.33, 1.33, FLOOR, 3.28)
    .paint(GLASS);
  for (let pane = 0; pane < panes; pane++) {
    builder.front(end + way * 0.1, pane * pitch - 1.17, (pane + 1) * pitch - 1.31, 2.35, 3.1);
  }

  builder.paint(UNDERFRAME).front(end + way * 0.1, -1.25, 1.25, 0.3, 1.2);
  buildBuffers(builder, end);
}

function buildBuffers(builder: Builder, end: number): void {
  const tip = end + Math.sign(end) * 0.35;

  builder.paint(0x3a3835).box(end, tip, -1.1, -0.65, 0.87, 1.25).box(end, tip, 0.65, 1.1, 0.87, 1.25);
}

/** The wedge of a high-speed power car's nose, from its tip up: how far back, half width, height, colour below. */
const NOSE = [
  { back: 0.5, wide: 1, up: 0.35, colour: BLUE },
  { back: 0, wide: 1.05, up: 1.2, colour: BLUE },
  { back: 0.9, wide: 1.08, up: 2.35, colour: YELLOW },
  { back: 1.6, wide: 1.02, up: 3.15, colour: GLASS },
  { back: 2.7, wide: 0.8, up: 3.8, colour: YELLOW },
];

export function buildPowerCar(builder: Builder, end: number): void {
  const cab = end - 3;
  buildBody(builder, POWER_CAR, -end, cab, YELLOW);
  buildRow(builder.paint(0x143d5e), cab - 1.5, GRILLES);
  buildPanel(builder.paint(GLASS), cab - 1, cab - 0.1, 2.35, 3);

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
