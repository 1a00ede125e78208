/** Where each signal box stands: on the side of the larger rows, beside the lines that it works, facing them. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Place } from './alignment.ts';
import type { Land } from './land.ts';
import { holds, type Span } from './profile.ts';
import type { CrossSection } from './cross-section.ts';

/** Above the rails, the floor of its operating room and its signalman's eyes. */
export const BOX_FLOOR = 2.5;
const EYES = BOX_FLOOR + 1.65;
/** From the edge of the formation to its front wall, and from there to the signalman. */
const SET_BACK = 0.6;
export const WITHIN_WINDOW = 0.4;
/** Metres from its middle to a platform's end, or to a bridge or tunnel. */
const ELBOW_ROOM = 18;

/** By box: its signalman's eyes, at the middle of the front window. */
export function siteBoxes(layout: Layout, section: CrossSection, land: Land): Place[] {
  const inTheWay = [
    ...section.platforms,
    ...layout.crossings.map(({ position }) => ({ from: position, to: position })),
    ...land.scenery.filter(({ kind }) => kind !== 'town' && kind !== 'wood'),
  ];

  return layout.boxes.map((box, index) => {
    const position = nearestClear(box.position, inTheWay);
    const line = lineWorkedAt(layout, index, position);
    const track = line === NONE ? Infinity : section.acrossAt(layout.lines[line].row, position);
    const formations = land.formationsAt(position);
    const own = formations.find((formation) => holds(formation, track));
    const edge = own && own !== formations.at(-1) ? own.to : land.acrossAt(position, 1, 0);

    return { position, across: edge + SET_BACK + WITHIN_WINDOW, height: EYES };
  });
}

function nearestClear(wanted: number, obstacles: Span[]): number {
  const isClear = (position: number) =>
    obstacles.every(({ from, to }) => position <= from - ELBOW_ROOM || position >= to + ELBOW_ROOM);

  return [wanted, ...obstacles.flatMap(({ from, to }) => [from - ELBOW_ROOM, to + ELBOW_ROOM])]
    .filter(isClear)
    .sort((one, other) => Math.abs(one - wanted) - Math.abs(other - wanted))[0];
}

/** The line of the box's nearest signal, among those that pass it; or NONE. */
function lineWorkedAt({ signals, lines }: Layout, box: number, position: number): number {
  const [nearest] = signals
    .filter((signal) => signal.box === box && holds(lines[signal.line], position))
    .sort((one, other) => Math.abs(one.position - position) - Math.abs(other.position - position));

  return nearest?.line ?? NONE;
}
