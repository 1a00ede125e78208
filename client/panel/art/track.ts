/** The painted track, and the slots in it through which route and occupation lights show. */

import {
  centreOf,
  showsSegment,
  type Arrows,
  type Diagram,
  type LineEnd,
  type Point,
} from '../../../shared/diagram/diagram.ts';
import { slopeOf } from '../../../shared/diagram/paths.ts';
import { straightOn } from '../../../shared/diagram/strands.ts';
import { NONE, type Layout, type Side } from '../../../shared/layout.ts';
import type { TrackLight } from '../logic/track-lights.ts';
import { DARK_LENS, FACE, FAINT_INK, HOUSING, INK, NO_TRACK_CIRCUIT, PALE_LENS } from './palette.ts';
import { RED_LIGHT, RED_RIM, TRACK_PAINT, WHITE_LIGHT } from './palette.ts';
import type { Lights } from './lenses.ts';
import { shifted, type Pen } from './pen.ts';

const BAND = 0.36;
const SLOTS_PER_TILE = 2;
const LONG_ENOUGH_FOR_ARROW = 350;

export interface LightSlot extends Point {
  slope: number;
}

/** By segment: two slots to a tile, except under buttons and describer windows. */
export function lightSlotsOf(diagram: Diagram): LightSlot[][] {
  const covers = [...diagram.buttons, ...diagram.berths];
  const isCovered = ({ x, y }: Point): boolean =>
    covers.some((rect) => x > rect.x && x < rect.x + rect.width && y > rect.y && y < rect.y + rect.height);

  return diagram.paths.map((path, segment) =>
    (showsSegment(diagram, segment) ? path.slice(1) : []).flatMap((right, at) => {
      const left = path[at];
      const slope = slopeOf(left, right);
      const slots: LightSlot[] = [];

      for (let n = Math.ceil(left.x * SLOTS_PER_TILE - 0.5); (n + 0.5) / SLOTS_PER_TILE < right.x; n++) {
        const x = (n + 0.5) / SLOTS_PER_TILE;
        slots.push({ x, y: left.y + slope * (x - left.x), slope });
      }

      return slots.filter((slot) => !isCovered(slot));
    }),
  );
}

/** A short stroke along the track, reaching so far to either side. */
function along(slot: LightSlot, reach: number): Point[] {
  const dx = slot.slope === 0 ? reach : (reach * 0.9) / Math.max(1, Math.abs(slot.slope));

  return [shifted(slot, -dx, -dx * slot.slope), shifted(slot, dx, dx * slot.slope)];
}

export function paintTrack(pen: Pen, layout: Layout, diagram: Diagram, slots: LightSlot[][]): void {
  const paintOf = (segment: number): number => {
    const { track } = layout.segments[segment];

    return track === NONE ? NO_TRACK_CIRCUIT : TRACK_PAINT[diagram.colours[track]];
  };
  const drawn = [...layout.segments.keys()].filter(
    (segment) =>
      showsSegment(diagram, segment) && diagram.paths[segment].some(({ x }, _, [first]) => x > first.x),
  );
  const links = drawn.filter((segment) => layout.segments[segment].link);
  const lines = drawn.filter((segment) => !layout.segments[segment].link);

  for (const segment of links) pen.bar(diagram.paths[segment], BAND + 0.05, INK);
  for (const segment of lines) pen.line(diagram.paths[segment], BAND + 0.05, INK);
  for (const segment of links) pen.bar(diagram.paths[segment], BAND, paintOf(segment));
  for (const segment of [...links, ...lines]) pen.line(diagram.paths[segment], BAND, paintOf(segment));
  for (const segment of drawn) paintJoint(pen, layout, diagram, segment);

  for (const flyover of diagram.flyovers) paintParapets(pen, flyover);
  for (const slot of slots.flat()) pen.bar(along(slot, 0.1), 0.16, HOUSING, 0.85);
  for (const end of diagram.ends) paintEnd(pen, end);
  for (const arrows of diagram.arrows) paintArrows(pen, layout, arrows);
}

function paintJoint(pen: Pen, layout: Layout, diagram: Diagram, segment: number): void {
  const next = straightOn(layout, segment, 'right');
  if (next === NONE || layout.segments[next].track === layout.segments[segment].track) return;

  const [before, end] = diagram.paths[segment].slice(-2);
  const slope = Math.sign(end.y - before.y);
  const reach = (BAND / 2 + 0.035) * (slope === 0 ? 1 : Math.SQRT1_2);

  pen.line([shifted(end, slope * reach, -reach), shifted(end, -slope * reach, reach)], 0.07, FACE);
}

function paintParapets(pen: Pen, flyover: LightSlot): void {
  for (const side of [-1, 1]) {
    const parapet = along({ ...shifted(flyover, side * 0.42), slope: flyover.slope }, 0.45);
    pen.line(parapet, 0.2, FACE);
    pen.bar(parapet, 0.07, INK);
  }
}

function paintEnd(pen: Pen, end: LineEnd): void {
  const out = end.side === 'right' ? 1 : -1;

  if (end.kind === 'edge') {
    pen.shape(
      [shifted(end, out * 0.08, -0.26), shifted(end, out * 0.45), shifted(end, out * 0.08, 0.26)],
      INK,
    );
  } else {
    const stop = [shifted(end, out * 0.28, -0.34), shifted(end, out * 0.06, -0.34)];
    const mirrored = stop.map((point) => shifted(point, 0, 0.68)).reverse();
    pen.line([...stop, ...mirrored], 0.12, end.kind === 'buffer' ? RED_RIM : INK);
  }
}

function arrowhead(tip: Point, side: Side, size: number): Point[] {
  const back = side === 'right' ? -size : size;

  return [tip, shifted(tip, back, -size * 0.45), shifted(tip, back, size * 0.45)];
}

const arrowLamp = (arrows: Arrows, side: Side): Point[] =>
  arrowhead(shifted(centreOf(arrows), side === 'right' ? 0.4 : -0.4, -0.03), side, 0.32);

/** A two-way line has a lamp for each direction. A one-way line has a small engraved arrow. */
function paintArrows(pen: Pen, layout: Layout, arrows: Arrows): void {
  const { direction } = layout.lines[layout.segments[arrows.segment].line];

  if (direction === 'both') {
    for (const side of ['left', 'right'] as const) {
      pen.shape(arrowLamp(arrows, side), PALE_LENS);
      pen.outline(arrowLamp(arrows, side), 0.025, DARK_LENS);
    }
  } else if (layout.segments[arrows.segment].length > LONG_ENOUGH_FOR_ARROW) {
    const forward = direction === 'right' ? 0.35 : -0.35;
    const centre = centreOf(arrows);
    pen.line([shifted(centre, -forward), shifted(centre, forward / 2)], 0.04, FAINT_INK);
    pen.shape(arrowhead(shifted(centre, forward), direction, 0.24), FAINT_INK);
  }
}

/** Shape tells them apart as well as colour: a train is a solid bar, a route dashes, and an overlap dots. */
export function lightTrack(
  { steady: pen, spill }: Lights,
  slots: LightSlot[][],
  lights: readonly TrackLight[],
): void {
  const lit = (light: TrackLight): LightSlot[] =>
    slots.filter((_, segment) => lights[segment] === light).flat();
  const [occupied, route] = [lit('occupied'), lit('route')];
  const whole = (slot: LightSlot): Point[] => along(slot, slot.slope === 0 ? 0.25 : 0.25 / 0.9);

  for (const thickness of [0.6, 0.85]) {
    for (const slot of occupied) spill.line(whole(slot), thickness, RED_LIGHT, 0.13);
    for (const slot of route) spill.line(whole(slot), thickness, WHITE_LIGHT, 0.4);
  }
  for (const slot of [...occupied, ...route]) pen.line(whole(slot), 0.27, HOUSING, 0.65);

  for (const slot of lit('overlap')) pen.disc(slot, 0.08, WHITE_LIGHT);
  for (const slot of route) pen.bar(along(slot, 0.1), 0.19, WHITE_LIGHT);
  for (const slot of occupied) pen.line(whole(slot), 0.22, RED_LIGHT);
  for (const slot of occupied) pen.bar(along(slot, 0.11), 0.08, 0xffb9a0);
}

/** `directions` is by segment: the way that it is locked. */
export function lightArrows(
  pen: Pen,
  layout: Layout,
  diagram: Diagram,
  directions: readonly (Side | '')[],
): void {
  for (const arrows of diagram.arrows) {
    const side = directions[arrows.segment];
    if (side === '' || layout.lines[layout.segments[arrows.segment].line].direction !== 'both') continue;

    pen.shape(arrowLamp(arrows, side), WHITE_LIGHT);
    pen.outline(arrowLamp(arrows, side), 0.035, INK);
  }
}
