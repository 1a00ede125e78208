/** Towns, farms and the station's own buildings. */

import type { Builder } from '../drawing/builder.ts';
import { dice, pick } from '../site/chance.ts';
import type { Hand } from '../site/cross-section.ts';
import { mix } from '../site/easing.ts';
import { multiples, type Span } from '../site/profile.ts';

export interface House {
  length: number;
  width: number;
  storeys: number;
  walls: number;
  roof: number;
}

export const RED_BRICK = 0x9c5a42;
export const SLATE = 0x555c68;

const WALLS = [RED_BRICK, RED_BRICK, 0x8a4f3c, 0xb08a62, 0xd9d2c0, 0x9a8f7c];
const ROOFS = [SLATE, SLATE, 0x4a4e56, 0x8a4c38];
const STOREY = 2.8;
/** Walls go this far down, so that no slope leaves a gap under them. */
const FOOTINGS = -4;
const PLOT = 40;
const STREETS = [24, 48, 80, 125];
const FARM_SPACING = 800;

export function buildSettlements(builder: Builder, stretch: Span): void {
  const { land, seed } = builder.site;

  for (const hand of [-1, 1] as const) {
    for (const position of multiples(stretch, PLOT)) {
      const roll = dice(seed + 8, position, hand);
      const clear =
        !land.isIn('overbridge', position, PLOT / 2) && !land.isIn('underbridge', position, PLOT / 2);
      if (!land.isIn('town', position) || !clear || land.isByRoad(position, PLOT / 2)) continue;

      for (const out of STREETS)
        if (roll() < 0.72) buildDwelling(builder, position, hand, out + roll() * 7, roll);
      if (roll() < 0.04) buildChurch(standOut(builder, position, hand, 105));
    }

    for (const position of multiples(stretch, FARM_SPACING)) {
      const roll = dice(seed + 9, position, hand);
      if (roll() < 0.4) buildDwelling(builder, position + 60, hand, mix(60, 220, roll()), roll);
    }
  }
}

function standOut(builder: Builder, position: number, hand: Hand, out: number): Builder {
  const { land } = builder.site;

  return builder.standAt(position, land.acrossAt(position, hand, out), land.heightAt(position, hand, out));
}

function buildDwelling(
  builder: Builder,
  position: number,
  hand: Hand,
  out: number,
  roll: () => number,
): void {
  const mill = roll() < 0.07;
  const house = {
    length: mill ? 30 : pick([10, 14, 20, 30], roll()),
    width: mill ? 14 : 8,
    storeys: mill ? 4 : 2,
    walls: pick(WALLS, roll()),
    roof: pick(ROOFS, roll()),
  };

  buildHouse(standOut(builder, position, hand, out), house, roll);
  if (mill) builder.paint(RED_BRICK, 'brick').post(17, 0, 2, FOOTINGS, 28);
}

/** Centred where the builder stands, with its ridge along the line. */
export function buildHouse(builder: Builder, house: House, roll: () => number): void {
  const long = house.length / 2;
  const wide = house.width / 2;
  const eaves = house.storeys * STOREY + 0.3;
  const ridge = eaves + wide * 0.7;

  for (const way of [-1, 1]) {
    builder.paint(house.walls, 'brick').side(way * wide, -long, long, FOOTINGS, eaves);
    builder.front(way * long, -wide, wide, FOOTINGS, eaves);
    builder.corner(way * long, -wide, eaves).corner(way * long, wide, eaves);
    builder
      .corner(way * long, 0, ridge)
      .corner(way * long, 0, ridge)
      .face();

    const overhang = way * (wide + 0.35);
    builder.paint(house.roof, 'weathered').corner(-long - 0.3, overhang, eaves - 0.2);
    builder.corner(long + 0.3, overhang, eaves - 0.2).corner(long + 0.3, 0, ridge + 0.05);
    builder.corner(-long - 0.3, 0, ridge + 0.05).face();
    glaze(builder, house, way, roll);
  }

  builder.paint(house.walls, 'brick');
  for (let ahead = 1 - long; ahead < long; ahead += 11) builder.post(ahead, 0, 0.9, ridge - 0.6, ridge + 1.2);
}

/** Windows in one side and one gable. About half are lit after dark. */
function glaze(builder: Builder, house: House, way: number, roll: () => number): void {
  const side = way * (house.width / 2 + 0.06);
  const gable = way * (house.length / 2 + 0.06);
  const glass = () => builder.paint(0x27313c, roll() < 0.45 ? 'window' : 'plain');

  for (let storey = 0; storey < house.storeys; storey++) {
    const sill = storey * STOREY + 1;

    for (let ahead = 1.4 - house.length / 2; ahead < house.length / 2 - 2; ahead += 3.3) {
      glass().side(side, ahead, ahead + 1.2, sill, sill + 1.3);
    }
    for (const right of [-2.4, 1.3]) {
      builder.paint(0xe8e4da).front(gable, right - 0.12, right + 1.22, sill - 0.12, sill + 1.42);
      glass().front(gable + way * 0.05, right, right + 1.1, sill, sill + 1.3);
    }
  }
}

function buildChurch(builder: Builder): void {
  const stone = 0xa39c88;
  const half = 2.8;
  const tower = -14;

  buildHouse(builder, { length: 24, width: 10, storeys: 2, walls: stone, roof: SLATE }, () => 1);
  builder.paint(stone, 'brick').post(tower, 0, 2 * half, FOOTINGS, 19);
  builder.paint(SLATE, 'weathered');

  for (const edge of [-half, half]) {
    builder
      .corner(tower + edge, -half, 19)
      .corner(tower + edge, half, 19)
      .corner(tower, 0, 36)
      .corner(tower, 0, 36)
      .face();
    builder
      .corner(tower - half, edge, 19)
      .corner(tower + half, edge, 19)
      .corner(tower, 0, 36)
      .corner(tower, 0, 36)
      .face();
  }
}
