/** All of the mosaic that never changes. */

import type { Chart } from '../../../shared/chart.ts';
import {
  centreOf,
  isShown,
  type Diagram,
  type LabelKind,
  type PlatformFace,
  type Rect,
} from '../../../shared/diagram/diagram.ts';
import { builtPlatforms } from '../../../shared/diagram/platforms.ts';
import type { Layout } from '../../../shared/layout.ts';
import { BUTTON_LETTERS, paintButton } from './buttons.ts';
import type { Inscription } from './lettering.ts';
import { CHROME, FAINT_INK, HOUSING, INK, IVORY, PLATFORM, WHITE_LIGHT } from './palette.ts';
import { grown, shifted, type Pen } from './pen.ts';
import { keyInscriptions, paintKey } from './points-keys.ts';
import { paintSignal } from './signals.ts';
import { paintTrack, type LightSlot } from './track.ts';

const LABEL_STYLES: Record<LabelKind, Pick<Inscription, 'colour' | 'face'>> = {
  signal: {},
  track: { face: 'plain' },
  points: {},
  overlap: {},
  edge: {},
  line: { colour: FAINT_INK },
  station: {},
  box: { colour: FAINT_INK },
  scenery: { face: 'italic' },
};

const platformsShown = (layout: Layout, diagram: Diagram): number[] =>
  builtPlatforms(layout).filter((platform) => isShown(diagram, diagram.platforms[platform]));

/** What lies under the marks that pick things out. */
export function paintGround(pen: Pen, { layout }: Chart, diagram: Diagram): void {
  for (const structure of diagram.structures) paintStructure(pen, structure);
  for (const platform of platformsShown(layout, diagram)) paintPlatform(pen, diagram.platforms[platform]);
  for (const label of diagram.labels) if (label.kind === 'station') paintNameboard(pen, label);
}

export function paintFittings(pen: Pen, chart: Chart, diagram: Diagram, slots: LightSlot[][]): void {
  paintTrack(pen, chart.layout, diagram, slots);
  for (const [signal, symbol] of diagram.signals.entries())
    if (isShown(diagram, symbol)) paintSignal(pen, chart, signal, symbol);
  for (const berth of diagram.berths) if (isShown(diagram, berth)) paintBerth(pen, berth);
  for (const button of diagram.buttons) paintButton(pen, chart, button);
  for (const key of diagram.keys) if (isShown(diagram, key)) paintKey(pen, key);
}

export function inscriptionsOf({ layout }: Chart, diagram: Diagram): Inscription[] {
  return [
    ...diagram.labels.map((label) => ({
      at: centreOf(label),
      text: label.text,
      size: label.height,
      ...LABEL_STYLES[label.kind],
    })),
    ...platformsShown(layout, diagram).map((platform) => ({
      at: centreOf(diagram.platforms[platform]),
      text: platformName(layout, platform),
      size: 0.37,
      widest: diagram.platforms[platform].width - 0.3,
    })),
    ...diagram.buttons
      .filter(({ kind }) => BUTTON_LETTERS[kind] !== '')
      .map((button) => ({ at: centreOf(button), text: BUTTON_LETTERS[button.kind], size: 0.37 })),
    ...diagram.keys.flatMap((plate, points) =>
      isShown(diagram, plate) ? keyInscriptions(plate, layout.points[points].id) : [],
    ),
  ];
}

/** A nameboard stands over every line, so where there are several stations each platform says whose it is. */
function platformName({ stations, platforms }: Layout, platform: number): string {
  const { id, station } = platforms[platform];

  return `${stations.length > 1 ? stations[station].name.toUpperCase() : 'PLATFORM'}  ${id}`;
}

function paintStructure(pen: Pen, { kind, ...rect }: Diagram['structures'][number]): void {
  const [top, bottom] = [rect.y - 0.1, rect.y + rect.height + 0.1];

  if (kind === 'tunnel') pen.plate({ ...rect, y: top, height: bottom - top }, 0, INK, 0.13);
  for (const [y, out] of [
    [top, -0.3],
    [bottom, 0.3],
  ]) {
    const [left, right] = [rect.x, rect.x + rect.width].map((x) => ({ x, y }));
    pen.line([shifted(left, -0.3, out), left, right, shifted(right, 0.3, out)], 0.06, FAINT_INK);
  }
}

function paintPlatform(pen: Pen, platform: PlatformFace): void {
  const y = platform.lineIs === 'above' ? platform.y : platform.y + platform.height - 0.08;

  pen.plate(platform, 0, PLATFORM);
  pen.plate({ ...platform, y, height: 0.08 }, 0, IVORY);
  pen.frame(platform, 0, 0.025, INK, 0.55);
}

function paintNameboard(pen: Pen, name: Rect): void {
  const board = { x: name.x - 0.3, y: name.y - 0.2, width: name.width + 0.6, height: name.height + 0.4 };

  pen.plate({ ...board, ...shifted(board, 0.04, 0.06) }, 0.06, INK, 0.25);
  pen.plate(board, 0.06, IVORY);
  pen.frame(board, 0.06, 0.04, INK);
}

function paintBerth(pen: Pen, berth: Rect): void {
  const glass = grown(berth, -0.06);

  pen.plate(grown(berth, 0.02), 0.09, INK, 0.7);
  pen.plate(berth, 0.08, CHROME);
  pen.plate(glass, 0.05, HOUSING);
  pen.plate({ ...glass, height: glass.height * 0.4 }, 0.05, WHITE_LIGHT, 0.06);
}
