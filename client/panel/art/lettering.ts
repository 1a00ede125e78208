/** Words on the mosaic. Each is set afresh for the zoom, so that it stays sharp, but only once it is in view. */

import { Container, Text } from 'pixi.js';
import type { Point } from '../../../shared/diagram/diagram.ts';
import { INK } from './palette.ts';
import { UNIT } from './pen.ts';

export interface Inscription {
  /** Its centre. */
  at: Point;
  text: string;
  size: number;
  colour?: number;
  face?: 'bold' | 'plain' | 'italic' | 'describer';
  /** It is squeezed to this many tiles if it must be. */
  widest?: number;
}

/** More tiles than half of any inscription's width. */
const OVERHANG = 12;
/** Pixels. Pixi makes one texture of each inscription however long, and no wider one is sure to be accepted. */
const WIDEST_TEXTURE = 2048;

export class Lettering {
  readonly container = new Container<Text>();
  private readonly theme = getComputedStyle(document.documentElement);

  add({ at, text, size, colour = INK, face = 'bold', widest }: Inscription): Text {
    const words = new Text({
      text,
      anchor: 0.5,
      x: at.x * UNIT,
      y: at.y * UNIT,
      roundPixels: true,
      style: {
        fontFamily:
          this.theme.getPropertyValue(face === 'describer' ? '--font-mono' : '--font') || 'sans-serif',
        fontSize: size * UNIT,
        fontWeight: face === 'plain' || face === 'italic' ? 'normal' : 'bold',
        fontStyle: face === 'italic' ? 'italic' : 'normal',
        fill: colour,
      },
    });
    if (widest !== undefined) words.scale.x = Math.min(1, (widest * UNIT) / words.width);

    return this.container.addChild(words);
  }

  showBetween(left: number, right: number): void {
    for (const words of this.container.children) {
      words.visible = words.x / UNIT > left - OVERHANG && words.x / UNIT < right + OVERHANG;
    }
  }

  sharpen(devicePixelsPerTile: number): void {
    for (const words of this.container.children) {
      // No letter is wider than the type is high.
      const mostWidth = (words.text.length + 1) * words.style.fontSize;
      const resolution = Math.min(devicePixelsPerTile / UNIT, WIDEST_TEXTURE / mostWidth);

      if (words.resolution !== resolution) words.resolution = resolution;
    }
  }
}
