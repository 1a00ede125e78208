/** Draws the links between lines at 45 degrees, and numbers their turnouts. */

import { courseOf, headingOf, opposite, segmentOf } from '../courses.ts';
import type { Layout } from '../layout.ts';
import type { Point } from './diagram.ts';
import { labelAt, widthOf } from './lettering.ts';
import { lengthAlong, partOf } from './paths.ts';
import { CLOSE_BESIDE, middleOf, PADDING, ROW_PITCH, type Sheet } from './sheet.ts';
import type { Pin } from './spacing.ts';
import { linksOf, type Link } from './strands.ts';

/** How far along its line a diagonal is still within the line's own lane, and within the lane beside. */
export const IN_OWN_LANE = 0.85;
export const IN_SIDE_LANE = { from: 0.25, to: ROW_PITCH / 2 };

/** Where a link meets a row. */
interface Stop {
  pin: Pin;
  lane: number;
}

export function placeLinks(sheet: Sheet): void {
  for (const link of linksOf(sheet.layout)) placeLink(sheet, link);
}

/** Every link must have been placed. */
export function placeTurnouts(sheet: Sheet): void {
  for (const turnout of sheet.layout.turnouts.keys()) placeTurnout(sheet, turnout);
}

export function knotAt(sheet: Sheet, course: number): Pin {
  const pin = sheet.knotAt.get(course);
  if (!pin) throw new Error(`Segment ${segmentOf(course)} of the layout does not end on a line`);

  return pin;
}

function placeLink(sheet: Sheet, link: Link): void {
  const { spacing, diagram } = sheet;
  const stops = stopsOf(sheet, link);

  for (const [at, right] of stops.slice(1).entries()) {
    const left = stops[at];
    const slope = Math.sign(right.lane - left.lane);
    if (slope === 0) {
      spacing.keepApart(left.pin, right.pin, 1);
      continue;
    }

    spacing.keepTaut(left.pin, right.pin, ROW_PITCH);
    spacing.reserve(left.pin, left.lane, 0, IN_OWN_LANE);
    spacing.reserve(left.pin, left.lane + slope, IN_SIDE_LANE.from, IN_SIDE_LANE.to);
    spacing.reserve(right.pin, right.lane, 0, -IN_OWN_LANE);
    spacing.reserve(right.pin, right.lane - slope, -IN_SIDE_LANE.from, -IN_SIDE_LANE.to);
  }

  sheet.finishing.push(() => {
    const path = pathThrough(stops);
    const share = lengthAlong(path) / link.segments.length;
    const slope = Math.sign(stops[1].lane - stops[0].lane);

    for (const [at, segment] of link.segments.entries()) {
      diagram.paths[segment] = partOf(path, at * share, (at + 1) * share);
    }
    for (const stop of stops.slice(1, -1).filter((crossing) => passesOver(sheet, link, crossing))) {
      diagram.flyovers.push({ x: stop.pin.x, y: middleOf(stop.lane), slope });
    }
  });
}

/** Its two ends, and every row that it crosses between them. */
function stopsOf(sheet: Sheet, { segments, leftLine, rightLine }: Link): Stop[] {
  const { layout, lanes, spacing } = sheet;
  const first = { pin: knotAt(sheet, courseOf(segments[0], 'left')), lane: lanes[leftLine] };
  const last = {
    pin: knotAt(sheet, courseOf(segments[segments.length - 1], 'right')),
    lane: lanes[rightLine],
  };
  const step = Math.sign(last.lane - first.lane) * ROW_PITCH;
  const [leftRow, rightRow] = [layout.lines[leftLine].row, layout.lines[rightLine].row];
  const crossings: Stop[] = [];

  for (let lane = first.lane + step; lane !== last.lane; lane += step) {
    const { row } = layout.lines[lanes.indexOf(lane)];
    const byRow = (row - leftRow) / (rightRow - leftRow);
    const share = byRow > 0 && byRow < 1 ? byRow : (lane - first.lane) / (last.lane - first.lane);
    const earliest = crossings.at(-1)?.pin.position ?? first.pin.position;
    const position = first.pin.position + share * (last.pin.position - first.pin.position);

    crossings.push({ pin: spacing.pin(Math.max(position, earliest), 0.5), lane });
  }

  return [first, ...crossings, last];
}

/** Where two stops could not be brought close enough for one diagonal, it runs level between the rows. */
function pathThrough(stops: Stop[]): Point[] {
  const points = stops.map(({ pin, lane }) => ({ x: pin.x, y: middleOf(lane) }));

  return points.flatMap((right, at) => {
    const left = points[Math.max(at - 1, 0)];
    const drop = Math.abs(right.y - left.y);
    if (drop === 0 || right.x - left.x === drop) return [right];

    const y = (left.y + right.y) / 2;

    return [{ x: left.x + drop / 2, y }, { x: right.x - drop / 2, y }, right];
  });
}

function passesOver({ layout, lanes }: Sheet, link: Link, { pin, lane }: Stop): boolean {
  const below = layout.lines.findIndex(
    ({ from, to }, line) => lanes[line] === lane && from < pin.position && pin.position < to,
  );
  const onTheLevel = layout.diamonds.some(
    ({ roads }) =>
      roads.some(({ segment }) => link.segments.includes(segment)) &&
      roads.some(({ segment }) => layout.segments[segment].line === below),
  );

  return below !== -1 && !onTheLevel;
}

/** The ends of a crossover are lettered A and B. */
export function turnoutName(layout: Layout, turnout: number): string {
  const { id, turnouts } = layout.points[layout.turnouts[turnout].points];

  return turnouts.length > 1 ? id + 'AB'.charAt(turnouts.indexOf(turnout)) : id;
}

/** Its number goes on the side away from its reverse leg. */
function placeTurnout(sheet: Sheet, turnout: number): void {
  const { layout, diagram } = sheet;
  const { points, toe, reverse } = layout.turnouts[turnout];
  const text = turnoutName(layout, turnout);
  const pin = knotAt(sheet, opposite(toe));
  const lane = sheet.lanes[layout.segments[segmentOf(reverse)].line];
  const half = widthOf('points', text) / 2 + PADDING;

  sheet.spacing.reserve(pin, lane, -half, half);
  sheet.finishing.push(() => {
    const leg = diagram.paths[segmentOf(reverse)];
    const y = middleOf(lane);
    const farEnd = headingOf(reverse) === 'right' ? leg[leg.length - 1] : leg[0];
    const side = farEnd.y > y ? -1 : 1;

    diagram.turnouts[turnout] = { x: pin.x, y };
    diagram.labels.push(labelAt({ x: pin.x, y: y + side * CLOSE_BESIDE }, 'points', text, points));
  });
}
