/** Draws each link that turns back as two diagonals, which meet at its tip. */

import { headingOf, lengthOf, opposite, positionOn, segmentOf, turnsOf } from '../courses.ts';
import type { Point } from './diagram.ts';
import { IN_OWN_LANE, IN_SIDE_LANE, knotAt } from './links.ts';
import { middleOf, ROW_PITCH, type Sheet } from './sheet.ts';

/** Room past the tip, for the width of the track. */
const BEYOND_TIP = 0.5;

export function placeTurns(sheet: Sheet): void {
  for (const courses of turnsOf(sheet.layout)) placeTurn(sheet, courses);
}

function placeTurn(sheet: Sheet, courses: [number, number]): void {
  const { layout, spacing, diagram } = sheet;
  const way = headingOf(courses[0]) === 'right' ? 1 : -1;
  const lanes = courses.map((course) => sheet.lanes[layout.segments[segmentOf(course)].line]);
  const [top, bottom] = [Math.min(...lanes), Math.max(...lanes)];
  const drop = (bottom - top) / 2;
  const tip = spacing.loosePin(
    positionOn(layout, courses[0], lengthOf(layout, courses[0])),
    (drop + 0.5) % 1,
  );
  const tipY = middleOf(top + drop);

  for (let lane = top + 1; lane < bottom; lane++) {
    const back = Math.abs(lane - top - drop);
    spacing.reserve(tip, lane, -way * Math.min(drop, back + 1), way * (BEYOND_TIP - Math.max(0, back - 0.5)));
  }

  courses.forEach((course, at) => {
    const pin = knotAt(sheet, opposite(course));
    const lane = lanes[at];
    const slope = lane === top ? 1 : -1;
    const fromTurnout = layout.ends[opposite(course)].kind === 'trailing';

    if (way > 0) spacing.keepTaut(pin, tip, drop);
    else spacing.keepTaut(tip, pin, drop);

    spacing.reserve(pin, lane, 0, way * IN_OWN_LANE);
    if (fromTurnout) spacing.reserve(pin, lane + slope, way * IN_SIDE_LANE.from, way * IN_SIDE_LANE.to);
    else spacing.reserve(tip, lane, 0, way * BEYOND_TIP);

    sheet.finishing.push(() => {
      // Any spare length is run on the level: along the row, or just clear of a line that goes on there.
      const aside = fromTurnout ? Math.min(ROW_PITCH / 2, drop - 0.25) : 0;
      const y = middleOf(lane) + slope * aside;
      const level = [pin.x + way * aside, tip.x - way * (drop - aside)].map((x) => ({ x, y }));
      const bends = level[0].x === level[1].x ? [] : level.slice(fromTurnout ? 0 : 1);
      const path: Point[] = [{ x: pin.x, y: middleOf(lane) }, ...bends, { x: tip.x, y: tipY }];

      diagram.paths[segmentOf(course)] = way > 0 ? path : path.reverse();
    });
  });
}
