/** The permanent way: ballast, sleepers, rails, point blades and what is fixed between the rails. */

import { headingOf, lengthOf, positionOn, segmentOf } from '../../../shared/courses.ts';
import type { Lie, Marker } from '../../../shared/layout.ts';
import type { Builder } from '../drawing/builder.ts';
import { SLEEPER_PATCH } from '../drawing/grain.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { CESS } from '../site/land.ts';
import { holds, middleOf, owns, slices, type Span } from '../site/profile.ts';
import { HALF_GAUGE, type Road, type Switch } from '../site/roads.ts';

const STEP = { line: 10, link: 4 };
const BED = { top: -0.21, halfWidth: 1.8, foot: 2.5, colour: 0x857f79 };
const SLEEPER_TOP = -0.17;
const RAIL = { halfWidth: 0.036, bright: 0xc9cdd2, rusty: 0x8c7462, web: 0x553a28 };
/** How far an open blade stands from its stock rail; a little more than life, to be seen from a cab. */
const THROW = 0.2;
const BLADE_PIECES = 4;
const GRID = { length: 1.2, half: 0.3, top: -0.04, bars: 3 };
/** Seconds. A train that passes both loops of an overspeed sensor within this is too fast. */
const OVERSPEED_TIMER = 0.974;
const HANDS = [-1, 1] as const;

export function buildTrack(builder: Builder, stretch: Span): void {
  const { roads } = builder.site;
  builder.onPlan();

  for (const road of roads.all) {
    const cuts = road.blades.flatMap(({ from, to }) => [from, to]);

    for (const slice of slices(road, stretch, road.link ? STEP.link : STEP.line, cuts)) {
      layBed(builder, road, slice);
      layRails(builder, road, slice);
    }
  }

  for (const turnout of roads.switches) if (owns(stretch, turnout.toe)) buildPointMachine(builder, turnout);
  buildFittings(builder, stretch);
}

/** One blade lies against its stock rail and the other stands open; in mid-stroke, neither is home. */
export function buildBlades(
  builder: Builder,
  { toe, heel, normal, reverse, hand }: Switch,
  lie: Lie | '',
): void {
  const reversed = lie === '' ? 0.5 : Number(lie === 'R');

  builder.onPlan();
  layBlade(builder, normal, toe, heel, hand, reversed);
  layBlade(builder, reverse, toe, heel, -hand, 1 - reversed);
}

function layBlade(builder: Builder, road: Road, toe: number, heel: number, rail: number, open: number): void {
  for (let piece = 0; piece < BLADE_PIECES; piece++) {
    const near = piece / BLADE_PIECES;
    const far = (piece + 1) / BLADE_PIECES;
    const from = toe + (heel - toe) * near;
    const to = toe + (heel - toe) * far;
    const start = road.acrossAt(from) + rail * (HALF_GAUGE - open * THROW * (1 - near));
    const end = road.acrossAt(to) + rail * (HALF_GAUGE - open * THROW * (1 - far));

    layRail(builder, from, start, to, end, RAIL.bright);
  }
}

function layBed(builder: Builder, road: Road, { from, to }: Span): void {
  const start = road.acrossAt(from);
  const end = road.acrossAt(to);
  const lay = (left: number, leftUp: number, right: number, rightUp: number) =>
    builder
      .corner(from, start + left, leftUp)
      .corner(from, start + right, rightUp)
      .corner(to, end + right, rightUp)
      .corner(to, end + left, leftUp);

  builder.paint(BED.colour, 'ballast');
  lay(-BED.halfWidth, BED.top, BED.halfWidth, BED.top).face();
  for (const hand of HANDS) lay(hand * BED.halfWidth, BED.top, hand * BED.foot, CESS).face();

  const half = SLEEPER_PATCH.width / 2;
  builder.paint(road.siding ? 0x9a8878 : 0xffffff);
  lay(-half, SLEEPER_TOP, half, SLEEPER_TOP).sleepers(from / SLEEPER_PATCH.length, to / SLEEPER_PATCH.length);
}

function layRails(builder: Builder, road: Road, slice: Span): void {
  const { from, to } = slice;

  for (const hand of HANDS) {
    if (road.blades.some((blade) => blade.rail === hand && holds(blade, middleOf(slice)))) continue;
    const offset = hand * HALF_GAUGE;
    const head = road.siding ? RAIL.rusty : RAIL.bright;

    layRail(builder, from, road.acrossAt(from) + offset, to, road.acrossAt(to) + offset, head);
  }
}

function layRail(builder: Builder, from: number, start: number, to: number, end: number, head: number): void {
  const half = RAIL.halfWidth;

  builder
    .paint(head)
    .corner(from, start - half, 0)
    .corner(from, start + half, 0);
  builder
    .corner(to, end + half, 0)
    .corner(to, end - half, 0)
    .face();
  builder.paint(RAIL.web);

  for (let side = -half; side <= half; side += 2 * half) {
    builder.corner(from, start + side, SLEEPER_TOP).corner(to, end + side, SLEEPER_TOP);
    builder
      .corner(to, end + side, 0)
      .corner(from, start + side, 0)
      .face();
  }
}

function buildPointMachine(builder: Builder, { toe, heel, normal, hand }: Switch): void {
  const way = Math.sign(heel - toe);
  const side = -hand * way;

  builder.standAt(toe, normal.acrossAt(toe), 0, way);
  builder.paint(0xa7adb0).box(-0.2, 1.5, side * 1.5, side * 2, BED.top, 0.12);
  builder.paint(0x1d1b19);
  for (const ahead of [0.3, 1.1]) builder.box(ahead, ahead + 0.06, side * 1.5, -side * 0.6, -0.13, -0.1);
}

function buildFittings(builder: Builder, stretch: Span): void {
  const { layout, roads } = builder.site;

  layout.ends.forEach((end, course) => {
    const standsHere = (offset: number) => {
      const position = positionOn(layout, course, offset);
      const across = roads.bySegment[segmentOf(course)].acrossAt(position);
      builder.standAt(position, across, 0, headingOf(course) === 'right' ? 1 : -1);

      return owns(stretch, position);
    };

    if (end.kind === 'buffer' && standsHere(lengthOf(layout, course))) buildBufferStop(builder);
    if (end.kind === 'overrun' && standsHere(lengthOf(layout, course))) buildSandDrag(builder);

    for (const marker of layout.markersOn[course]) {
      if (standsHere(marker.offset)) buildMarker(builder, marker);
    }
  });
}

/** A scanner outside each rail. */
function buildDetector(builder: Builder): void {
  for (const side of [-1.15, 1.15])
    builder.paint(0xd8b02c).box(-0.3, 0.3, side - 0.15, side + 0.15, -0.15, 0.08);
}

function buildMarker(builder: Builder, marker: Marker): void {
  switch (marker.kind) {
    case 'magnet':
      return buildMagnet(builder);
    case 'train-stop':
      return buildGrids(builder, GRID.length + 0.1);
    case 'overspeed':
      return buildGrids(builder, marker.speed * OVERSPEED_TIMER);
    case 'catch-points':
      return buildCatchPoints(builder);
    case 'hot-box-detector':
      return buildDetector(builder);
    case 'board':
      // It stands beside the line, with the other signs.
      return;
  }
}

/** A pair of TPWS loops: the one that arms the train, and then the one that triggers it. */
function buildGrids(builder: Builder, apart: number): void {
  const { length, half, top, bars } = GRID;
  builder.paint(0xd9a441);

  for (const near of [-apart - length, -length]) {
    for (const hand of HANDS)
      builder.box(near, near + length, hand * half, hand * (half - 0.05), SLEEPER_TOP, top);
    for (let bar = 0; bar < bars; bar++) {
      const ahead = near + (bar * (length - 0.05)) / (bars - 1);
      builder.box(ahead, ahead + 0.05, -half, half, top - 0.04, top);
    }
  }
}

/** The ramp in front guards the magnets from a dangling coupling. */
function buildMagnet(builder: Builder): void {
  builder.paint(0xf5c400).corner(-1.6, -0.12, SLEEPER_TOP).corner(-1.6, 0.12, SLEEPER_TOP);
  builder.corner(-0.7, 0.28, 0.03).corner(-0.7, -0.28, 0.03).face();
  builder.box(-0.7, 0, -0.28, 0.28, SLEEPER_TOP, 0.03).box(0.2, 0.9, -0.26, 0.26, SLEEPER_TOP, 0.02);
}

function buildCatchPoints(builder: Builder): void {
  layRail(builder, -6, -HALF_GAUGE - 0.5, 0, -HALF_GAUGE - 0.08, RAIL.rusty);
  builder.paint(0xdddddd).post(0, -2.3, 0.08, CESS, 1.5).front(-0.06, -2.8, -1.8, 1.1, 1.7);
  builder.paint(0x111111).text('CATCH', -0.1, -2.3, 1.54, 0.26).text('POINTS', -0.1, -2.3, 1.26, 0.26);
}

function buildBufferStop(builder: Builder): void {
  builder.paint(0x2b2522);

  for (const hand of HANDS) {
    const right = hand * HALF_GAUGE;
    builder.post(0.45, right, 0.16, SLEEPER_TOP, 1.25);
    builder
      .corner(0.4, right, 1.2)
      .corner(0.4, right, 0.95)
      .corner(2.6, right, -0.2)
      .corner(3, right, -0.2)
      .face();
  }

  builder.post(0.3, 0, 0.22, 1.25, 1.6);
  builder.paint(0xc8281c).box(0.1, 0.4, -1.25, 1.25, 0.85, 1.25);
  builder.paint(0xf0f0f0).front(0.07, -1.25, 1.25, 0.99, 1.11);
  builder
    .paint(0xff2a1a)
    .glow(PICTURES.disc, 0.1, 0, 1.45, 0.08, 1)
    .glow(PICTURES.glow, 0, 0, 1.45, 0.45, 0.8);
}

function buildSandDrag(builder: Builder): void {
  builder.paint(0xb89f6c, 'weathered').corner(-7, -1.2, -0.15).corner(-7, 1.2, -0.15);
  builder.corner(0, 1.4, 0.5).corner(0, -1.4, 0.5).face();
  builder.box(0, 1.5, -1.4, 1.4, CESS, 0.5);
}
