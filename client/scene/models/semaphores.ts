/**
 * Semaphores, built afresh in each frame. Like a colour light's head, a far one is drawn larger than life and
 * brought forward, so that it can be read from as far as a real one.
 */

import type { SignalSight } from '../../../shared/observed.ts';
import { GLASS_COLOURS, lightOf, type ArmShape } from '../arm-shapes.ts';
import type { Builder } from '../drawing/builder.ts';
import type { Outlook } from '../drawing/outlook.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { settingOf, STROKE, type Arm } from '../semaphore-face.ts';
import { LAMP_COLOURS } from '../signal-face.ts';
import type { Place } from '../site/alignment.ts';
import { FULL_LIGHT } from '../site/lighting.ts';
import { buildSemaphoreFittings, buildSemaphorePost, type Semaphore } from './semaphore-posts.ts';
import { newSighting, takeSighting } from './sighting.ts';

/** Metres within which ladders, plates and lamp cases are drawn. */
const CLOSE = 220;
/** Metres between one coat of paint and the next. */
const COAT = 0.008;
/** An oil lamp hardly shows by day. */
const DAYTIME_LIGHT = 0.2;
const BLACK = 0x141517;

const sighting = newSighting();

/** The arm in hand: its pivot, and how far it has turned. */
const pose = { right: 0, up: 0, cos: 1, sin: 0, scale: 1 };

const rightOf = (spot: readonly number[]) =>
  (pose.right + spot[0] * pose.cos - spot[1] * pose.sin) * pose.scale;
const upOf = (spot: readonly number[]) => (pose.up + spot[0] * pose.sin + spot[1] * pose.cos) * pose.scale;

export function buildSemaphore(
  builder: Builder,
  semaphore: Semaphore,
  sight: SignalSight,
  eye: Place,
  outlook: Outlook,
): void {
  const { face, head, way, motions } = semaphore;
  const { distance, fromTheFront, scale, strength, nearer } = takeSighting(sighting, semaphore, eye, outlook);
  const gloom = 1 - builder.site.lighting.daylightAt(head) / FULL_LIGHT;
  const light = strength * Math.max(DAYTIME_LIGHT, outlook.daylight.darkness, outlook.fog, gloom);

  if (distance < CLOSE) buildSemaphoreFittings(builder, semaphore);

  builder.standAt(head.position, head.across, head.height, way);
  builder.bringForward(nearer ? outlook.eye : undefined);
  buildSemaphorePost(builder, semaphore, scale);

  for (let index = 0; index < face.arms.length; index++) {
    const arm = face.arms[index];
    const stroke = motions[index].follow(STROKE[settingOf(face, arm, sight)], outlook.seconds, outlook.still);

    pose.right = arm.right;
    pose.up = arm.up;
    pose.cos = Math.cos(stroke * arm.shape.swing);
    pose.sin = Math.sin(stroke * arm.shape.swing);
    pose.scale = scale;

    buildArm(builder, arm.shape, fromTheFront);
    if (distance < CLOSE) buildLampCase(builder, arm);
    if (!sight.lampOut) buildLight(builder, arm, stroke, light, outlook);
  }

  builder.bringForward(undefined);
}

function buildArm(builder: Builder, { roundels, patches, glasses }: ArmShape, fromTheFront: boolean): void {
  const coat = (fromTheFront ? -COAT : COAT) * pose.scale;
  let ahead = 0;

  for (const { at, radius, front, back } of roundels)
    builder.paint(fromTheFront ? front : back).disc(ahead, rightOf(at), upOf(at), radius * pose.scale);

  for (const { corners, front, back } of patches) {
    ahead += coat;
    builder.paint(fromTheFront ? front : back);
    for (const corner of corners) builder.corner(ahead, rightOf(corner), upOf(corner));
    builder.face();
  }

  for (const { at, radius, colour } of glasses)
    builder.paint(GLASS_COLOURS[colour]).disc(ahead + coat, rightOf(at), upOf(at), radius * pose.scale);
}

function buildLampCase(builder: Builder, { shape, right, up }: Arm): void {
  const { scale } = pose;
  const size = 2 * shape.glasses[0].radius * scale;
  const middle = (right + shape.lamp[0]) * scale;

  builder.paint(BLACK).post(0.2 * scale, middle, size, up * scale - 0.7 * size, up * scale + 0.8 * size);
}

/** From behind there is only the backlight, a white speck that the arm blinds as it comes off. */
function buildLight(builder: Builder, arm: Arm, stroke: number, strength: number, outlook: Outlook): void {
  const { shape } = arm;
  const { scale } = pose;
  const right = (arm.right + shape.lamp[0]) * scale;
  const up = arm.up * scale;
  const colour = lightOf(shape, stroke);

  if (!sighting.fromTheFront) {
    const radius = Math.max(0.09, (2.5 * sighting.distance) / outlook.focalLength);
    if (stroke < 0.2)
      builder.paint(LAMP_COLOURS.white).glow(PICTURES.glow, 0.45, right, up, radius, strength);
  } else if (colour) {
    const radius = Math.max(shape.glasses[0].radius * scale, (1.8 * sighting.distance) / outlook.focalLength);
    const halo = 2 + 3 * outlook.daylight.darkness + 5 * outlook.fog;

    builder
      .paint(LAMP_COLOURS[colour])
      .glow(PICTURES.glow, -0.3 * scale, right, up, radius * halo, strength * 0.8);
    builder.glow(PICTURES.disc, -0.12 * scale, right, up, radius, strength);
  }
}
