/** Lays each line along its row, as *stretches* of plain track between *knots*: joints, signals, turnouts and ends. */

import { courseOf, headingOf, opposite, segmentOf } from '../courses.ts';
import { NONE, type Layout, type Side } from '../layout.ts';
import { rectAround } from './diagram.ts';
import { labelAt, widthOf } from './lettering.ts';
import { CLOSE_BESIDE, middleOf, PADDING, xBetween, type Sheet } from './sheet.ts';
import { hasSignalOrExit, placeSignalAndExit } from './signals.ts';
import type { Pin } from './spacing.ts';
import { lineStrands, straightOn } from './strands.ts';

export const ARROWS = { width: 0.8, height: 0.3 };
/** Room past the end of a line for its buffer stop or arrowhead. */
export const END_MARK = 0.6;

/** A knot's pin, and how many tiles of the line are covered to each side of it. */
interface Knot extends Record<Side, number> {
  pin: Pin;
}

export function placeLines(sheet: Sheet): void {
  const lines = lineStrands(sheet.layout).map((strand) => stretchesOf(sheet, strand));
  const named = stretchesToName(sheet.layout, lines.flat());

  for (const stretches of lines) {
    const { line } = sheet.layout.segments[stretches[0][0]];
    let left = placeKnot(sheet, line, NONE, stretches[0][0]);

    for (const [at, stretch] of stretches.entries()) {
      if (named.has(stretch)) placeTrackName(sheet, stretch);

      const right = placeKnot(sheet, line, stretch[stretch.length - 1], stretches[at + 1]?.[0] ?? NONE);
      placeStretch(sheet, stretch, left, right);
      left = right;
    }
  }
}

/** A change of speed or gradient makes a new segment, but takes no room here. */
function stretchesOf(sheet: Sheet, strand: number[]): number[][] {
  const { segments, ends } = sheet.layout;
  const stretches: number[][] = [];

  for (const [at, segment] of strand.entries()) {
    const runsOn =
      at > 0 &&
      segments[strand[at - 1]].track === segments[segment].track &&
      [courseOf(strand[at - 1], 'right'), courseOf(segment, 'left')].every(
        (course) => ends[course].kind === 'plain' && !hasSignalOrExit(sheet, course),
      );

    if (runsOn) stretches[stretches.length - 1].push(segment);
    else stretches.push([segment]);
  }

  return stretches;
}

const metresOf = (layout: Layout, stretch: number[]): number =>
  stretch.reduce((metres, segment) => metres + layout.segments[segment].length, 0);

/** Each track is named on its longest stretch, but not between the legs of a turnout if it can be. */
function stretchesToName(layout: Layout, stretches: number[][]): Set<number[]> {
  const legsBeside = (stretch: number[]): number =>
    [courseOf(stretch[0], 'left'), courseOf(stretch[stretch.length - 1], 'right')].filter(
      (course) => layout.ends[course].kind === 'trailing',
    ).length;
  const worstFirst = stretches.toSorted(
    (a, b) => legsBeside(b) - legsBeside(a) || metresOf(layout, a) - metresOf(layout, b),
  );
  const best = new Map<number, number[]>();

  for (const stretch of worstFirst) {
    const { track } = layout.segments[stretch[0]];
    if (track !== NONE) best.set(track, stretch);
  }

  return new Set(best.values());
}

/** Room for route lights, which grows only slowly with the distance. */
function tilesToShow(metres: number): number {
  if (metres < 350) return 0.5;

  return metres < 1500 ? 2 : 3;
}

function placeStretch(sheet: Sheet, stretch: number[], left: Knot, right: Knot): void {
  const { layout, diagram } = sheet;
  const y = middleOf(sheet.lanes[layout.segments[stretch[0]].line]);
  const pins = [left.pin, right.pin];

  sheet.spacing.keepApart(
    left.pin,
    right.pin,
    left.right + tilesToShow(metresOf(layout, stretch)) + right.left,
  );
  sheet.finishing.push(() => {
    let x = left.pin.x;

    for (const [at, segment] of stretch.entries()) {
      const end = at === stretch.length - 1 ? right.pin.x : xBetween(pins, layout.segments[segment].to);
      diagram.paths[segment] = [
        { x, y },
        { x: end, y },
      ];
      x = end;
    }
  });
}

function placeTrackName({ layout, spacing, diagram, lanes, finishing }: Sheet, stretch: number[]): void {
  const { track, line, from } = layout.segments[stretch[0]];
  const { id } = layout.tracks[track];
  const half = Math.max(widthOf('track', id), ARROWS.width) / 2 + PADDING;
  const pin = spacing.loosePin(
    (from + layout.segments[stretch[stretch.length - 1]].to) / 2,
    Math.ceil(half * 2) % 2 ? 0.5 : 0,
  );
  const slot = spacing.reserve(pin, lanes[line], -half, half);

  finishing.push(() => {
    const room = spacing.roomAround(slot);
    const x = (room.from + room.to) / 2;
    const y = middleOf(lanes[line]);

    diagram.labels.push(labelAt({ x, y: y + CLOSE_BESIDE }, 'track', id, track));
    diagram.arrows.push({
      ...rectAround({ x, y: y - CLOSE_BESIDE }, ARROWS.width, ARROWS.height),
      segment: stretch[0],
    });
  });
}

/** The knot between two segments of a line, either of which is NONE at the line's end. */
function placeKnot(sheet: Sheet, line: number, before: number, after: number): Knot {
  const { layout, spacing } = sheet;
  const lane = sheet.lanes[line];
  const position = before === NONE ? layout.segments[after].from : layout.segments[before].to;

  // At a line's end, a link may carry straight on.
  const leftSegment = before === NONE ? straightOn(layout, after, 'left') : before;
  const rightSegment = after === NONE ? straightOn(layout, before, 'right') : after;
  const rightward = leftSegment === NONE ? NONE : courseOf(leftSegment, 'right');
  const leftward = rightSegment === NONE ? NONE : courseOf(rightSegment, 'left');
  const arriving = [rightward, leftward].filter((course) => course !== NONE);
  const signalled = arriving.filter((course) => hasSignalOrExit(sheet, course));
  const meetsLink = arriving.some(
    (course) => layout.segments[segmentOf(course)].link || layout.ends[course].kind === 'facing',
  );

  // A link leaves from the middle of a tile, so signals there stand aside on pins of their own, along the line.
  const standsBefore = (course: number): boolean =>
    after === NONE || (course === rightward && before !== NONE);
  const standAside = (courses: number[]): void => {
    if (meetsLink)
      for (const course of courses) placeSignalAndExit(sheet, spacing.pin(position, 0), lane, course);
  };

  standAside(signalled.filter(standsBefore));
  const isMereJoint = !meetsLink && signalled.length === 0 && arriving.length === 2;
  const pin = isMereJoint ? spacing.loosePin(position, 0) : spacing.pin(position, meetsLink ? 0.5 : 0);
  standAside(signalled.filter((course) => !standsBefore(course)));

  const knot = { pin, left: 0, right: 0 };
  spacing.reserve(pin, lane, -pin.inset, pin.inset);
  sheet.knots[line].push(pin);

  for (const course of arriving) {
    const end = layout.ends[course];
    sheet.knotAt.set(course, pin);
    if (end.kind === 'facing') sheet.knotAt.set(opposite(end.reverse), pin);
    if (!meetsLink && signalled.includes(course)) {
      knot[course === rightward ? 'left' : 'right'] = placeSignalAndExit(sheet, pin, lane, course);
    }
  }
  if (arriving.length === 1) placeLineEnd(sheet, pin, lane, arriving[0]);

  return knot;
}

function placeLineEnd(
  { layout, spacing, diagram, finishing }: Sheet,
  pin: Pin,
  lane: number,
  course: number,
): void {
  const end = layout.ends[course];
  if (end.kind !== 'edge' && end.kind !== 'buffer' && end.kind !== 'overrun') return;

  const side = headingOf(course);
  const outward = side === 'right' ? 1 : -1;
  const name = end.kind === 'edge' ? layout.edges[end.edge].name.toUpperCase() : '';
  const nameWidth = widthOf('edge', name);
  const y = middleOf(lane);

  spacing.reserve(pin, lane, 0, outward * (END_MARK + nameWidth + PADDING));
  finishing.push(() => {
    diagram.ends.push({ kind: end.kind, side, x: pin.x, y });
    if (end.kind !== 'edge') return;

    diagram.labels.push(
      labelAt({ x: pin.x + outward * (END_MARK + nameWidth / 2), y }, 'edge', name, end.edge),
    );
  });
}
