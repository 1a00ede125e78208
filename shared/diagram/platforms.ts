/** Gives each platform a side of its line and a least length, then lets it spread to its true ends where it can. */

import type { Layout, Platform } from '../layout.ts';
import { middleOf, PADDING, ROW_PITCH, xBetween, type Sheet } from './sheet.ts';
import { leftOf, rightOf, type Slot } from './spacing.ts';

const LEAST_LENGTH = 6;
/** Distances of its face and its back from the line. */
export const FACE = 0.64;
export const BACK = 1.32;

type Flank = -1 | 1;

const abreast = (a: { from: number; to: number }, b: { from: number; to: number }): boolean =>
  a.from < b.to && b.from < a.to;

/** Those that are drawn. A yard's are only places to stop, and are laid out just to give its nameboard a place. */
export const builtPlatforms = ({ stations }: Layout): number[] =>
  stations.flatMap(({ yard, platforms }) => (yard ? [] : platforms));

export function placePlatforms(sheet: Sheet): void {
  const { platforms } = sheet.layout;
  const slots = platforms.map((platform) => reserve(sheet, platform, flankOf(sheet, platform)));

  sheet.finishing.push(() => {
    for (const index of platforms.keys()) spread(sheet, slots, index);
    for (const index of platforms.keys()) draw(sheet, slots, index);
  });
}

/** Between two lines it goes on the driver's left. An outside line shares that as an island, or has its own outside. */
function flankOf({ layout, lanes }: Sheet, platform: Platform): Flank {
  const lane = lanes[platform.line];
  const hasLine = (at: number): boolean =>
    layout.lines.some((line, i) => lanes[i] === at && abreast(line, platform));
  const leftHand = (line: number): Flank => (layout.lines[line].direction === 'left' ? 1 : -1);
  const [above, below] = [hasLine(lane - ROW_PITCH), hasLine(lane + ROW_PITCH)];
  if (above === below) return leftHand(platform.line);

  const inward = above ? -1 : 1;
  const island =
    hasLine(lane + 2 * inward * ROW_PITCH) &&
    layout.platforms.some(
      (other) =>
        lanes[other.line] === lane + inward * ROW_PITCH &&
        abreast(other, platform) &&
        leftHand(other.line) !== inward,
    );

  return island === above ? -1 : 1;
}

function reserve({ spacing, lanes, knots }: Sheet, { line, from, to }: Platform, flank: Flank): Slot {
  const pin = spacing.pin((from + to) / 2, 0);
  const half = LEAST_LENGTH / 2;
  const before = knots[line].findLast((knot) => knot.position <= from);
  const after = knots[line].find((knot) => knot.position >= to);

  if (before) spacing.keepApart(before, pin, half);
  if (after) spacing.keepApart(pin, after, half);

  return spacing.reserve(pin, lanes[line] + flank, -half, half);
}

/** Platforms that match on the ground match here. */
function spread({ layout, spacing, knots }: Sheet, slots: Slot[], index: number): void {
  const { from, to } = layout.platforms[index];
  const slot = slots[index];
  let [left, right] = [-Infinity, Infinity];

  for (const [at, other] of layout.platforms.entries()) {
    if (other.from !== from || other.to !== to) continue;

    const room = spacing.roomAround(slots[at]);
    left = Math.max(left, Math.ceil(Math.max(room.from, xBetween(knots[other.line], from))));
    right = Math.min(right, Math.floor(Math.min(room.to, xBetween(knots[other.line], to))));
  }

  slot.from = Math.min(slot.from, left - slot.pin.x);
  slot.to = Math.max(slot.to, right - slot.pin.x);
}

function draw({ layout, diagram, lanes }: Sheet, slots: Slot[], index: number): void {
  const slot = slots[index];
  const lane = lanes[layout.platforms[index].line];
  const flank = slot.lane - lane;
  const [left, right] = [leftOf(slot), rightOf(slot)];
  const between = middleOf(lane) + (flank * ROW_PITCH) / 2;

  const backToBack = slots.some(
    (other) => other.lane === slot.lane + flank && leftOf(other) === left && rightOf(other) === right,
  );
  const linkBetween = diagram.paths.some(
    (path) => path.some(({ y }) => y === between) && path[0].x < right && path[path.length - 1].x > left,
  );
  const back = backToBack && !linkBetween ? ROW_PITCH / 2 : BACK;

  diagram.platforms[index] = {
    x: left + PADDING,
    y: middleOf(lane) + (flank > 0 ? FACE : -back),
    width: right - left - 2 * PADDING,
    height: back - FACE,
    lineIs: flank > 0 ? 'above' : 'below',
  };
}
