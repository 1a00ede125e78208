/** Finds room in rear of a signal or exit for its button, describer berth, symbol, number and further buttons. */

import { headingOf } from '../courses.ts';
import { NONE } from '../layout.ts';
import { buttonsAt, type ButtonPlan } from './buttons.ts';
import { rectAround, type Point } from './diagram.ts';
import { labelAt, widthOf } from './lettering.ts';
import { middleOf, PADDING, type Sheet } from './sheet.ts';
import type { Pin } from './spacing.ts';

export const ROUTE_BUTTON = 0.92;
export const SIDE_BUTTON = 0.72;
export const BERTH = { tiles: 2, width: 1.8, height: 0.72 };
export const SYMBOL = { width: 1.5, height: 0.72 };

/** Measures back from a pin, against the direction of travel. Lane -1 is on the driver's left, and 1 the right. */
interface Approach {
  reserve(lane: number, tiles: number): void;
  at(lane: number, tiles: number): Point;
}

function approachTo({ spacing }: Sheet, pin: Pin, lane: number, course: number): Approach {
  const forward = headingOf(course) === 'right' ? 1 : -1;

  return {
    reserve: (side, tiles) => spacing.reserve(pin, lane + side * forward, 0, -tiles * forward),
    at: (side, tiles) => ({ x: pin.x - tiles * forward, y: middleOf(lane + side * forward) }),
  };
}

export const hasSignalOrExit = ({ layout }: Sheet, course: number): boolean =>
  course !== NONE && (layout.signalAt[course] !== NONE || layout.exitAt[course] !== NONE);

/** Returns how many tiles of the line itself are covered. */
export function placeSignalAndExit(sheet: Sheet, pin: Pin, lane: number, course: number): number {
  const { layout, diagram, finishing } = sheet;
  const approach = approachTo(sheet, pin, lane, course);
  const buttons = buttonsAt(layout, sheet.routes, course);
  const inLine = buttons.find((button) => button.kind === 'route');
  const exit = layout.exitAt[course];
  // A distant has no berth, but its symbol needs as much line to stand beside.
  const covered = (inLine ? 1 : 0) + BERTH.tiles;

  approach.reserve(0, covered);
  finishing.push(() => {
    if (inLine)
      diagram.buttons.push({ ...inLine, ...rectAround(approach.at(0, 0.5), ROUTE_BUTTON, ROUTE_BUTTON) });
    if (exit === NONE) return;

    diagram.berths[exit] = rectAround(approach.at(0, covered - BERTH.tiles / 2), BERTH.width, BERTH.height);
  });

  if (layout.signalAt[course] !== NONE) placeSymbol(sheet, approach, layout.signalAt[course]);
  placeSideButtons(
    sheet,
    approach,
    buttons.filter((button) => button !== inLine),
  );

  return covered;
}

function placeSymbol({ layout, diagram, finishing }: Sheet, approach: Approach, signal: number): void {
  const { id, facing } = layout.signals[signal];
  const numberWidth = widthOf('signal', id);
  const symbolEnd = PADDING + SYMBOL.width;

  approach.reserve(-1, symbolEnd + numberWidth + 2 * PADDING);
  finishing.push(() => {
    const symbol = rectAround(approach.at(-1, PADDING + SYMBOL.width / 2), SYMBOL.width, SYMBOL.height);
    diagram.signals[signal] = { ...symbol, facing };
    diagram.labels.push(
      labelAt(approach.at(-1, symbolEnd + PADDING + numberWidth / 2), 'signal', id, signal),
    );
  });
}

function placeSideButtons({ diagram, finishing }: Sheet, approach: Approach, buttons: ButtonPlan[]): void {
  let used = 0;

  for (const button of buttons) {
    const start = used;
    const captionWidth = widthOf('overlap', button.overlap);
    used += 1 + Math.ceil(captionWidth);

    finishing.push(() => {
      diagram.buttons.push({
        ...button,
        ...rectAround(approach.at(1, start + 0.5), SIDE_BUTTON, SIDE_BUTTON),
      });
      if (button.overlap === '') return;

      const centre = approach.at(1, start + 1 - PADDING + captionWidth / 2);
      diagram.labels.push(labelAt(centre, 'overlap', button.overlap, button.exit));
    });
  }

  if (used > 0) approach.reserve(1, used);
}
