/** The boards of a temporary speed restriction, lit so that they can be read at night. */

import type { Marker } from '../../../shared/layout.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { CESS } from '../site/land.ts';
import { speedFigure } from '../speed-figure.ts';

const YELLOW = 0xf7d117;
const BLUE = 0x123c8c;
const WHITE = 0xffffff;
const BLACK = 0x111111;
const PLATE = { half: 0.45, up: 2.2 };

type Board = Pick<Marker & { kind: 'board' }, 'board' | 'speed'>;

/** The builder stands at the foot of its post. */
export function buildRestrictionBoard(builder: Builder, { board, speed }: Board): void {
  const figure = String(speedFigure(speed, builder.site.layout.practice));
  builder.paint(0x8d9499).post(0.08, 0, 0.08, CESS, PLATE.up);

  switch (board) {
    case 'warning':
      buildPlate(builder, figure);
      return buildWarningBar(builder);
    case 'speed':
      return buildPlate(builder, figure);
    case 'termination':
      return buildPlate(builder, 'T');
  }
}

function buildPlate(builder: Builder, text: string): void {
  const { half, up } = PLATE;

  builder.paint(0x70767a).front(0.02, -half, half, up - half, up + half);
  builder.paint(YELLOW).front(-0.02, -half, half, up - half, up + half);
  builder.paint(BLUE).front(-0.05, 0.07 - half, half - 0.07, up - half + 0.07, up + half - 0.07);
  builder.paint(WHITE).text(text, -0.1, 0, up, text.length > 2 ? 0.46 : 0.7, 'glows');
}

/** A yellow fishtail with two white lights. */
function buildWarningBar(builder: Builder): void {
  const up = PLATE.up - PLATE.half - 0.32;

  for (const edge of [-0.22, 0.22]) {
    builder.paint(YELLOW).corner(-0.02, -0.85, up).corner(-0.02, 0.6, up);
    builder
      .corner(-0.02, 0.85, up + edge)
      .corner(-0.02, -0.65, up + edge)
      .face();
  }

  for (const right of [-0.38, 0.32]) {
    builder.paint(BLACK).disc(-0.05, right, up, 0.15);
    builder
      .paint(WHITE)
      .glow(PICTURES.disc, -0.1, right, up, 0.11, 1)
      .glow(PICTURES.glow, -0.2, right, up, 0.5, 0.6);
  }
}
