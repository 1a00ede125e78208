/** Fits names, numbers and points keys round track that the map has placed, each as near its own as there is room. */

import { headingOf, segmentOf } from '../../courses.ts';
import { boundsOf, centreOf, rectAround, type LabelKind, type Point } from '../diagram.ts';
import { labelAt, widthOf } from '../lettering.ts';
import { ARROWS } from '../lines.ts';
import { turnoutName } from '../links.ts';
import { KEY } from '../margins.ts';
import { lengthAlong, pointAlong } from '../paths.ts';
import { CLOSE_BESIDE, PADDING } from '../sheet.ts';
import { grownBy, type Drawn } from './board.ts';
import { pointOnLine } from './lineside.ts';

/** Clear space round a key or a nameboard. */
const ELBOW_ROOM = 0.7;
const ABOVE = 2.5;

function fitLabel(
  { diagram, board }: Drawn,
  kind: LabelKind,
  text: string,
  index: number,
  wanted: Point[],
): void {
  const labels = wanted.map((centre) => labelAt(centre, kind, text, index));
  const isBoard = kind === 'station' || kind === 'box' || kind === 'scenery';
  const rect = isBoard ? board.room(labels, 1, ELBOW_ROOM) : board.room(labels);

  board.take(grownBy(rect, isBoard ? ELBOW_ROOM / 2 : PADDING / 2));
  diagram.labels.push({ ...labels[0], ...rect });
}

/** A number goes on the side away from its reverse leg. */
export function fitPointsNumbers(drawn: Drawn): void {
  const { layout, diagram } = drawn;

  layout.turnouts.forEach(({ points, reverse }, turnout) => {
    const { x, y } = diagram.turnouts[turnout];
    const text = turnoutName(layout, turnout);
    const farEnd = diagram.paths[segmentOf(reverse)].at(headingOf(reverse) === 'right' ? -1 : 0)!;
    const side = farEnd.y > y ? -1 : 1;
    const shift = widthOf('points', text) / 2;

    fitLabel(
      drawn,
      'points',
      text,
      points,
      [0, -shift, shift].map((dx) => ({ x: x + dx, y: y + side * CLOSE_BESIDE })),
    );
  });
}

/** On its longest level stretch that has room. */
export function fitTrackNames(drawn: Drawn): void {
  const { layout, diagram, board } = drawn;

  layout.tracks.forEach(({ id, segments }, track) => {
    const worth = (segment: number) => {
      const path = diagram.paths[segment];

      return lengthAlong(path) / (path[0].y === path.at(-1)!.y ? 1 : 4);
    };
    const spots = segments
      .toSorted((a, b) => worth(b) - worth(a))
      .flatMap((segment) =>
        [0.5, 0.35, 0.65, 0.2, 0.8].map((share) => ({
          segment,
          ...pointAlong(diagram.paths[segment], share * lengthAlong(diagram.paths[segment])),
        })),
      );
    const beside = (dx: number, dy: number) => spots.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
    if (spots.length === 0) return;

    const aside = widthOf('track', id) / 2 + 0.5;
    fitLabel(drawn, 'track', id, track, [
      ...beside(0, CLOSE_BESIDE),
      ...beside(0, -CLOSE_BESIDE),
      ...beside(-aside, 0),
      ...beside(aside, 0),
    ]);

    const arrows = spots
      .filter(({ segment }) => worth(segment) >= 2 * ARROWS.width)
      .map(({ segment, x, y }) => ({
        segment,
        ...rectAround({ x, y: y - CLOSE_BESIDE }, ARROWS.width, ARROWS.height),
      }))
      .find((it) => board.isFree(it));

    if (arrows) diagram.arrows.push(board.take(arrows));
  });
}

export function fitPlaceNames(drawn: Drawn): void {
  const { layout, diagram } = drawn;
  const over = (things: Point[]): Point[] => {
    const bounds = boundsOf(things);

    return [{ x: centreOf(bounds).x, y: bounds.y - ABOVE }];
  };

  layout.stations.forEach(({ name, platforms }, station) =>
    fitLabel(
      drawn,
      'station',
      name.toUpperCase(),
      station,
      over(platforms.map((it) => diagram.platforms[it])),
    ),
  );
  for (const structure of diagram.structures) {
    const { name } = layout.scenery[structure.scenery];
    if (name !== '') fitLabel(drawn, 'scenery', name, structure.scenery, over([structure]));
  }
  layout.boxes.forEach(({ name, kind, position }, index) => {
    const line = layout.signals.find(({ box }) => box === index)?.line;
    if (kind === 'frame' && line !== undefined)
      fitLabel(drawn, 'box', `${name} box`, index, over([pointOnLine(drawn, line, position)]));
  });
}

/** In rows and columns, as on a panel, but beside the points: the top of a tall diagram is out of sight of them. */
export function fitKeys({ layout, diagram, board }: Drawn): void {
  const pitch = { x: KEY.width, y: Math.ceil(KEY.height) };
  const taken = new Set<string>();
  const reach = Math.ceil(Math.sqrt(layout.points.length)) + 12;
  const steps = Array.from({ length: (2 * reach + 1) ** 2 }, (_, at) => ({
    x: ((at % (2 * reach + 1)) - reach) * pitch.x,
    y: (Math.floor(at / (2 * reach + 1)) - reach) * pitch.y,
  })).sort((a, b) => Math.hypot(2 * a.x, a.y) - Math.hypot(2 * b.x, b.y));

  diagram.keys = layout.points.map(({ turnouts }) => {
    const { x, y } = centreOf(boundsOf(turnouts.map((turnout) => diagram.turnouts[turnout])));
    const keyAt = (step: Point) => ({
      ...KEY,
      x: Math.floor(x / pitch.x) * pitch.x + step.x,
      y: Math.floor(y / pitch.y) * pitch.y + step.y + KEY.y,
    });
    const isFree = (key: ReturnType<typeof keyAt>) =>
      !taken.has(`${key.x} ${key.y}`) && board.isFree(grownBy(key, ELBOW_ROOM));
    const key = keyAt(steps.find((step) => isFree(keyAt(step))) ?? steps[0]);

    taken.add(`${key.x} ${key.y}`);
    return key;
  });
}
