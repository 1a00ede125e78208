/** What goes round the track once it is placed: names, structures and the points keys. */

import { boundsOf, centreOf, type LabelKind } from './diagram.ts';
import { labelAt, widthOf } from './lettering.ts';
import { middleOf, xBetween, type Sheet } from './sheet.ts';
import { leftOf, rightOf } from './spacing.ts';

export const KEY = { y: 0.1, width: 3, height: 1.9 };
export const NAMES_Y = 1.1;
/** A long line is named again about this often. */
const LINE_NAME_EVERY = 32;

interface Name {
  kind: LabelKind;
  text: string;
  index: number;
  centre: number;
}

interface Wanted {
  centre: number;
  tiles: number;
}

/** The left edges of things in one row, each as near its wanted centre as the others allow. Widens the sheet if need be. */
function lineUp({ diagram }: Sheet, things: Wanted[]): number[] {
  const order = [...things.keys()].sort((a, b) => things[a].centre - things[b].centre);
  const lefts = things.map(({ centre, tiles }) => centre - tiles / 2);
  diagram.width = Math.max(
    diagram.width,
    things.reduce((sum, { tiles }) => sum + tiles, 2),
  );

  const pushRight = (from: number[]): number[] => {
    const pushed = [...from];
    let edge = 1;
    for (const at of order) {
      pushed[at] = Math.max(from[at], edge);
      edge = pushed[at] + things[at].tiles;
    }

    return pushed;
  };
  const pushLeft = (from: number[]): number[] => {
    const pushed = [...from];
    let edge = diagram.width - 1;
    for (const at of order.toReversed()) edge = pushed[at] = Math.min(from[at], edge - things[at].tiles);

    return pushed;
  };
  const [early, late] = [pushRight(pushLeft(lefts)), pushLeft(pushRight(lefts))];

  return early.map((left, at) => Math.round((left + late[at]) / 2));
}

/** Keys and the names of places share the top two rows of tiles. */
export function placeHeading(sheet: Sheet): void {
  const { layout, diagram } = sheet;
  const names = [...stationNames(sheet), ...structureNames(sheet), ...boxNames(sheet)];
  const keys = layout.points.map(({ turnouts }) => ({
    centre:
      turnouts.length > 0 ? centreOf(boundsOf(turnouts.map((turnout) => diagram.turnouts[turnout]))).x : 0,
    tiles: KEY.width,
  }));
  const boards = names.map(({ kind, text, centre }) => ({
    centre,
    tiles: Math.ceil(widthOf(kind, text) + 1),
  }));
  const lefts = lineUp(sheet, [...boards, ...keys]);

  diagram.keys = lefts.slice(boards.length).map((x) => ({ x, ...KEY }));
  for (const [at, { kind, text, index }] of names.entries()) {
    diagram.labels.push(labelAt({ x: lefts[at] + boards[at].tiles / 2, y: NAMES_Y }, kind, text, index));
  }
}

function stationNames({ layout, diagram }: Sheet): Name[] {
  return layout.stations.flatMap(({ name, platforms }, index) => {
    if (platforms.length === 0) return [];

    const { x } = centreOf(boundsOf(platforms.map((platform) => diagram.platforms[platform])));

    return { kind: 'station', text: name.toUpperCase(), index, centre: x };
  });
}

/** A lever frame is a place on the line, as a panel is not. It is named over the lines of its own signals. */
function boxNames({ layout, knots }: Sheet): Name[] {
  return layout.boxes.flatMap(({ name, kind, position }, index) => {
    const passes = (line: number) => layout.lines[line].from <= position && layout.lines[line].to >= position;
    const own = layout.signals.filter(({ box }) => box === index).map(({ line }) => line);
    const line = [...own, ...layout.lines.keys()].find(passes) ?? own.at(0);
    if (kind !== 'frame' || line === undefined) return [];

    return { kind: 'box', text: `${name} box`, index, centre: xBetween(knots[line], position) };
  });
}

const structureNames = ({ layout, diagram }: Sheet): Name[] =>
  diagram.structures
    .map(({ scenery, ...rect }): Name => ({
      kind: 'scenery',
      text: layout.scenery[scenery].name,
      index: scenery,
      centre: centreOf(rect).x,
    }))
    .filter(({ text }) => text !== '');

export function placeStructures({ layout, diagram, knots, lanes }: Sheet): void {
  for (const [scenery, { kind, from, to }] of layout.scenery.entries()) {
    const lines = [...layout.lines.keys()].filter(
      (i) => layout.lines[i].from < to && layout.lines[i].to > from,
    );
    if ((kind !== 'tunnel' && kind !== 'viaduct') || lines.length === 0) continue;

    const x = Math.floor(xBetween(knots[lines[0]], from));
    const width = Math.max(Math.ceil(xBetween(knots[lines[0]], to)) - x, 1);
    const spanned = lines.map((line) => lanes[line]);
    const y = Math.min(...spanned) - 1;

    diagram.structures.push({ kind, scenery, x, y, width, height: Math.max(...spanned) + 2 - y });
  }
}

/** A line's name takes no room of its own: it goes in the widest gaps beside the line, or not at all. */
export function placeLineNames(sheet: Sheet): void {
  for (const [line, { name }] of sheet.layout.lines.entries()) {
    const text = name.toUpperCase();
    const named: number[] = [];

    for (const { lane, from, to } of gapsBeside(sheet, line)) {
      const x = (from + to) / 2;
      if (to - from < widthOf('line', text) + 0.6) break;
      if (named.some((other) => Math.abs(other - x) < LINE_NAME_EVERY)) continue;

      named.push(x);
      sheet.diagram.labels.push(
        labelAt({ x, y: middleOf(lane) + (sheet.lanes[line] - lane) * 0.15 }, 'line', text, line),
      );
    }
  }
}

/** Widest first. */
function gapsBeside(
  { spacing, lanes, knots }: Sheet,
  line: number,
): { lane: number; from: number; to: number }[] {
  const [start, end] = [knots[line][0].x, knots[line][knots[line].length - 1].x];
  const gaps = [];

  for (const lane of [lanes[line] - 1, lanes[line] + 1]) {
    let from = start;
    for (const slot of spacing.slotsIn(lane)) {
      gaps.push({ lane, from, to: Math.min(leftOf(slot), end) });
      from = Math.max(from, rightOf(slot));
    }
    gaps.push({ lane, from, to: end });
  }

  return gaps.sort((a, b) => b.to - b.from - (a.to - a.from));
}
