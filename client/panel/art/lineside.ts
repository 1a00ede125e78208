/** Train-ready-to-start, signal-post telephones, ground frames' releases, and the area of a link that has failed. */

import {
  boundsOf,
  centreOf,
  isShown,
  type Diagram,
  type Point,
  type Rect,
} from '../../../shared/diagram/diagram.ts';
import type { Layout, Remote } from '../../../shared/layout.ts';
import type { LinesideLamps } from '../logic/lineside.ts';
import { lightLens, paintLens, type Lights } from './lenses.ts';
import { DARK_LENS, HOUSING, INK, RED_LIGHT, WHITE_LIGHT, YELLOW_LIGHT } from './palette.ts';
import { grown, shifted, type Pen } from './pen.ts';

const BROWN_RIM = 0x7a4520;

/** Tiles beyond the head of a signal. */
const READY_LAMP = 0.32;
const TELEPHONE_LAMP = 0.95;

export function lightLineside(lights: Lights, layout: Layout, diagram: Diagram, lamps: LinesideLamps): void {
  const { steady, flashing } = lights;
  const beyond = (signals: number[], tiles: number): Point[] =>
    signals
      .map((signal) => diagram.signals[signal])
      .filter((symbol) => isShown(diagram, symbol))
      .map((it) => shifted(centreOf(it), (it.facing === 'right' ? 1 : -1) * (it.width / 2 + tiles), 0));

  for (const at of beyond(lamps.ready, READY_LAMP)) {
    steady.disc(at, 0.27, HOUSING);
    paintLens(steady, at, 0.2, DARK_LENS);
    lightLens(flashing, at, 0.2, YELLOW_LIGHT);
  }

  for (const at of beyond(lamps.telephones, TELEPHONE_LAMP)) {
    steady.disc(at, 0.34, HOUSING);
    paintHandset(steady, at, DARK_LENS);
    paintHandset(flashing, at, WHITE_LIGHT);
  }

  for (const { points, release } of lamps.frames) {
    const plate = diagram.keys[points];
    if (!isShown(diagram, plate)) continue;

    steady.frame(grown(plate, -0.03), 0.08, 0.14, BROWN_RIM);
    if (release === '') continue;

    // It flashes while it waits for the signaller.
    const pen = release === 'asked' || release === 'returned' ? flashing : steady;

    pen.frame(grown(plate, 0.1), 0.14, 0.12, WHITE_LIGHT);
  }

  for (const remote of lamps.dark) {
    const area = areaOf(layout, diagram, layout.remotes[remote]);
    if (!layout.remotes[remote].signals.some((signal) => isShown(diagram, diagram.signals[signal]))) continue;

    steady.plate(area, 0.3, INK, 0.3);
    flashing.frame(area, 0.3, 0.1, RED_LIGHT);
  }
}

function paintHandset(pen: Pen, centre: Point, colour: number): void {
  const at = (x: number, y: number) => shifted(centre, x, y);

  pen.bar([at(-0.17, 0), at(-0.1, -0.08), at(0.1, -0.08), at(0.17, 0)], 0.09, colour);
  for (const side of [-1, 1]) pen.disc(at(side * 0.16, 0.05), 0.085, colour);
}

function areaOf(layout: Layout, diagram: Diagram, { signals, tracks }: Remote): Rect {
  const corners = signals
    .map((signal) => diagram.signals[signal])
    .flatMap((symbol) => [symbol, shifted(symbol, symbol.width, symbol.height)]);

  const rails = tracks
    .flatMap((track) => layout.tracks[track].segments)
    .flatMap((segment) => diagram.paths[segment]);

  return grown(boundsOf([...corners, ...rails]), 0.6);
}
