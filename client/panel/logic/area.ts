/** Cuts a railway's diagram down to one box's area and its fringes. All but the heading stays where it was. */

import type { Chart } from '../../../shared/chart.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { boundsOf, isShown } from '../../../shared/diagram/diagram.ts';
import type { Button, Diagram, Label, LabelKind, Rect } from '../../../shared/diagram/diagram.ts';
import { labelAt } from '../../../shared/diagram/lettering.ts';
import { NAMES_Y } from '../../../shared/diagram/margins.ts';
import { HEADROOM } from '../../../shared/diagram/sheet.ts';
import { NONE } from '../../../shared/layout.ts';
import { slotsOf } from '../../../shared/slots.ts';

/** How many routes a fringe shows, beyond the one that crosses the boundary. */
const FRINGE = 2;
/** Tiles for the lowest line and its side lane. */
const FOOTROOM = 2;
const HEADING: LabelKind[] = ['station', 'scenery', 'box'];

export function areaOf(chart: Chart, whole: Diagram, box: number): Diagram {
  const segments = box === NONE || chart.layout.boxes.length === 1 ? [] : segmentsOfArea(chart, box);
  if (segments.length === 0) return whole;

  const bounds = boundsFor(chart, whole, box, segments);
  // A map's own drawing has no heading: its keys and names stand beside the track.
  const drop = chart.layout.drawing ? 0 : bounds.y;
  const lowered = <Thing extends Rect>(thing: Thing): Thing => ({ ...thing, y: thing.y + drop });
  const shown = (thing: Parameters<typeof isShown>[1]) => isShown({ bounds }, thing);
  const labels = whole.labels
    .filter((label) => namesSomethingShown(chart, { ...whole, bounds }, label))
    .map((label) => (HEADING.includes(label.kind) ? lowered(label) : label));

  const area = {
    ...whole,
    bounds,
    ends: whole.ends.filter(shown),
    flyovers: whole.flyovers.filter(shown),
    arrows: whole.arrows.filter(shown),
    structures: whole.structures.filter(shown),
    buttons: whole.buttons.filter((button) => hasButton(chart, box, button)),
    keys: whole.keys.map((key, points) =>
      whole.turnouts.some((at, turnout) => chart.layout.turnouts[turnout].points === points && shown(at))
        ? lowered(key)
        : { ...key, y: bounds.y - HEADROOM },
    ),
    labels: labels.filter(shown),
  };

  nameNeighbours(chart, area, box);

  return area;
}

function segmentsOfArea({ layout, routes }: Chart, box: number): number[] {
  const signals = new Set([...layout.signals.keys()].filter((signal) => layout.signals[signal].box === box));
  const touching = () =>
    routes.filter(({ entrance, exit }) => signals.has(entrance) || signals.has(layout.exits[exit].signal));

  for (let step = 0; step < FRINGE; step++) {
    for (const { entrance, exit } of touching()) signals.add(entrance).add(layout.exits[exit].signal);
    signals.delete(NONE);
  }

  const legs = layout.turnouts
    .filter(({ points }) => layout.points[points].box === box)
    .flatMap(({ normal, reverse }) => [normal, reverse]);

  return [...new Set([...touching().flatMap(({ courses }) => courses), ...legs].map(segmentOf))];
}

/** In whole tiles. */
function boundsFor({ layout }: Chart, whole: Diagram, box: number, segments: number[]): Rect {
  const track = boundsOf(segments.flatMap((segment) => whole.paths[segment]));
  const reached = {
    bounds: { x: track.x - 1, y: track.y - 1, width: track.width + 2, height: track.height + 2 },
  };
  const all = boundsOf([
    track,
    ...whole.keys.filter((_, points) => layout.points[points].box === box),
    ...whole.labels.filter((label) => label.kind === 'edge' && isShown(reached, label)),
  ]);
  const { x, width } = all;
  const { y, height } = layout.drawing ? all : track;
  const [left, top] = [Math.floor(x) - 1, Math.floor(y) - HEADROOM];

  return {
    x: left,
    y: top,
    width: Math.ceil(x + width) + 1 - left,
    height: Math.floor(y + height) + FOOTROOM - top,
  };
}

/** A place on another line may lie abreast of the area, and share its heading. */
function namesSomethingShown({ layout }: Chart, area: Diagram, { kind, index }: Label): boolean {
  if (kind === 'station')
    return layout.stations[index].platforms.some((at) => isShown(area, area.platforms[at]));

  // The neighbours are named over their fringes instead.
  return kind !== 'box';
}

/** A box has its own buttons, and those of a neighbour at which its routes end. */
function hasButton({ layout, routes }: Chart, box: number, { kind, signal, exit }: Button): boolean {
  if (kind === 'slot')
    return slotsOf(layout, routes).some(
      (slot) => slot.exit === exit && [slot.box, ...slot.askers].includes(box),
    );
  if (layout.signals[signal]?.box === box) return true;

  const endsRoute = routes.some(
    ({ entrance, exit: end }) =>
      end === exit && layout.signals[entrance]?.box === box && layout.signals[entrance].type !== 'auto',
  );

  return endsRoute && ['route', 'warning', 'overlap'].includes(kind);
}

/** Each goes in the heading, as near the middle of its fringe as there is room. */
function nameNeighbours({ layout }: Chart, area: Diagram, box: number): void {
  const { bounds, labels, keys } = area;
  const hasRoom = (label: Label) =>
    label.x > bounds.x &&
    label.x + label.width < bounds.x + bounds.width &&
    ![...labels, ...keys].some((other) =>
      isShown({ bounds: { ...label, x: label.x - 1, width: label.width + 2 } }, other),
    );

  for (const [other, { name }] of layout.boxes.entries()) {
    const signals = area.signals.filter(
      (at, signal) => layout.signals[signal].box === other && isShown(area, at),
    );
    if (other === box || signals.length === 0) continue;

    const { x, width } = boundsOf(signals);
    const label = Array.from({ length: Math.ceil(width) }, (_, tiles) => x + tiles)
      .sort((a, b) => Math.abs(a - x - width / 2) - Math.abs(b - x - width / 2))
      .map((at) => labelAt({ x: at, y: bounds.y + NAMES_Y }, 'box', `Worked from ${name}`, other))
      .find(hasRoom);

    if (label) labels.push(label);
  }
}
