/** The ground and what grows on it. */

import type { Builder } from '../drawing/builder.ts';
import { PICTURES, type Picture } from '../drawing/pictures.ts';
import { chance, dice, pick } from '../site/chance.ts';
import type { Hand } from '../site/cross-section.ts';
import { mix, undulation } from '../site/easing.ts';
import { BANK, CESS } from '../site/land.ts';
import { holds, middleOf, multiples, slices, type Span } from '../site/profile.ts';

const HANDS = [-1, 1] as const;
const STEP = 20;
const FIELD_LENGTH = 200;
const BOUNDARY = 13;
/** Distances out from the formation at which the ground is measured. Those beyond the boundary part the fields. */
const CONTOURS = [0, BANK.foot, BANK.top, BOUNDARY, 40, 90, 160, 250, 370, 540, 780, 1150];

const CINDERS = 0x5f584c;
const ROUGH_GRASS = 0x6c7d3e;
const WOODLAND_FLOOR = 0x3f4f2a;
const GARDENS = 0x62774a;
const WATER = 0x5d8196;
const TARMAC = 0x55565a;
const CROPS = [0x6f9444, 0x7da04c, 0x5f8a40, 0x88a552, 0x6b9046, 0xbfae62, 0xa9a857, 0x86694a];
const PASTURES = 5;

const TINTS = [0xffffff, 0xe8f2d8, 0xfff2c8, 0xd0dcc8, 0xf2ffd8];
const TREES = [PICTURES.oak, PICTURES.oak, PICTURES.ash, PICTURES.ash, PICTURES.beech, PICTURES.poplar];

export function buildGround(builder: Builder, stretch: Span): void {
  const cuts = builder.site.land.scenery.flatMap(({ from, to }) => [from, to]);
  builder.onPlan();

  for (const slice of slices(stretch, stretch, STEP, cuts)) {
    layFormation(builder, slice);
    for (const hand of HANDS) layGround(builder, slice, hand);
  }
}

export function buildGreenery(builder: Builder, stretch: Span): void {
  builder.onPlan();

  for (const hand of HANDS) {
    buildBoundary(builder, stretch, hand);
    for (const position of multiples(stretch, STEP)) plantLineside(builder, position, hand);
    for (const position of multiples(stretch, FIELD_LENGTH)) plantFields(builder, position, hand);
  }
}

/** Adds a corner on the ground, or `up` above it. */
function groundCorner(builder: Builder, position: number, hand: Hand, out: number, up = 0): void {
  const { land } = builder.site;

  builder.corner(position, land.acrossAt(position, hand, out), land.heightAt(position, hand, out) + up);
}

function layFormation(builder: Builder, slice: Span): void {
  const { land } = builder.site;
  const { from, to } = slice;
  const near = land.formationsAt(from);
  const far = land.formationsAt(to);
  const lay = (left: number, right: number, farLeft: number, farRight: number, up: number) =>
    builder
      .corner(from, left, up)
      .corner(from, right, up)
      .corner(to, farRight, up)
      .corner(to, farLeft, up)
      .face();

  builder.paint(CINDERS, 'ballast');
  lay(
    land.acrossAt(from, -1, 0),
    land.acrossAt(from, 1, 0),
    land.acrossAt(to, -1, 0),
    land.acrossAt(to, 1, 0),
    CESS,
  );

  // Grass grows between lines that have parted.
  for (let index = 1; index < Math.min(near.length, far.length); index++) {
    builder.paint(ROUGH_GRASS, 'grass');
    lay(near[index - 1].to, near[index].from, far[index - 1].to, far[index].from, CESS + 0.1);

    const roll = dice(builder.site.seed + 2, from);
    const room = near[index].from - near[index - 1].to - 2 * BOUNDARY;
    if (room > 0 && (roll() < 0.5 || land.isIn('wood', from))) {
      plantTree(builder, from, near[index - 1].to + BOUNDARY + roll() * room, CESS, roll);
    }
  }
}

function layGround(builder: Builder, slice: Span, hand: Hand): void {
  for (let index = 1; index < CONTOURS.length; index++) {
    const inner = CONTOURS[index - 1];
    const outer = CONTOURS[index];
    const colour = groundColour(builder, middleOf(slice), hand, index);

    builder.paint(colour, colour === WATER || colour === TARMAC ? 'weathered' : 'grass');
    groundCorner(builder, slice.from, hand, inner);
    groundCorner(builder, slice.from, hand, outer);
    groundCorner(builder, slice.to, hand, outer);
    groundCorner(builder, slice.to, hand, inner);
    builder.face();
  }
}

function groundColour(builder: Builder, position: number, hand: Hand, contour: number): number {
  const { land } = builder.site;
  const out = CONTOURS[contour];
  const river = land.scenery.some(
    (item) => item.kind === 'viaduct' && Math.abs(position - middleOf(item)) < STEP,
  );

  if (river && out <= 160) return WATER;
  if (out <= BOUNDARY) return ROUGH_GRASS;
  if (land.isIn('underbridge', position) && out <= 90) return WATER;
  if (land.isIn('overbridge', position)) return TARMAC;
  if (land.isIn('wood', position) && out <= 160) return WOODLAND_FLOOR;
  if (land.isIn('town', position) && out <= 160) return GARDENS;

  return CROPS[cropOf(builder, position, hand, contour)];
}

/** A field is two contours wide. */
function cropOf(builder: Builder, position: number, hand: Hand, contour: number): number {
  const roll = chance(builder.site.seed + 3, Math.floor(position / FIELD_LENGTH), hand * (contour >> 1));

  return Math.floor(roll * CROPS.length);
}

/** Something flat that follows the ground between two spots, such as a hedge. */
function screen(builder: Builder, hand: Hand, along: Span, out: Span, height: number): Builder {
  groundCorner(builder, along.from, hand, out.from, -0.2);
  groundCorner(builder, along.to, hand, out.to, -0.2);
  groundCorner(builder, along.to, hand, out.to, height);
  groundCorner(builder, along.from, hand, out.from, height);

  return builder;
}

const at = (value: number): Span => ({ from: value, to: value });

function buildBoundary(builder: Builder, stretch: Span, hand: Hand): void {
  const { land } = builder.site;

  for (const slice of slices(stretch, stretch, STEP / 2)) {
    if (land.isIn('viaduct', middleOf(slice), STEP) || land.isIn('underbridge', middleOf(slice), 5)) continue;
    if (land.isByRoad(middleOf(slice), STEP / 4)) continue;
    screen(builder.paint(0xffffff), hand, slice, at(BANK.top), 1.3).cover(PICTURES.fence);
  }

  // The concrete troughing that carries the signalling cables.
  for (const { from, to } of hand < 0 ? slices(stretch, stretch, STEP) : []) {
    const up = CESS + 0.08;
    builder.paint(0xa19c90, 'weathered');
    builder
      .corner(from, land.acrossAt(from, hand, -0.1), up)
      .corner(from, land.acrossAt(from, hand, 0.2), up);
    builder
      .corner(to, land.acrossAt(to, hand, 0.2), up)
      .corner(to, land.acrossAt(to, hand, -0.1), up)
      .face();
  }
}

function plant(
  builder: Builder,
  picture: Picture,
  position: number,
  across: number,
  up: number,
  height: number,
) {
  const mirrored = Math.round(position * 7) % 2 ? -1 : 1;

  builder.sprite(
    picture,
    position,
    across,
    up - 0.2,
    (mirrored * height * picture.width) / picture.height,
    height,
  );
}

function plantTree(builder: Builder, position: number, across: number, up: number, roll: () => number): void {
  const conifers = undulation(builder.site.seed + 4, position / 400) > 0.72;
  const picture = conifers && roll() < 0.7 ? PICTURES.pine : pick(TREES, roll());

  plant(builder.paint(pick(TINTS, roll())), picture, position, across, up, mix(9, 17, roll()));
}

function plantTreeOut(builder: Builder, position: number, hand: Hand, out: number, roll: () => number): void {
  const { land } = builder.site;
  if (land.isIn('overbridge', position, 6) || land.isIn('underbridge', position, 4)) return;
  if (land.isByRoad(position, 6)) return;

  plantTree(builder, position, land.acrossAt(position, hand, out), land.heightAt(position, hand, out), roll);
}

function plantLineside(builder: Builder, start: number, hand: Hand): void {
  const { land, seed, layout } = builder.site;
  const atStation = layout.platforms.some((platform) => holds(platform, start));
  const roll = dice(seed + 5, start, hand);
  const lushness = undulation(seed + 6, start / 260, hand + 1);

  if (land.isIn('wood', start)) {
    for (const out of [13, 18, 26, 38, 60, 95]) {
      plantTreeOut(builder, start + roll() * STEP, hand, out * mix(1, 1.3, roll()), roll);
    }
  } else if (roll() < (lushness - 0.35) * 1.6) {
    plantTreeOut(builder, start + roll() * STEP, hand, mix(BOUNDARY + 1, 22, roll()), roll);
  }

  for (let count = 0; count < 3 && !atStation; count++) {
    const position = start + roll() * STEP;
    const out = mix(5, BOUNDARY, roll());
    if (roll() > lushness || land.isIn('tunnel', position, 5) || land.isIn('overbridge', position, 5))
      continue;

    if (land.isByRoad(position, 15)) continue;

    const up = land.heightAt(position, hand, out);
    builder.paint(pick(TINTS, roll()));
    plant(builder, PICTURES.bush, position, land.acrossAt(position, hand, out), up, mix(1, 2.8, roll()));
  }
}

/** The hedges along two sides of each field, with their trees, and any sheep. */
function plantFields(builder: Builder, start: number, hand: Hand): void {
  const { land, seed } = builder.site;
  const roll = dice(seed + 7, start, hand);
  const along = { from: start, to: start + FIELD_LENGTH };
  const builtUp = [along.from, along.to].some((end) => land.isIn('town', end) || land.isIn('wood', end));

  for (let contour = builtUp ? 7 : 3; contour < CONTOURS.length - 2; contour += 2) {
    const field = { from: CONTOURS[contour], to: CONTOURS[contour + 2] };
    const panel = contour === 3 ? 12 : 40;
    builder.paint(0xffffff);

    for (const out of slices(field, field, panel, CONTOURS)) {
      screen(builder, hand, at(start), out, 2.6).cover(PICTURES.hedge, 'cutouts');
    }
    for (const slice of slices(along, along, 40)) {
      screen(builder, hand, slice, at(field.to), 3).cover(PICTURES.hedge, 'cutouts');
    }
    for (let count = 0; count < contour; count++) {
      plantTreeOut(builder, start + roll(), hand, mix(field.from + 8, field.to, roll()), roll);
      plantTreeOut(builder, start + roll() * FIELD_LENGTH, hand, field.to, roll);
    }
  }

  if (!builtUp && cropOf(builder, start, hand, 4) < PASTURES && roll() < 0.4)
    grazeSheep(builder, start, hand, roll);
}

function grazeSheep(builder: Builder, start: number, hand: Hand, roll: () => number): void {
  const { land } = builder.site;
  builder.paint(0xffffff);

  for (let count = 0; count < 14; count++) {
    const position = start + mix(10, FIELD_LENGTH - 10, roll());
    const out = mix(18, 55, roll());
    const up = land.heightAt(position, hand, out) + 0.2;
    plant(builder, PICTURES.sheep, position, land.acrossAt(position, hand, out), up, 1);
  }
}
