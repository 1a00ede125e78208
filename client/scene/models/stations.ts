/** Platforms and all that stands on them. */

import { headingOf, positionOn } from '../../../shared/courses.ts';
import type { Platform } from '../../../shared/layout.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { dice, pick } from '../site/chance.ts';
import { PLATFORM_OFFSET, PLATFORM_WIDTH, type Hand } from '../site/cross-section.ts';
import { clamp, mix } from '../site/easing.ts';
import { CESS } from '../site/land.ts';
import { holds, middleOf, multiples, owns, slices, type Span } from '../site/profile.ts';
import { buildHouse, RED_BRICK, SLATE } from './buildings.ts';

const SURFACE = 0.915;
const RAMP = 6;
const BAY = 8;
const LAMP_SPACING = 24;
/** Nobody waits this near the end of a platform. */
const QUIET_END = 25;
const CANOPY = { share: 0.4, longest: 104, eaves: 4.5, ridge: 5.3, valance: 0.55 };
const RAIL_BLUE = 0x1f5c8b;
const COATS = [0x8a3a34, 0x39507a, 0x8b7a55, 0x40454c, 0x4c6b4a, 0xd8d2c4];

/** Stripes of the surface, each ending so far back from the edge. */
const PAVING = [
  { to: 0.16, colour: 0xf0eee6 },
  { to: 0.9, colour: 0xa9a497 },
  { to: 1, colour: 0xe0bc2a },
  { to: PLATFORM_WIDTH, colour: 0x77746f },
];

/** One platform, measured back from its edge. */
interface Face {
  platform: Platform;
  hand: Hand;
  /** Across, to a spot so far back from the edge. */
  across: (position: number, back: number) => number;
  /** Whether another platform stands back to back with it there. */
  isIsland(position: number): boolean;
  canopy: Span;
}

export function buildStations(builder: Builder, stretch: Span): void {
  const faces = facesOf(builder);

  for (const face of faces) {
    const { platform } = face;
    const ramped = { from: platform.from - RAMP, to: platform.to + RAMP };

    builder.onPlan();
    for (const slice of slices(ramped, stretch, BAY, [platform.from, platform.to]))
      pave(builder, face, slice);
    for (const slice of slices(face.canopy, stretch, BAY)) buildCanopyBay(builder, face, slice);
    for (const position of multiples(stretch, LAMP_SPACING)) {
      if (holds(platform, position)) furnish(builder, face, position);
    }

    markStops(builder, face, stretch);
    if (owns(stretch, middleOf(platform))) buildBookingHall(builder, face);
  }
}

function facesOf({ site }: Builder): Face[] {
  const { layout, section } = site;

  const faces = section.platforms.map((platform, index): Face => {
    const hand = section.platformHands[index];
    const { row } = layout.lines[platform.line];
    const half = Math.min(CANOPY.longest, (platform.to - platform.from) * CANOPY.share) / 2;
    const onBay = (position: number) => Math.round(position / BAY) * BAY;
    const across = (position: number, back: number) =>
      section.acrossAt(row, position) + hand * (PLATFORM_OFFSET + back);

    return {
      platform,
      hand,
      across,
      canopy: { from: onBay(middleOf(platform) - half), to: onBay(middleOf(platform) + half) },
      isIsland: (position) =>
        faces.some(
          (other) =>
            other.hand !== hand &&
            holds({ from: other.platform.from - RAMP, to: other.platform.to + RAMP }, position) &&
            Math.abs(other.across(position, PLATFORM_WIDTH) - across(position, PLATFORM_WIDTH)) < 1,
        ),
    };
  });

  return faces;
}

/** Four corners that run along a slice, from one distance back and height to another. */
function run(
  builder: Builder,
  face: Face,
  { from, to }: Span,
  back: Span,
  up: Span,
  lift = (_: number) => 0,
) {
  builder.corner(from, face.across(from, back.from), up.from + lift(from));
  builder.corner(to, face.across(to, back.from), up.from + lift(to));
  builder.corner(to, face.across(to, back.to), up.to + lift(to));

  return builder.corner(from, face.across(from, back.to), up.to + lift(from));
}

const span = (from: number, to = from): Span => ({ from, to });

function pave(builder: Builder, face: Face, slice: Span): void {
  const { from, to } = face.platform;
  const ramp = (position: number) =>
    (CESS - SURFACE) * clamp(Math.max(from - position, position - to) / RAMP, 0, 1);
  const wall = span(CESS - 1.5, SURFACE);
  let back = 0;

  for (const stripe of PAVING) {
    run(
      builder.paint(stripe.colour, 'weathered'),
      face,
      slice,
      span(back, stripe.to),
      span(SURFACE),
      ramp,
    ).face();
    back = stripe.to;
  }

  run(builder.paint(0xc9c4b6, 'weathered'), face, slice, span(0), span(SURFACE - 0.12, SURFACE), ramp).face();
  run(builder.paint(0x6b4a3c, 'brick'), face, slice, span(0.2), span(wall.from, SURFACE - 0.1), ramp).face();
  if (face.isIsland(middleOf(slice))) return;

  run(builder, face, slice, span(PLATFORM_WIDTH), wall, ramp).face();
  builder.paint(0xe6e0cc);
  for (const half of [span(slice.from, middleOf(slice)), span(middleOf(slice), slice.to)]) {
    run(builder, face, half, span(PLATFORM_WIDTH - 0.05), span(SURFACE, SURFACE + 1.25), ramp).cover(
      PICTURES.paling,
    );
  }
}

function buildCanopyBay(builder: Builder, face: Face, slice: Span): void {
  const { eaves, ridge, valance } = CANOPY;
  const depth = span(0.35, PLATFORM_WIDTH);

  run(builder.paint(0x5c626a, 'weathered'), face, slice, depth, span(eaves, ridge)).face();
  run(builder.paint(0xa8a390), face, slice, depth, span(eaves - 0.06)).face();
  run(builder.paint(0xf0e8cc), face, slice, span(depth.from), span(eaves - valance, eaves)).cover(
    PICTURES.valance,
    'cutouts',
  );

  for (const end of [slice.from, slice.to]) {
    const edge = face.across(end, depth.from);
    const back = face.across(end, depth.to);

    if (end === face.canopy.from || end === face.canopy.to) {
      const gable = end + (end === face.canopy.from ? -0.12 : 0.12);
      builder
        .paint(0xf0e8cc)
        .frame(gable, edge, back, eaves - valance, eaves)
        .cover(PICTURES.valance, 'cutouts');
      builder
        .corner(gable, edge, eaves)
        .corner(gable, back, eaves)
        .corner(gable, back, ridge)
        .corner(gable, edge, eaves)
        .face();
    }

    builder.paint(RAIL_BLUE).post(end, face.across(end, 2.6), 0.16, SURFACE, eaves);
    builder.front(end, face.across(end, 0.6), back, eaves - 0.3, eaves - 0.06);
  }

  shine(builder, middleOf(slice), face.across(middleOf(slice), 1.8), eaves - 0.35);
}

function shine(builder: Builder, ahead: number, right: number, up: number): void {
  builder.paint(0xe9e9e0, 'window').box(ahead - 0.2, ahead + 0.2, right - 0.25, right + 0.25, up, up + 0.14);
  builder.paint(0xffd9a0, 'window').glow(PICTURES.glow, ahead, right, up, 1.3, 0.8);
}

/** A lamp with the station's name on every other one, a seat, and whoever is waiting. */
function furnish(builder: Builder, face: Face, position: number): void {
  const { platform, hand } = face;
  const roll = dice(builder.site.seed + 10, position, platform.line);
  const island = face.isIsland(position);
  const spine = face.across(position, island ? PLATFORM_WIDTH : PLATFORM_WIDTH - 0.9);
  const busy = { from: platform.from + QUIET_END, to: platform.to - QUIET_END };
  const named = (position / LAMP_SPACING) % 3 === 0;

  builder.onPlan();
  for (let count = holds(face.canopy, position) ? 3 : 1; count > 0; count--) {
    const at = position + roll() * LAMP_SPACING;
    if (roll() < 0.3 || !holds(busy, at)) continue;
    builder
      .paint(pick(COATS, roll()))
      .sprite(PICTURES.person, at, face.across(at, mix(1.4, 2.8, roll())), SURFACE, 0.74, 1.74);
  }

  // An island has one row of lamps, which the face on its left provides.
  if (holds(face.canopy, position) || (island && hand < 0)) return;

  builder.paint(0x8d9499).post(position, spine, 0.11, SURFACE, 5.4);
  shine(builder, position, spine, 5.4);
  if (holds(busy, position)) buildSeat(builder.standAt(position + 4, spine, SURFACE, hand));
  if (named) buildNameBoard(builder, builder.site.layout.stations[platform.station].name, position, spine);
}

function buildSeat(builder: Builder): void {
  builder.paint(0x7a5636).box(-0.9, 0.9, -0.25, 0.25, 0.4, 0.46).box(-0.9, 0.9, 0.22, 0.28, 0.6, 0.88);
  builder.paint(0x24272a);

  for (const end of [-0.8, 0.8]) builder.post(end, -0.2, 0.06, 0, 0.4).post(end, 0.27, 0.06, 0, 0.88);
}

/** Black on white, facing both ways. */
function buildNameBoard(builder: Builder, name: string, position: number, across: number): void {
  const size = Math.min(0.55, 3 / builder.textWidth(name, 1));
  const half = builder.textWidth(name, size) / 2 + 0.15;

  for (const way of [-1, 1]) {
    builder.standAt(position, across, 0, way);
    builder.paint(0xffffff).front(-0.1, -half, half, 3.2, 3.9);
    builder.paint(RAIL_BLUE).front(-0.1, -half, half, 3.1, 3.2);
    builder.paint(0x111111).text(name, -0.15, 0, 3.55, size);
  }
}

/** Beside each stopping mark, a board with the platform's number. */
function markStops(builder: Builder, face: Face, stretch: Span): void {
  for (const { course, offset } of face.platform.marks) {
    const way = headingOf(course) === 'right' ? 1 : -1;
    const position = positionOn(builder.site.layout, course, offset);
    if (!owns(stretch, position)) continue;

    builder.standAt(position, face.across(position, 2.2), 0, way);
    builder.paint(0x8d9499).post(0.1, 0, 0.07, SURFACE, 3).paint(0x16181b).front(0, -0.36, 0.36, 2.3, 3.2);
    builder.paint(0xffffff).text(face.platform.id, -0.04, 0, 2.9, 0.52).text('STOP', -0.04, 0, 2.48, 0.25);

    builder.standAt(position, face.across(position, 2.2), 0, -way);
    builder.paint(RAIL_BLUE).front(-0.16, -0.36, 0.36, 2.3, 3.2);
    builder.paint(0xffffff).text(face.platform.id, -0.2, 0, 2.75, 0.62);
  }
}

/** One to a station, just outside the railway behind its first platform. */
function buildBookingHall(builder: Builder, { platform, across }: Face): void {
  const { layout, land, seed } = builder.site;
  if (layout.platforms[layout.stations[platform.station].platforms[0]] !== platform) return;

  const position = middleOf(platform);
  const here = across(position, 0);
  const hand = here - land.acrossAt(position, -1, 0) < land.acrossAt(position, 1, 0) - here ? -1 : 1;

  builder.standAt(position, land.acrossAt(position, hand, 1.6), SURFACE);
  buildHouse(
    builder,
    { length: 34, width: 8.4, storeys: 2, walls: RED_BRICK, roof: SLATE },
    dice(seed, position),
  );
}
