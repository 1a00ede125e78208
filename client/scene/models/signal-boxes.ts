/** Signal boxes: a timber cabin with a hipped roof for a lever frame, and a flat-roofed brick one for a panel. */

import type { Chart } from '../../../shared/chart.ts';
import type { Builder } from '../drawing/builder.ts';
import type { Place } from '../site/alignment.ts';
import { BOX_FLOOR, WITHIN_WINDOW } from '../site/boxes.ts';
import { clamp } from '../site/easing.ts';
import { CESS } from '../site/land.ts';
import type { Site } from '../site/site.ts';
import { RED_BRICK, SLATE } from './buildings.ts';

export interface SignalBox {
  name: string;
  timber: boolean;
  /** Its signalman's. */
  eyes: Place;
  length: number;
}

const DEPTH = 3.8;
const SILL = BOX_FLOOR + 0.85;
const LINTEL = BOX_FLOOR + 2.35;
const EAVES = LINTEL + 0.25;
const FOOTINGS = -8;
/** A cabin is as long as its frame, with room to walk round. */
const LENGTH = { bare: 5.5, perLever: 0.13, longest: 16, panel: 13 };
/** Beyond this many metres only the walls, glass and roof can be made out. */
const CLOSE = 350;

const CREAM = 0xe9d9a4;
const CRIMSON = 0x6e2420;
const WHITE = 0xf4f2ea;
const GLASS = 0x2c3a46;

export function signalBoxesOf({ boxes }: Site, { layout, levers }: Chart): SignalBox[] {
  return layout.boxes.map(({ name, kind }, box) => {
    const frame = levers.filter((lever) => lever.box === box).length * LENGTH.perLever;
    const length = kind === 'frame' ? Math.min(LENGTH.bare + frame, LENGTH.longest) : LENGTH.panel;

    return { name: name.toUpperCase(), timber: kind === 'frame', eyes: boxes[box], length };
  });
}

/** Whoever is in it has its windows drawn round the picture instead. */
export const isWithin = ({ eyes, length }: SignalBox, { position, across, height }: Place): boolean =>
  Math.abs(position - eyes.position) < length / 2 + 1 &&
  Math.abs(across - eyes.across) < DEPTH &&
  Math.abs(height - eyes.height) < 1.5;

export function buildSignalBox(builder: Builder, box: SignalBox, eye: Place): void {
  const { eyes, length, timber } = box;
  const half = length / 2;
  const front = eyes.across - WITHIN_WINDOW;
  const close = Math.abs(eyes.position - eye.position) < CLOSE;

  builder.standAt(eyes.position, front);
  builder.paint(RED_BRICK, 'brick').box(-half, half, 0, DEPTH, FOOTINGS, timber ? BOX_FLOOR - 0.2 : EAVES);
  if (timber) builder.paint(CREAM, 'weathered').box(-half, half, 0, DEPTH, BOX_FLOOR - 0.2, EAVES);
  builder.paint(GLASS, 'window').box(-half - 0.03, half + 0.03, -0.03, DEPTH - 1, SILL, LINTEL);

  if (timber) buildHippedRoof(builder, half);
  else
    builder
      .paint(0xc9c6bc, 'weathered')
      .box(-half - 0.8, half + 0.8, -0.9, DEPTH + 0.3, EAVES - 0.1, EAVES + 0.3);
  if (!close) return;

  buildJoinery(builder, half, timber ? CRIMSON : WHITE);
  buildSteps(builder, half);
  buildFrontBoard(builder, box);

  for (let way = -1; way <= 1; way += 2) {
    builder.standAt(eyes.position - way * half, front + DEPTH / 2, 0, way);
    buildEndBoard(builder, box);
  }
}

function buildHippedRoof(builder: Builder, half: number): void {
  const over = 0.4;
  const ridge = EAVES + 1.25;
  const hip = Math.max(half - DEPTH / 2, 0);

  for (let way = -1; way <= 1; way += 2) {
    const eave = DEPTH / 2 + way * (DEPTH / 2 + over);
    const end = way * (half + over);

    builder
      .paint(SLATE, 'weathered')
      .corner(-half - over, eave, EAVES)
      .corner(half + over, eave, EAVES);
    builder
      .corner(hip, DEPTH / 2, ridge)
      .corner(-hip, DEPTH / 2, ridge)
      .face();
    builder.corner(end, -over, EAVES).corner(end, DEPTH + over, EAVES);
    builder
      .corner(way * hip, DEPTH / 2, ridge)
      .corner(way * hip, DEPTH / 2, ridge)
      .face();
    builder.paint(WHITE).post(way * hip, DEPTH / 2, 0.07, ridge, ridge + 0.6);
  }

  builder.paint(CRIMSON).box(-half - over, half + over, -over, DEPTH + over, EAVES - 0.14, EAVES);
  builder.level(EAVES - 0.14, -half - over, half + over, -over, DEPTH + over);
  builder.paint(0x232426).post(-hip / 2, DEPTH - 0.6, 0.16, EAVES, ridge + 0.7);
}

/** Corner posts, rails and glazing bars, and the windows of the locking room below. */
function buildJoinery(builder: Builder, half: number, colour: number): void {
  const bays = Math.round(half);
  const transom = LINTEL - 0.45;

  builder.paint(WHITE).box(-half - 0.05, half + 0.05, -0.05, DEPTH - 1, transom, transom + 0.05);
  for (let bar = 1; bar < 3 * bays; bar++)
    builder.post(half * ((2 * bar) / (3 * bays) - 1), -0.03, bar % 3 ? 0.05 : 0.14, SILL, LINTEL);

  for (let end = -half; end <= half; end += 2 * half) {
    builder.paint(WHITE);
    for (let bar = 1; bar <= 4; bar++) builder.post(end, (bar * (DEPTH - 1)) / 4, 0.1, SILL, LINTEL);
    builder
      .paint(colour)
      .post(end, 0, 0.2, BOX_FLOOR - 0.2, EAVES)
      .post(end, DEPTH, 0.2, BOX_FLOOR - 0.2, EAVES);
  }

  builder.box(-half - 0.08, half + 0.08, -0.1, DEPTH + 0.05, SILL - 0.1, SILL);
  builder.box(-half - 0.06, half + 0.06, -0.06, DEPTH + 0.05, BOX_FLOOR - 0.3, BOX_FLOOR - 0.12);

  for (let bay = 0; bay < bays; bay++) {
    const middle = half * ((2 * bay + 1) / bays - 1);
    builder.paint(WHITE).side(-0.02, middle - 0.46, middle + 0.46, 0.74, 1.56);
    builder.paint(GLASS).side(-0.04, middle - 0.4, middle + 0.4, 0.8, 1.5);
  }
}

/** Up to a landing and the door, at the back of its right-hand end. */
function buildSteps(builder: Builder, half: number): void {
  const treads = 12;
  const top = half + 1;
  const foot = top + 3;
  const inner = DEPTH - 0.95;

  builder.paint(CRIMSON).front(half + 0.05, inner + 0.08, DEPTH - 0.12, SILL, LINTEL - 0.2);
  builder.paint(0x5a4a3a).box(half, top, inner, DEPTH, BOX_FLOOR - 0.1, BOX_FLOOR);
  for (let tread = 1; tread < treads; tread++) {
    const along = top + ((foot - top) * tread) / treads;
    const up = BOX_FLOOR + ((CESS - BOX_FLOOR) * tread) / treads;
    builder.box(along - 0.25, along, inner, DEPTH, up - 0.05, up);
  }

  builder.paint(WHITE);
  for (let side = 0; side < 2; side++) {
    const across = side ? DEPTH : inner;

    builder.post(top, across, 0.09, CESS, BOX_FLOOR + 1).post(foot, across, 0.09, CESS, CESS + 1);
    builder.side(across, half, top, BOX_FLOOR + 0.92, BOX_FLOOR + 1);
    for (let lift = 0; lift < 2; lift++) {
      builder.corner(top, across, BOX_FLOOR + lift).corner(foot, across, CESS + lift);
      builder
        .corner(foot, across, CESS + lift - 0.12)
        .corner(top, across, BOX_FLOOR + lift - 0.12)
        .face();
    }
  }
}

const BOARD = { up: BOX_FLOOR + 0.3, half: 0.3, letters: 0.5, margin: 0.15 };

const lettersFor = (builder: Builder, name: string, room: number): number =>
  clamp(room / builder.textWidth(name, 1), 0, BOARD.letters);

/** For drivers, who see its ends. The builder stands at the middle of one, facing it. */
function buildEndBoard(builder: Builder, { name }: SignalBox): void {
  const size = lettersFor(builder, name, DEPTH - 4 * BOARD.margin);
  const half = builder.textWidth(name, size) / 2 + BOARD.margin;

  builder.paint(CRIMSON).front(-0.14, -half, half, BOARD.up - BOARD.half, BOARD.up + BOARD.half);
  builder.paint(WHITE).text(name, -0.18, 0, BOARD.up, size);
}

function buildFrontBoard(builder: Builder, { name, length }: SignalBox): void {
  const size = lettersFor(builder, name, length - 4 * BOARD.margin);
  const half = builder.textWidth(name, size) / 2 + BOARD.margin;

  builder.paint(CRIMSON).side(-0.14, -half, half, BOARD.up - BOARD.half, BOARD.up + BOARD.half);
  builder.paint(WHITE).sideText(name, -0.18, 0, BOARD.up, size);
}
