/** The heads of colour lights and their lamps, built afresh in each frame. */

import type { Aspect, RouteIndicator } from '../../../shared/aspects.ts';
import type { Builder } from '../drawing/builder.ts';
import type { Outlook } from '../drawing/outlook.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { isLit, LAMP_COLOURS, type Lens } from '../signal-face.ts';
import type { Place } from '../site/alignment.ts';
import { newSighting, takeSighting } from './sighting.ts';
import type { SignalPost } from './signal-posts.ts';

export interface Display {
  aspect: Aspect;
  indicator: RouteIndicator | null;
  flashOn: boolean;
}

const sighting = newSighting();

const UNLIT = { red: 0x3a1412, yellow: 0x3a3012, green: 0x12302a, white: 0x34363a };

export function buildSignalHead(
  builder: Builder,
  post: SignalPost,
  display: Display,
  eye: Place,
  outlook: Outlook,
) {
  const { head, face, way } = post;
  const { strength, fromTheFront, lampScale: scale, nearer } = takeSighting(sighting, post, eye, outlook);
  if (strength === 0) return;

  builder.standAt(head.position, head.across, head.height, way);
  builder.bringForward(nearer ? outlook.eye : undefined);
  buildBackboards(builder, post, sighting.scale, fromTheFront);
  if (!fromTheFront) return;

  for (const lens of face.lenses) {
    if (isLit(lens, display.aspect, display.indicator, display.flashOn)) {
      buildLamp(builder, lens, scale, strength, outlook);
    } else if (scale === 1) {
      builder.paint(UNLIT[lens.colour]).disc(-0.03, lens.right, lens.up, lens.radius);
    }
  }

  if (face.theatre !== undefined && display.indicator?.kind === 'theatre') {
    const { text } = display.indicator;
    const size = scale * Math.min(0.6, 0.54 / builder.textWidth(text, 1));
    builder.paint(LAMP_COLOURS.white).text(text, -0.06 * scale, 0, face.theatre * scale, size, 'glows');
  }

  builder.bringForward(undefined);
}

function buildBackboards(builder: Builder, { face }: SignalPost, scale: number, fromTheFront: boolean): void {
  builder.paint(fromTheFront ? 0x0d0e10 : 0x4c5155);

  for (const backboard of face.backboards) {
    for (const corner of backboard) builder.corner(0, corner[0] * scale, corner[1] * scale);
    builder.face();
  }
}

function buildLamp(builder: Builder, lens: Lens, scale: number, strength: number, outlook: Outlook): void {
  const right = lens.right * scale;
  const up = lens.up * scale;
  const radius = lens.radius * scale * Math.min(1.2 * scale, 1.7 + outlook.fog);
  const halo = lens.colour === 'white' ? 2.6 : 4.2 + 3 * outlook.daylight.darkness + 4 * outlook.fog;

  builder
    .paint(LAMP_COLOURS[lens.colour])
    .glow(PICTURES.glow, -0.3 * scale, right, up, radius * halo, strength * 0.85);
  builder.glow(PICTURES.disc, -0.12 * scale, right, up, radius, strength);
  builder.paint(0xffffff).glow(PICTURES.glow, -0.12 * scale, right, up, radius * 0.9, strength * 0.7);
}
