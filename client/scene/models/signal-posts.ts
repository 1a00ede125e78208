/** Where each colour light stands, and the parts of it that never change: post or bracket, ladder and plates. */

import type { Chart } from '../../../shared/chart.ts';
import { segmentOf } from '../../../shared/courses.ts';
import type { Signal } from '../../../shared/layout.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { hasArms } from '../semaphore-face.ts';
import { faceOf, isOnGround, type SignalFace } from '../signal-face.ts';
import type { Place } from '../site/alignment.ts';
import { CESS } from '../site/land.ts';
import { holds, owns, type Span } from '../site/profile.ts';
import type { Site } from '../site/site.ts';

export interface SignalPost {
  index: number;
  signal: Signal;
  face: SignalFace;
  /** Of its lowest main lamp. */
  head: Place;
  /** 1 if it faces trains heading right, else -1. */
  way: number;
  /** From the head to the foot of the post, to the driver's right. It is zero unless the head is on a bracket. */
  foot: number;
}

/** Nothing tall stands nearer than this to the middle of a track. */
const CLEARANCE = 2.3;
/** A ground signal fits in the six-foot. */
const GROUND_CLEARANCE = 1.7;
/** To the right of the middle of a track, for a head that hangs over it. */
const OVERHEAD = -1.1;
const HEIGHTS = { ground: 0.25, post: 3.7, beam: 5.2, beamDepth: 0.6 };
const STEEL = 0xaab0b3;
const BLACK = 0x131416;
const WHITE = 0xf4f4f0;

/** How far to the right of a track to stand something: on the left if there is room, else the nearest place. */
export function clearGround(
  site: Site,
  position: number,
  track: number,
  way: number,
  room = CLEARANCE,
): number {
  const others = site.roads.all
    .filter((road) => holds(road, position))
    .map((road) => road.acrossAt(position));
  const isClear = (right: number) =>
    others.every((across) => Math.abs(track + way * right - across) > room - 0.1);

  for (let out = room; ; out += 0.5) {
    if (isClear(-out)) return -out;
    if (isClear(out)) return out;
  }
}

/** `across` is to its head, and `foot` from there to its post: a head with no room beside its line hangs over it. */
export function footingOf(site: Site, signal: Signal): { way: number; across: number; foot: number } {
  const way = signal.facing === 'right' ? 1 : -1;
  const track = site.roads.bySegment[segmentOf(signal.course)].acrossAt(signal.position);
  const ground = clearGround(
    site,
    signal.position,
    track,
    way,
    isOnGround(signal) ? GROUND_CLEARANCE : CLEARANCE,
  );
  const right = isOnGround(signal) || ground === -CLEARANCE ? ground : OVERHEAD;

  return { way, across: track + way * right, foot: ground - right };
}

export function siteSignals(site: Site, chart: Chart): SignalPost[] {
  return chart.layout.signals.flatMap((signal, index) => {
    if (hasArms(signal)) return [];

    const face = faceOf(chart, index);
    const { way, across, foot } = footingOf(site, signal);
    const raised = foot ? HEIGHTS.beam + HEIGHTS.beamDepth + 0.1 - face.bottom : HEIGHTS.post;
    const head = { position: signal.position, across, height: isOnGround(signal) ? HEIGHTS.ground : raised };

    return { index, signal, face, way, foot, head };
  });
}

export function buildSignalPosts(builder: Builder, stretch: Span, posts: SignalPost[]): void {
  for (const post of posts) {
    if (!owns(stretch, post.head.position)) continue;
    builder.standAt(post.head.position, post.head.across, 0, post.way);

    if (post.signal.type === 'limit-of-shunt') buildLimitBoard(builder);
    else if (post.signal.type === 'shunt') buildPedestal(builder, post);
    else buildMast(builder, post);
  }
}

function buildLimitBoard(builder: Builder): void {
  builder.paint(STEEL).post(0.1, 0, 0.08, CESS, 0.3);
  builder.paint(BLACK).box(0, 0.2, -0.42, 0.42, 0.1, 0.95);
  builder.paint(WHITE, 'window').front(-0.02, -0.38, 0.38, 0.14, 0.91);
  builder.paint(0xc01810);
  ['LIMIT', 'OF', 'SHUNT'].forEach((word, line) => builder.text(word, -0.05, 0, 0.77 - line * 0.24, 0.24));
}

function buildPedestal(builder: Builder, { signal }: SignalPost): void {
  builder.paint(STEEL).box(0.05, 0.35, -0.2, 0.2, CESS, 0.3);
  buildPlate(builder, signal.id, 0, -0.04, 0.2);
}

function buildMast(builder: Builder, { signal, face, head, foot }: SignalPost): void {
  const under = head.height + face.bottom;
  const top = foot ? HEIGHTS.beam + HEIGHTS.beamDepth : under;

  builder.paint(0x9a968c, 'weathered').post(0.25, foot, 0.7, CESS, -0.2);
  builder
    .paint(STEEL)
    .post(0.25, foot, foot ? 0.3 : 0.16, CESS, top)
    .post(0.25, 0, 0.14, top, head.height);
  builder.paint(0x8b9296).box(0.05, 0.42, -0.19, 0.19, head.height - 0.2, head.height + 0.75);

  buildLadder(builder, foot, top);

  // The cupboard that holds its relays.
  const outside = foot + Math.sign(foot || -1) * 0.7;
  builder.paint(0xb4b8b4, 'weathered').box(4, 5.4, outside - 0.28, outside + 0.28, CESS, 1.15);

  if (signal.type !== 'distant') buildTelephone(builder, foot);
  if (foot) buildBracket(builder, foot);

  const plate = foot ? HEIGHTS.beam + 0.3 : under - 0.42;
  buildPlate(builder, signal.id, 0, plate, 0.3);
  if (signal.type === 'auto') buildAutoPlate(builder, plate - 0.42);
  if (signal.type === 'distant') buildDistantPlate(builder, plate - 0.42);
}

/** Its case has a black and white plate, for a driver who is held at the signal. */
function buildTelephone(builder: Builder, foot: number): void {
  builder.paint(0x8b9296).box(-0.1, 0.15, foot - 0.16, foot + 0.16, 1, 1.5);
  builder.paint(WHITE).front(-0.12, foot - 0.12, foot + 0.12, 1.15, 1.42);
  builder.paint(BLACK).text('X', -0.14, foot, 1.28, 0.3);
}

export function buildLadder(builder: Builder, foot: number, top: number): void {
  builder
    .paint(0x3a3d40)
    .corner(1.5, foot - 0.2, CESS)
    .corner(0.5, foot - 0.2, top);
  builder
    .corner(0.5, foot + 0.2, top)
    .corner(1.5, foot + 0.2, CESS)
    .cover(PICTURES.lattice);
}

function buildBracket(builder: Builder, foot: number): void {
  const { beam, beamDepth } = HEIGHTS;
  const left = Math.min(foot, -0.7);
  const right = Math.max(foot, 0.7);
  const panels = Math.ceil((right - left) / 2.4);
  const width = (right - left) / panels;

  builder.paint(STEEL).box(0.1, 0.9, left, right, beam + beamDepth - 0.08, beam + beamDepth);
  builder.front(0.1, left, right, beam, beam + 0.08);

  for (let panel = 0; panel < panels; panel++) {
    builder
      .frame(0.12, left + panel * width, left + (panel + 1) * width, beam, beam + beamDepth)
      .cover(PICTURES.lattice);
  }
}

export function buildPlate(builder: Builder, id: string, right: number, up: number, size: number): void {
  const half = builder.textWidth(id, size) / 2 + 0.07;

  builder.paint(BLACK).front(0, right - half, right + half, up - size * 0.62, up + size * 0.62);
  builder.paint(WHITE).text(id, -0.03, right, up, size);
}

/** White with a black band. */
function buildAutoPlate(builder: Builder, up: number): void {
  builder.paint(WHITE).front(0, -0.24, 0.24, up - 0.18, up + 0.18);
  builder.paint(BLACK).front(-0.02, -0.24, 0.24, up - 0.055, up + 0.055);
}

/** A white triangle. */
function buildDistantPlate(builder: Builder, up: number): void {
  builder
    .paint(BLACK)
    .front(0, -0.24, 0.24, up - 0.2, up + 0.2)
    .paint(WHITE);
  builder.corner(-0.02, -0.18, up - 0.14).corner(-0.02, 0.18, up - 0.14);
  builder
    .corner(-0.02, 0, up + 0.16)
    .corner(-0.02, 0, up + 0.16)
    .face();
}
