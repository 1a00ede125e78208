/** Level crossings: the road, which is fixed, and the barriers, gates, lights and vehicles, which move. */

import { lanesOf, ROAD_WIDTH, roadLights, shareClosed, type Barriers } from '../../../shared/crossings.ts';
import type { Observed } from '../../net/session.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { VEHICLE, vehiclesIn, type RoadVehicle } from '../road-users.ts';
import { LAMP_COLOURS } from '../signal-face.ts';
import type { Hand } from '../site/cross-section.ts';
import { mix } from '../site/easing.ts';
import { CESS } from '../site/land.ts';
import { holds, middleOf, owns, slices, type Span } from '../site/profile.ts';
import type { Site } from '../site/site.ts';

const HANDS = [-1, 1] as const;
const HALF = ROAD_WIDTH / 2;
/** The road's surface lies just under the rail heads. */
const DECK = -0.03;
const ROAD_REACH = { from: 0, to: 160 };
/** Metres from the barriers back to the stop line. */
const STAND_BACK = 2;
const SEEN_FROM = 700;

const TARMAC = 0x4c4d52;
const VERGE = 0x6c7d3e;
const WHITE = 0xf4f2ea;
const RED = 0xc8231a;
const GREY = 0x9a9d9c;
const BLACK = 0x17181a;
const GLASS = 0x26323b;

type Corner = [ahead: number, right: number, up: number];

/** The formation of the lines that the road goes over, as a span across. */
export function formationOf({ layout, land, roads }: Site, index: number): Span {
  const { position, spots } = layout.crossings[index];
  const tracks = spots.map(({ segment }) => roads.bySegment[segment].acrossAt(position));
  const own = land.formationsAt(position).filter((it) => tracks.some((track) => holds(it, track)));

  return { from: own.at(0)?.from ?? -HALF, to: own.at(-1)?.to ?? HALF };
}

function roadHeight({ land }: Site, position: number, across: number): number {
  const hand = across < land.acrossAt(position, -1, 0) ? -1 : 1;
  const out = hand * (across - land.acrossAt(position, hand, 0));

  return out <= 0 ? DECK : land.heightAt(position, hand, out) - CESS + DECK;
}

export function buildCrossingRoads(builder: Builder, stretch: Span): void {
  const { site } = builder;

  site.layout.crossings.forEach(({ position }, index) => {
    if (!owns(stretch, position)) return;

    const formation = formationOf(site, index);
    const strip = (near: number, far: number, one: number, other: number, lift = 0, drop = 0) => {
      const [up, otherUp] = [one, other].map((across) => roadHeight(site, position, across) + lift);

      builder.corner(near, one, up).corner(near, other, otherUp);
      builder
        .corner(far, other, otherUp - drop)
        .corner(far, one, up - drop)
        .face();
    };
    const pave = (one: number, other: number) => {
      builder.paint(TARMAC, 'weathered');
      strip(-HALF, HALF, one, other);
      for (const hand of HANDS) {
        builder.paint(WHITE);
        strip(hand * (HALF - 0.35), hand * (HALF - 0.15), one, other, 0.015);
        builder.paint(holds(formation, (one + other) / 2) ? TARMAC : VERGE, 'weathered');
        strip(hand * HALF, hand * (HALF + 1.4), one, other, 0, 0.8);
      }
    };

    builder.standAt(position, 0);
    pave(site.land.acrossAt(position, -1, 0), site.land.acrossAt(position, 1, 0));

    for (const hand of HANDS) {
      const stopLine = (hand < 0 ? formation.from : formation.to) + hand * STAND_BACK;

      for (const { from, to } of slices(ROAD_REACH, ROAD_REACH, 8)) {
        const [inner, outer] = [from, to].map((out) => site.land.acrossAt(position, hand, out));

        pave(inner, outer);
        builder.paint(WHITE);
        strip(-0.07, 0.07, mix(inner, outer, 0.4), outer, 0.015);
      }
      strip(0, -hand * HALF, stopLine - hand * 0.4, stopLine, 0.015);
    }
  });
}

export function buildCrossings(
  builder: Builder,
  observed: Observed,
  now: number,
  eye: number,
  flashOn: boolean,
) {
  const { site } = builder;

  site.layout.crossings.forEach(({ kind, position }, index) => {
    const barriers = observed.crossings[index] as Barriers | undefined;
    if (!barriers || Math.abs(position - eye) > SEEN_FROM) return;

    const formation = formationOf(site, index);
    const [middle, edge] = [middleOf(formation), (formation.to - formation.from) / 2];
    const share = shareClosed(barriers, now);

    // Each side of the railway is the other turned about, with its traffic coming from the left.
    lanesOf(index).forEach((lane, side) => {
      const way = side === 0 ? 1 : -1;
      const traffic = observed.lanes[lane];

      builder.standAt(position, middle, DECK, way);
      if (kind === 'gated') {
        for (const hand of HANDS) buildGate(builder, hand, edge - 0.6, share);
      } else {
        for (const hand of HANDS)
          buildRoadLight(builder, hand * (HALF + 1.2), -edge - 1, roadLights(barriers, now), flashOn);
        for (const hand of kind === 'cctv' ? HANDS : ([1] as const))
          buildBarrier(builder, hand, -edge, share, kind === 'cctv');
      }

      for (const vehicle of traffic ? vehiclesIn(traffic, lane, now, edge + STAND_BACK) : []) {
        const across = middle + way * (vehicle.front - VEHICLE.length / 2);

        buildVehicle(
          builder.standAt(position + (way * HALF) / 2, across, roadHeight(site, position, across), way),
          vehicle,
        );
      }
    });
  });
}

/** A rod between two points, made of flats that show from every side. */
function rod(builder: Builder, [a, r, u]: Corner, [a2, r2, u2]: Corner, thickness: number): void {
  const half = thickness / 2;

  for (const [da, dr, du] of [
    [half, 0, 0],
    [0, half, 0],
    [0, 0, half],
  ]) {
    builder.corner(a - da, r - dr, u - du).corner(a2 - da, r2 - dr, u2 - du);
    builder
      .corner(a2 + da, r2 + dr, u2 + du)
      .corner(a + da, r + dr, u + du)
      .face();
  }
}

/** Full barriers have a skirt, which hangs straight down. */
function buildBarrier(builder: Builder, hand: Hand, right: number, share: number, skirted: boolean): void {
  const [pivot, height, stripes] = [hand * (HALF + 0.6), 1, 7];
  const angle = (1 - share) * 1.48;
  const along = (stripe: number): Corner => {
    const reach = ((HALF + 0.5) * stripe) / stripes;

    return [pivot - hand * reach * Math.cos(angle), right, height + reach * Math.sin(angle)];
  };

  builder.paint(GREY).post(pivot, right, 0.55, -0.6, height + 0.2);
  for (let stripe = 0; stripe < stripes; stripe++) {
    const [ahead, , up] = along(stripe + 0.7);

    rod(builder.paint(stripe % 2 ? WHITE : RED), along(stripe), along(stripe + 1), 0.2);
    if (skirted) builder.paint(WHITE).post(ahead, right, 0.04, up - 0.8, up);
    if (share > 0 && stripe % 3 === 0 && stripe > 0)
      builder.paint(LAMP_COLOURS.red).glow(PICTURES.glow, ahead, right, up + 0.16, 0.3, 0.9);
  }
}

/** An amber under two reds, which flash in turn. */
function buildRoadLight(
  builder: Builder,
  ahead: number,
  right: number,
  lights: string,
  flashOn: boolean,
): void {
  builder.paint(GREY).post(ahead, right, 0.12, -0.6, 2.3);
  builder.paint(WHITE).box(ahead - 0.62, ahead + 0.62, right - 0.06, right + 0.06, 2.2, 3.3);
  builder.paint(BLACK).box(ahead - 0.52, ahead + 0.52, right - 0.16, right + 0.1, 2.3, 3.2);
  if (lights === '') return;

  const [aside, up] = lights === 'amber' ? [0, 2.55] : [flashOn ? 0.3 : -0.3, 2.95];

  builder.paint(lights === 'amber' ? LAMP_COLOURS.yellow : LAMP_COLOURS.red);
  builder.glow(PICTURES.disc, ahead + aside, right - 0.35, up, 0.16, 1);
  builder.glow(PICTURES.glow, ahead + aside, right - 0.35, up, 0.9, 0.9);
}

/** One of four leaves, which swings from across the railway to across the road. */
function buildGate(builder: Builder, hand: Hand, edge: number, share: number): void {
  const hinge = HALF + 0.6;
  const [angle, length] = [(share * Math.PI) / 2, mix(edge, hinge, share)];
  const at = (out: number, up: number): Corner => [
    hand * (hinge - out * length * Math.sin(angle)),
    out * length * Math.cos(angle) - edge,
    up,
  ];

  builder.paint(WHITE).post(hand * hinge, -edge, 0.34, -0.6, 2.1);
  for (const up of [0.3, 0.9, 1.5]) rod(builder, at(0, up), at(1, up), up === 0.9 ? 0.06 : 0.13);
  for (const out of [0.5, 0.98]) rod(builder, at(out, 0.3), at(out, 1.5), 0.12);
  rod(builder, at(0, 0.3), at(0.5, 1.5), 0.09);
  rod(builder, at(0.5, 1.5), at(1, 0.3), 0.09);

  builder.paint(RED).sprite(PICTURES.disc, ...at(0.75, 0.45), 0.9, 0.9);
  builder.paint(LAMP_COLOURS.red, 'window').glow(PICTURES.glow, ...at(0.75, 1.75), 0.45, 1);
}

/** It drives towards the right. */
function buildVehicle(builder: Builder, { colour, van }: RoadVehicle): void {
  const [side, end] = [VEHICLE.width / 2, VEHICLE.length / 2];
  const [back, screen] = [van ? 0.2 : -1.3, van ? 1.3 : 0.8];
  const roof = van ? 1.75 : 1.38;

  builder.paint(colour).box(-side, side, -end, end, 0.28, 0.88);
  if (van) builder.box(-side, side, -end, back, 0.88, 2.05);
  builder.box(0.1 - side, side - 0.1, back, screen, roof, roof + 0.07);
  builder.paint(GLASS).box(0.1 - side, side - 0.1, back, screen, 0.88, roof);

  for (const hand of HANDS) {
    for (const axle of [-1.3, 1.3]) builder.paint(BLACK).disc(hand * (side + 0.02), axle, 0.33, 0.35);
    builder.paint(0xfff2cc, 'window').glow(PICTURES.glow, hand * 0.6, end + 0.2, 0.65, 0.6, 1);
  }
}
