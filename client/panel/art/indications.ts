/** All of the mosaic that changes: its lamps, and the marks that pick things out. */

import type { Chart } from '../../../shared/chart.ts';
import {
  centreOf,
  showsSegment,
  type Button,
  type Diagram,
  type Rect,
} from '../../../shared/diagram/diagram.ts';
import type { Showing } from '../logic/showing.ts';
import { isLit, lightButton, paintCollar } from './buttons.ts';
import type { Lights } from './lenses.ts';
import { lightLineside } from './lineside.ts';
import {
  BOOKED_PATH,
  CHOSEN,
  DESCRIBER_LIGHT,
  GREEN_LIGHT,
  INK,
  OBSTACLE,
  WHITE_LIGHT,
  YELLOW_LIGHT,
} from './palette.ts';
import { grown, type Pen } from './pen.ts';
import { lightKey } from './points-keys.ts';
import { lightSignal } from './signals.ts';
import { lightArrows, lightTrack, type LightSlot } from './track.ts';

export function lightUp(
  lights: Lights,
  chart: Chart,
  diagram: Diagram,
  slots: LightSlot[][],
  showing: Showing,
): void {
  const { layout } = chart;
  const darkPoints = showing.lineside.dark.flatMap((remote) => layout.remotes[remote].points);

  lightTrack(lights, slots, showing.track);
  lightArrows(lights.steady, layout, diagram, showing.directions);
  for (const [at, signal] of showing.signals.entries())
    if (signal) lightSignal(lights, layout.signals[at], diagram.signals[at], signal.lamp);
  for (const [at, points] of showing.points.entries())
    if (points) lightKey(lights, diagram.keys[at], points, darkPoints.includes(at));
  for (const exit of showing.queues) markQueue(lights.steady, diagram.berths[exit]);
  lightButtons(lights, chart, diagram, showing);
  lightLineside(lights, layout, diagram, showing.lineside);
}

function lightButtons(
  { steady, flashing }: Lights,
  chart: Chart,
  { buttons }: Diagram,
  showing: Showing,
): void {
  for (const button of buttons) {
    const signal = showing.signals[button.signal];
    const slot = button.kind === 'slot' && showing.slots.find(({ exit }) => exit === button.exit)?.lamp;

    if (slot === 'given') lightButton(steady, chart, button, GREEN_LIGHT);
    if (slot === 'asked') {
      lightButton(flashing, chart, button);
      frameButton(steady, button, GREEN_LIGHT);
    }
    if (button.kind === 'route' && showing.collars.includes(button.exit))
      paintCollar(steady, centreOf(button), button.width / 2);
    if (!signal) continue;

    if (button === showing.entrance) lightButton(flashing, chart, button);
    else if (isLit(chart, buttons, button, signal)) lightButton(steady, chart, button);
    if (signal.collar && (button.kind === 'route' || button.kind === 'replace'))
      paintCollar(steady, centreOf(button), button.width / 2);
  }

  if (showing.entrance) frameButton(steady, showing.entrance, WHITE_LIGHT);
  for (const exit of showing.exitsOffered) frameButton(steady, exit, YELLOW_LIGHT);
}

/** Another description waits behind the one that is shown. */
function markQueue(pen: Pen, { x, y, width }: Rect): void {
  pen.disc({ x: x + width, y }, 0.17, INK);
  pen.disc({ x: x + width, y }, 0.11, DESCRIBER_LIGHT);
}

/** Square, so that it cannot be taken for a rim. */
function frameButton(pen: Pen, button: Button, colour: number): void {
  pen.frame(grown(button, 0.12), 0.1, 0.2, INK);
  pen.frame(grown(button, 0.12), 0.1, 0.11, colour);
}

/** These lie under the track, and show round its edges. */
export function paintMarks(
  pen: Pen,
  diagram: Diagram,
  { bookedSegments, inspected, obstacles }: Showing,
): void {
  const underlay = (segments: number[], thickness: number, colour: number): void => {
    const paths = segments
      .filter((segment) => showsSegment(diagram, segment))
      .map((segment) => diagram.paths[segment])
      .filter((path) => path[0].x < path[1].x);

    for (const path of paths) pen.bar(path, thickness + 0.14, colour);
    for (const path of paths) pen.bar(path, thickness, paler(colour));
  };

  underlay(bookedSegments, 0.62, BOOKED_PATH);
  for (const [{ segments, rects }, colour] of [
    [inspected, CHOSEN],
    [obstacles, OBSTACLE],
  ] as const) {
    underlay(segments, 1.16, colour);
    for (const rect of rects) {
      pen.plate(grown(rect, 0.12), 0.2, paler(colour));
      pen.frame(grown(rect, 0.12), 0.2, 0.09, colour);
    }
  }
}

/** Two parts of white to one of the colour. */
const paler = (colour: number): number =>
  [16, 8, 0].reduce(
    (mixed, shift) => mixed | (Math.round((((colour >> shift) & 0xff) + 2 * 0xff) / 3) << shift),
    0,
  );
