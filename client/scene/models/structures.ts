/** Bridges, viaducts and tunnels. Each spans every line at its place. */

import type { Scenery } from '../../../shared/layout.ts';
import type { Builder } from '../drawing/builder.ts';
import { mix } from '../site/easing.ts';
import { BANK, CESS } from '../site/land.ts';
import { middleOf, owns, slices, type Span } from '../site/profile.ts';

const HANDS = [-1, 1] as const;
const BRICK = 0x8d5742;
const STONE = 0x8f887a;
const COPING = 0xb3ab99;
const SOOT = 0x4a423c;
const GIRDER = 0x5d6f6c;

const ARCH = { springing: 3.4, crown: 6.2, pieces: 10, ring: 0.55, widest: 15 };
const PARAPET = 8;
const VIADUCT_SPAN = 16;
/** Each arch has half of the pier at either end. */
const PIER = 0.9;

export function buildStructures(builder: Builder, stretch: Span): void {
  for (const item of builder.site.land.scenery) {
    builder.onPlan();

    switch (item.kind) {
      case 'overbridge':
        if (owns(stretch, item.from)) buildOverbridge(builder, item);
        break;
      case 'tunnel':
        buildTunnel(builder, item, stretch);
        break;
      case 'underbridge':
        for (const slice of slices(item, stretch, 2.5)) buildGirders(builder, slice);
        break;
      case 'viaduct':
        for (const arch of archesOf(item)) if (owns(stretch, arch.from)) buildViaductSpan(builder, arch);
        break;
      case 'town':
      case 'wood':
        break;
    }
  }
}

/** A point on the underside of an opening, `piece` pieces from its left: an arch, or flat where that is too wide. */
function soffit(opening: Span, piece: number, outset = 0): [across: number, up: number] {
  const angle = (Math.PI * piece) / ARCH.pieces;
  const half = (opening.to - opening.from) / 2;
  const rise = 2 * half > ARCH.widest ? Math.sin(angle) ** 0.15 : Math.sin(angle);

  return [
    middleOf(opening) - (half + outset) * Math.cos(angle),
    ARCH.springing + (ARCH.crown - ARCH.springing + outset) * (piece < ARCH.pieces ? rise : 0),
  ];
}

/** A wall across the cutting, with an opening for each group of tracks. `way` is the heading of trains that face it. */
function buildPortal(builder: Builder, position: number, way: number, top: number, colour: number): void {
  const { land } = builder.site;
  const left = land.acrossAt(position, -1, BANK.top + 2);
  const right = land.acrossAt(position, 1, BANK.top + 2);
  const proud = position - way * 0.12;
  let pier = left;

  for (const opening of land.formationsAt(position)) {
    builder.paint(colour, 'brick').front(position, pier, opening.from, CESS, top);
    pier = opening.to;

    for (let piece = 0; piece < ARCH.pieces; piece++) {
      const start = soffit(opening, piece);
      const end = soffit(opening, piece + 1);

      builder
        .paint(colour, 'brick')
        .corner(position, ...start)
        .corner(position, ...end);
      builder.corner(position, end[0], top).corner(position, start[0], top).face();
      builder
        .paint(piece % 2 ? COPING : STONE, 'weathered')
        .corner(proud, ...start)
        .corner(proud, ...end);
      builder.corner(proud, ...soffit(opening, piece + 1, ARCH.ring));
      builder.corner(proud, ...soffit(opening, piece, ARCH.ring)).face();
    }

    builder.paint(colour, 'brick');
    for (const across of [opening.from - 1.3, opening.to + 1.3])
      builder.post(position, across, 1.1, CESS, top + 0.4);
  }

  builder.paint(colour, 'brick').front(position, pier, right, CESS, top);
  builder.paint(COPING, 'weathered').box(position - 0.25, position + 0.25, left, right, top, top + 0.25);
  builder.front(proud, left, right, top - 1.1, top - 0.9);
}

function buildBore(builder: Builder, { from, to }: Span): void {
  const { land } = builder.site;
  const far = land.formationsAt(to);
  builder.paint(SOOT, 'brick');

  land.formationsAt(from).forEach((opening, index) => {
    const next = far[index] ?? opening;

    for (const side of ['from', 'to'] as const) {
      builder.corner(from, opening[side], CESS).corner(to, next[side], CESS);
      builder.corner(to, next[side], ARCH.springing).corner(from, opening[side], ARCH.springing).face();
    }

    for (let piece = 0; piece < ARCH.pieces; piece++) {
      builder.corner(from, ...soffit(opening, piece)).corner(to, ...soffit(next, piece));
      builder
        .corner(to, ...soffit(next, piece + 1))
        .corner(from, ...soffit(opening, piece + 1))
        .face();
    }
  });
}

function buildOverbridge(builder: Builder, bridge: Scenery): void {
  const { land, seed } = builder.site;
  const colour = (seed + Math.round(bridge.from / 50)) % 3 ? BRICK : STONE;

  buildPortal(builder, bridge.from, 1, PARAPET, colour);
  buildPortal(builder, bridge.to, -1, PARAPET, colour);
  buildBore(builder, bridge);

  const left = land.acrossAt(bridge.from, -1, BANK.top + 2);
  const right = land.acrossAt(bridge.from, 1, BANK.top + 2);
  builder.paint(0x55565a, 'weathered').level(ARCH.crown + 0.3, bridge.from, bridge.to, left, right);
}

function buildTunnel(builder: Builder, tunnel: Scenery, stretch: Span): void {
  const { land } = builder.site;
  const hillTop = (position: number) => Math.max(PARAPET, land.heightAt(position, 1, BANK.top));

  for (const slice of slices(tunnel, stretch, 10)) {
    buildBore(builder, slice);
    builder.paint(0x6c7d3e, 'grass');

    for (const [position, hand] of [
      [slice.from, -1],
      [slice.from, 1],
      [slice.to, 1],
      [slice.to, -1],
    ] as const) {
      builder.corner(position, land.acrossAt(position, hand, BANK.top), hillTop(position));
    }
    builder.face();
  }

  for (const [position, way] of [
    [tunnel.from, 1],
    [tunnel.to, -1],
  ]) {
    if (!owns(stretch, position)) continue;
    buildPortal(builder.onPlan(), position, way, hillTop(position) + 0.6, STONE);

    const half = builder.textWidth(tunnel.name, 0.7) / 2 + 0.3;
    builder.standAt(position, middleOf(land.formationsAt(position)[0] ?? { from: 0, to: 0 }), 0, way);
    builder.paint(0xf2f2ee).front(-0.2, -half, half, 7.6, 8.5);
    builder.paint(0x111111).text(tunnel.name, -0.3, 0, 8.05, 0.7);
  }
}

function buildGirders(builder: Builder, { from, to }: Span): void {
  for (const formation of builder.site.land.formationsAt(from)) {
    for (const across of [formation.from + 0.5, formation.to - 0.5]) {
      builder.paint(GIRDER, 'weathered').side(across, from, to, -1.5, 1.1);
      builder.box(from, to, across - 0.25, across + 0.25, 1.05, 1.15).post(from, across, 0.3, -1.5, 1.05);
    }
  }
}

function archesOf({ from, to }: Span): Span[] {
  const length = Math.ceil((to - from) / VIADUCT_SPAN);

  return Array.from({ length }, (_, arch) => ({
    from: mix(from, to, arch / length),
    to: mix(from, to, (arch + 1) / length),
  }));
}

function buildViaductSpan(builder: Builder, { from, to }: Span): void {
  const { land } = builder.site;
  const left = land.acrossAt(from, -1, 0.2);
  const right = land.acrossAt(from, 1, 0.2);
  const valley = land.heightAt(middleOf({ from, to }), 1, 0) - 0.1;

  builder.paint(0x4a5a34, 'grass').level(valley, from, to, left - 1, right + 1);
  builder.paint(BRICK, 'brick');
  for (const pier of [from, to - PIER]) builder.box(pier, pier + PIER, left, right, valley, CESS - 0.1);

  for (const hand of HANDS) {
    const edge = land.acrossAt(from, hand, 0);

    builder.paint(BRICK, 'brick').box(from, to, edge - 0.2, edge + 0.2, CESS, 0.75);
    builder.post(from, edge, 0.9, CESS, 1.15);
    builder.paint(COPING, 'weathered').box(from, to, edge - 0.28, edge + 0.28, 0.75, 0.9);
    builder.paint(BRICK, 'brick');

    for (let piece = 0; piece < ARCH.pieces; piece++) {
      const start = piece / ARCH.pieces;
      const end = (piece + 1) / ARCH.pieces;
      const under = (share: number) => -8 + 6 * Math.sqrt(1 - (2 * share - 1) ** 2);

      builder.corner(mix(from, to, start), edge, under(start)).corner(mix(from, to, end), edge, under(end));
      builder
        .corner(mix(from, to, end), edge, CESS)
        .corner(mix(from, to, start), edge, CESS)
        .face();
    }
  }
}
