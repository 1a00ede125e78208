/** Fits each signal's and exit's button, berth, symbol and number in rear of it, on track that the map has placed. */

import type { ChartRoute } from '../../chart.ts';
import { courseAfter, headingOf, opposite, segmentOf } from '../../courses.ts';
import { NONE } from '../../layout.ts';
import { buttonsAt, type ButtonPlan } from '../buttons.ts';
import { centreOf, rectAround, type Point } from '../diagram.ts';
import { labelAt, widthOf } from '../lettering.ts';
import { lengthAlong, pointAlong } from '../paths.ts';
import { PADDING } from '../sheet.ts';
import { BERTH, ROUTE_BUTTON, SIDE_BUTTON, SYMBOL } from '../signals.ts';
import { Board, type Drawn } from './board.ts';

/** How many tiles further back a berth may stand, to be clear of points. */
const FURTHEST_BERTH = 6;

/** Where the track is, so many tiles in rear. Side -1 is on the driver's left, and 1 the right. */
type Approach = (tiles: number, side?: number) => Point;

function approachTo({ layout, diagram }: Drawn, course: number): Approach {
  return (tiles, side = 0) => {
    let [back, left] = [opposite(course), tiles];

    for (;;) {
      const forward = headingOf(back) === 'left' ? 1 : -1;
      const path = diagram.paths[segmentOf(back)];
      const length = lengthAlong(path);
      const further = courseAfter(layout, back, () => 'N');

      if (left <= length || further === NONE) {
        const { x, y } = pointAlong(path, forward > 0 ? length - left : left);

        return { x: x - forward * Math.max(0, left - length), y: y + side * forward };
      }
      [back, left] = [further, left - length];
    }
  };
}

/** What must be where it is goes first, and what can most easily stand aside goes last. */
export function fitApproaches(drawn: Drawn, routes: readonly ChartRoute[]): void {
  const { layout, diagram, board } = drawn;
  const inLine = new Board();
  const all = [...layout.ends.keys()]
    .filter((course) => layout.signalAt[course] !== NONE || layout.exitAt[course] !== NONE)
    .map((course) => ({ course, at: approachTo(drawn, course), buttons: buttonsAt(layout, routes, course) }));

  for (const { at, buttons } of all) {
    for (const button of buttons.filter(({ kind }) => kind === 'route')) {
      const rect = inLine.room([rectAround(at(0.5), ROUTE_BUTTON, ROUTE_BUTTON)]);
      diagram.buttons.push({ ...button, ...board.take(inLine.take(rect)) });
    }
  }
  for (const path of diagram.paths) {
    for (const [at, to] of path.slice(1).entries())
      if (to.y !== path[at].y) inLine.takePath([path[at], to], 0.3);
  }
  for (const { course, at } of all)
    if (layout.signalAt[course] !== NONE) fitSymbol(drawn, at, layout.signalAt[course]);

  for (const { course, at, buttons } of all.filter((it) => layout.exitAt[it.course] !== NONE)) {
    const first = (buttons.some(({ kind }) => kind === 'route') ? 1 : 0) + BERTH.tiles / 2;
    const berthAt = (tiles: number, side = 0) => rectAround(at(tiles, side), BERTH.width, BERTH.height);
    const isLevel = (tiles: number) => at(tiles - 1).y === at(tiles + 1).y;
    const along = Array.from({ length: 2 * FURTHEST_BERTH }, (_, step) => first + step / 2);
    const tiles = along.find((it) => isLevel(it) && inLine.isFree(berthAt(it)));

    diagram.berths[layout.exitAt[course]] = board.take(
      tiles === undefined ? board.room(along.map((it) => berthAt(it, 1))) : inLine.take(berthAt(tiles)),
    );
  }
  for (const { at, buttons } of all)
    for (const button of buttons) if (button.kind !== 'route') fitSideButton(drawn, at, button);
}

function fitSymbol({ layout, diagram, board }: Drawn, at: Approach, signal: number): void {
  const { id, facing } = layout.signals[signal];
  const forward = facing === 'right' ? 1 : -1;
  const numberWidth = widthOf('signal', id);
  const width = SYMBOL.width + PADDING + numberWidth;
  const beside = (side: number, tiles: number) => {
    const { x, y } = at(tiles, side);

    return rectAround({ x: x - forward * (PADDING + width / 2), y }, width, SYMBOL.height);
  };
  const places = [-1, 1].flatMap((side) => [0, -0.5, 0.5, -1].map((tiles) => ({ side, tiles })));
  const wanted = places.map(({ side, tiles }) => {
    const rect = beside(side, 0);

    return { ...rect, x: rect.x - forward * tiles };
  });
  const { x, y } = centreOf(board.take(board.room(wanted)));
  const symbol = rectAround(
    { x: x + (forward * (width - SYMBOL.width)) / 2, y },
    SYMBOL.width,
    SYMBOL.height,
  );

  diagram.signals[signal] = { ...symbol, facing };
  diagram.labels.push(labelAt({ x: x - (forward * (width - numberWidth)) / 2, y }, 'signal', id, signal));
}

function fitSideButton({ diagram, board }: Drawn, at: Approach, button: ButtonPlan): void {
  const captionWidth = widthOf('overlap', button.overlap);
  const wanted = [0.5, 1.5, 2.5, 3.5].map((tiles) =>
    rectAround(at(tiles, 1), SIDE_BUTTON + captionWidth, SIDE_BUTTON),
  );
  const rect = board.take(board.room(wanted, 0.25, PADDING / 2));
  const { x, y } = centreOf(rect);

  diagram.buttons.push({ ...button, ...rect, width: SIDE_BUTTON });
  if (button.overlap !== '')
    diagram.labels.push(labelAt({ x: x + SIDE_BUTTON / 2, y }, 'overlap', button.overlap, button.exit));
}
