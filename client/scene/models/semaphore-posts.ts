/** Where each semaphore stands, and all of it that does not move: post, bracket, dolls, ladder and plates. */

import type { Chart } from '../../../shared/chart.ts';
import type { Signal } from '../../../shared/layout.ts';
import { reminderAt } from '../../../shared/lineside.ts';
import { ArmMotion } from '../arm-motion.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { hasArms, semaphoreFaceOf, type SemaphoreFace } from '../semaphore-face.ts';
import type { Place } from '../site/alignment.ts';
import { CESS } from '../site/land.ts';
import type { Site } from '../site/site.ts';
import { buildLadder, buildPlate, footingOf } from './signal-posts.ts';

export interface Semaphore {
  index: number;
  signal: Signal;
  face: SemaphoreFace;
  /** By arm. */
  motions: ArmMotion[];
  /** Of the deck that its dolls stand on, or the middle of a disc. */
  head: Place;
  /** 1 if it faces trains heading right, else -1. */
  way: number;
  /** From the head to the foot of the post, to the driver's right. */
  foot: number;
}

const HEIGHTS = { disc: 0.4, deck: 5.2, blackened: 0.9 };
/** The post stands this far behind the arms. */
const BEHIND = 0.2;
const WIDTHS = { post: 0.22, bracketPost: 0.32, doll: 0.17 };
const WHITE = 0xf2f0e6;
const IRON = 0x1d1e20;

export function siteSemaphores(site: Site, chart: Chart): Semaphore[] {
  return chart.layout.signals.flatMap((signal, index) => {
    if (!hasArms(signal)) return [];

    const face = semaphoreFaceOf(chart, index);
    const { way, across, foot } = footingOf(site, signal);
    const height = signal.type === 'shunt' ? HEIGHTS.disc : HEIGHTS.deck;
    const head = { position: signal.position, across, height };

    return { index, signal, face, way, foot, head, motions: face.arms.map(() => new ArmMotion()) };
  });
}

/** The builder stands at the head. All above the deck is `scale` times life size, and the post as much thicker. */
export function buildSemaphorePost(builder: Builder, semaphore: Semaphore, scale: number): void {
  const { face, head, foot } = semaphore;
  const ground = CESS - head.height;
  const behind = BEHIND * scale;

  if (face.dolls.length === 0) {
    builder.paint(IRON).post(behind, 0, 0.2 * scale, ground, 0.12 * scale);
    return;
  }

  const bracketed = foot !== 0 || face.dolls.length > 1;
  const width = (bracketed ? WIDTHS.bracketPost : WIDTHS.post) * Math.sqrt(scale);
  const band = HEIGHTS.blackened - head.height;

  builder.paint(IRON).post(behind, foot, width, ground, band);
  builder.paint(WHITE).post(behind, foot, width, band, 0);
  if (bracketed) buildDeck(builder, semaphore, scale);

  for (const { right, top } of face.dolls) {
    builder.paint(WHITE).post(behind, right * scale, WIDTHS.doll * scale, 0, top * scale);
    buildFinial(builder, right * scale, top * scale, scale);
  }
}

function buildDeck(builder: Builder, { face: { dolls }, foot }: Semaphore, scale: number): void {
  const left = Math.min(foot, (dolls[0].right - 0.4) * scale);
  const right = Math.max(foot, (dolls[dolls.length - 1].right + 0.4) * scale);
  const behind = BEHIND * scale;

  builder.paint(WHITE).box(0.05 * scale, 0.8 * scale, left, right, -0.16 * scale, 0);
  builder.paint(IRON);

  // A strut to each end of the deck, and the lampman's handrail.
  for (let side = 0; side < 2; side++) {
    const end = foot + 0.8 * ((side ? right : left) - foot);
    builder.corner(behind, foot, -1.3).corner(behind, foot, -1.42);
    builder.corner(behind, end, -0.22).corner(behind, end, -0.1).face();
    if (scale === 1) builder.post(0.78, side ? right : left, 0.03, 0, 0.85);
  }
  if (scale === 1) builder.front(0.78, left, right, 0.83, 0.86);
}

/** A cap, a ball and a spike. */
function buildFinial(builder: Builder, right: number, up: number, scale: number): void {
  const behind = BEHIND * scale;
  const tip = up + 0.62 * scale;

  builder.post(behind, right, 0.24 * scale, up, up + 0.05 * scale);
  builder.corner(behind, right - 0.05 * scale, up).corner(behind, right + 0.05 * scale, up);
  builder.corner(behind, right, tip).corner(behind, right, tip).face();
  builder.sprite(PICTURES.disc, behind, right, up + 0.1 * scale, 0.17 * scale, 0.17 * scale);
}

/** What can be made out only from close by. The builder stands at the head. */
export function buildSemaphoreFittings(builder: Builder, { signal, head, foot, face }: Semaphore): void {
  const postFace = BEHIND - WIDTHS.bracketPost / 2 - 0.02;

  builder.standAt(head.position, head.across, 0, signal.facing === 'right' ? 1 : -1);
  if (face.dolls.length === 0) return buildPlate(builder, signal.id, 0, -0.08, 0.2);

  buildLadder(builder, foot, head.height + (foot === 0 && face.dolls.length === 1 ? 1.2 : 0));
  buildPlate(builder, signal.id, foot, 2.3, 0.3);

  // The balance weight, and the rod from it up to the arm.
  builder.paint(IRON).front(postFace, foot - 0.3, foot + 0.5, 1.45, 1.5);
  builder.disc(postFace, foot + 0.42, 1.47, 0.13).front(BEHIND, foot - 0.26, foot - 0.24, 1.5, head.height);

  if (signal.plunger) buildPlunger(builder, foot);
  if (reminderAt(builder.site.layout, builder.site.layout.signalAt[signal.course]) === 'diamond')
    buildDiamond(builder, foot);
}

/** A white diamond: a track circuit shows the train, so its crew need not go to the box. */
function buildDiamond(builder: Builder, foot: number): void {
  builder
    .paint(WHITE)
    .corner(-0.03, foot - 0.33, 3)
    .corner(-0.03, foot, 3.22)
    .corner(-0.03, foot + 0.33, 3)
    .corner(-0.03, foot, 2.78)
    .face();
}

/** A white "D" on the post, over the case that holds the plunger. */
function buildPlunger(builder: Builder, foot: number): void {
  builder.paint(IRON).front(0, foot - 0.27, foot + 0.27, 2.75, 3.4);
  builder.paint(WHITE).text('D', -0.03, foot, 3.07, 0.75);
  builder.box(-0.15, 0.05, foot - 0.14, foot + 0.14, 0.75, 1.15);
  builder.paint(0xc01810).disc(-0.17, foot, 0.95, 0.06);
}
