/**
 * The box diagram: this box's part of the railway's diagram, stretched to fill its frame. Measures are in pixels, so
 * that numbers stay legible however much railway there is.
 */

import type { Chart } from '../../../shared/chart.ts';
import { headingOf, segmentOf } from '../../../shared/courses.ts';
import type { Diagram, Point } from '../../../shared/diagram/diagram.ts';
import { lengthAlong, partOf, pointAlong } from '../../../shared/diagram/paths.ts';
import { builtPlatforms } from '../../../shared/diagram/platforms.ts';
import { otherEnd } from '../../../shared/frames.ts';
import { NONE, type Side } from '../../../shared/layout.ts';
import { boxNameAt, endsOf, sideOf } from './neighbours.ts';

/** The part of the railway that a box's diagram shows, in tiles. */
export interface Extent {
  from: number;
  to: number;
  /** The heights of its lines, top down. */
  lanes: number[];
  pieces: { segment: number; path: Point[] }[];
}

export interface BoxPlan {
  lines: { track: number; path: Point[] }[];
  /** One lamp for each track circuit. */
  lamps: (Point & { track: number })[];
  signals: (Point & { signal: number; facing: Side; levers: number[] })[];
  points: (Point & { points: number; levers: number[] })[];
  buffers: Point[];
  /** The roads of the box's level crossings, each with any gate lever. */
  crossings: { id: string; x: number; top: number; bottom: number; levers: number[] }[];
  platforms: (Point & { width: number })[];
  /** Each with the heights of the lines through it. */
  tunnels: { x: number; width: number; ys: number[] }[];
  /** Where each line leads. */
  signposts: (Point & { side: Side; text: string })[];
  /** Where the box itself stands, along the bottom. */
  boxX: number;
}

/** Tiles of line shown beyond the outermost signals. */
const BEYOND = 2;
const MARGIN = { side: 76, top: 36, bottom: 31 };
const WIDEST_PITCH = 40;
/** From a line to the numbers of its points, and to its platform. */
const ASIDE = { points: 12, platform: 8 };
/** The width of a figure, how far a signal reaches ahead of its foot, the width of the box, and the height of a row. */
const INK = { figure: 6.5, signal: 18, box: 26, row: 13 };
/** How far along the line the numbers of points, or the box, may be moved to find room, in the order that is tried. */
const NUDGES = [0, 8, -8, 16, -16, 24, -24, 32, -32, 40, -40];

function footOf(diagram: Diagram, course: number): Point {
  return diagram.paths[segmentOf(course)].at(headingOf(course) === 'right' ? -1 : 0)!;
}

export function extentOf({ layout, routes }: Chart, diagram: Diagram, box: number): Extent {
  const signals = layout.signals.filter((signal) => signal.box === box);
  const turnouts = layout.turnouts.filter(({ points }) => layout.points[points].box === box);
  const legs = turnouts.flatMap(({ toe, normal, reverse }) => [toe, normal, reverse]);
  const own = new Set([...legs, ...signals.map(({ course }) => course)].map(segmentOf));
  const ownCourses = routes
    .filter(({ entrance }) => layout.signals[entrance]?.box === box)
    .flatMap(({ courses }) => courses);
  const reached = ownCourses.map(segmentOf);
  const lines = new Set([...own].map((segment) => layout.segments[segment].line));

  const xs = [
    ...signals.map(({ course }) => footOf(diagram, course).x),
    ...turnouts.map(({ toe }) => footOf(diagram, toe ^ 1).x),
    ...ownCourses
      .filter((course) => layout.ends[course].kind === 'buffer')
      .map((course) => footOf(diagram, course).x),
  ];
  const [from, to] = [Math.min(...xs) - BEYOND, Math.max(...xs) + BEYOND];

  const pieces = layout.segments.flatMap(({ line, link }, segment) => {
    const path = diagram.paths[segment];
    const start = path[0].x;
    const shown = own.has(segment) || reached.includes(segment) || (!link && lines.has(line));
    if (!shown || start >= to || start + lengthAlong(path) <= from) return [];

    return [{ segment, path: partOf(path, from - start, to - start) }];
  });
  const level = pieces.filter(({ segment }) => !layout.segments[segment].link);

  return { from, to, pieces, lanes: [...new Set(level.map(({ path }) => path[0].y))].sort((a, b) => a - b) };
}

/** Lanes are spread evenly, which closes the gaps left by lines that are not shown. */
function laneAt(lanes: number[], y: number): number {
  const below = lanes.findIndex((lane) => lane >= y);
  if (below <= 0) return below === 0 ? 0 : lanes.length - 1;

  return below - (lanes[below] - y) / (lanes[below] - lanes[below - 1]);
}

function stretcher({ from, to, lanes }: Extent, size: { width: number; height: number }) {
  const room = size.height - MARGIN.top - MARGIN.bottom;
  const pitch = Math.min(WIDEST_PITCH, room / Math.max(lanes.length - 1, 1));
  const top = MARGIN.top + (room - pitch * (lanes.length - 1)) / 2;
  const scale = (size.width - 2 * MARGIN.side) / (to - from);

  return ({ x, y }: Point): Point => ({
    x: MARGIN.side + (Math.min(Math.max(x, from), to) - from) * scale,
    y: top + laneAt(lanes, y) * pitch,
  });
}

/** The tracks that a box's signals read over or stand on, short of those that belong to the next box's home. */
export function tracksOf({ layout, routes, sectionEnds }: Chart, box: number): number[] {
  const courses = [
    ...layout.signals.filter((signal) => signal.box === box).map(({ course }) => course),
    ...routes
      .filter(({ entrance }) => layout.signals[entrance]?.box === box)
      .flatMap((route) => route.courses),
  ];
  const tracks = new Set(courses.map((course) => layout.segments[segmentOf(course)].track));

  for (const end of sectionEnds) if (end.box !== box) tracks.delete(end.berth);

  return [...tracks].filter((track) => track !== NONE).sort((a, b) => a - b);
}

function lampsOf(chart: Chart, { pieces }: Extent, box: number): BoxPlan['lamps'] {
  const { layout } = chart;
  const longestFirst = pieces.toSorted((one, other) => lengthAlong(other.path) - lengthAlong(one.path));

  return tracksOf(chart, box).flatMap((track) => {
    const own = longestFirst.filter(({ segment }) => layout.segments[segment].track === track);
    const piece = own.find(({ segment }) => !layout.segments[segment].link) ?? own.at(0);

    return piece ? [{ track, ...pointAlong(piece.path, lengthAlong(piece.path) / 2) }] : [];
  });
}

/** Each section is named at the ends of its lines, and so is an edge of the map on a side that has no section. */
function signpostsOf(chart: Chart, extent: Extent, box: number): BoxPlan['signposts'] {
  const { layout, sectionEnds } = chart;
  const signpost = (side: Side, text: string, courses: number[]) => {
    const lines = courses.map((course) => layout.segments[segmentOf(course)].line);
    const x = side === 'left' ? extent.from : extent.to;
    const ys = extent.pieces
      .filter(({ segment }) => lines.includes(layout.segments[segment].line))
      .flatMap(({ path }) => path.filter((point) => Math.abs(point.x - x) <= BEYOND).map(({ y }) => y));

    return ys.length > 0 ? [{ side, text, x, y: (Math.min(...ys) + Math.max(...ys)) / 2 }] : [];
  };

  const ends = endsOf(chart, box);
  const sections = ends.flatMap((end) =>
    signpost(sideOf(end), boxNameAt(chart, otherEnd(end)), [
      ...sectionEnds[end].courses,
      ...sectionEnds[otherEnd(end)].courses,
    ]),
  );
  const edges = layout.edges.flatMap(({ name }, edge) => {
    const courses = [...layout.ends.entries()]
      .filter(([, end]) => end.kind === 'edge' && end.edge === edge)
      .map(([course]) => course);
    const side = headingOf(courses[0]);

    return ends.some((end) => sideOf(end) === side) ? [] : signpost(side, name, courses);
  });

  return [...sections, ...edges];
}

/** Where points are, and two places for their numbers: away from the reverse leg, or across the line by the toe. */
function pointsMark({ layout }: Chart, diagram: Diagram, points: number) {
  const { toe, reverse } = layout.turnouts[layout.points[points].turnouts[0]];
  const at = footOf(diagram, toe ^ 1);
  const aside = footOf(diagram, reverse).y > at.y ? -ASIDE.points : ASIDE.points;

  return { at, aside, toe: headingOf(toe) === 'right' ? 1 : -1 };
}

/** The stretch of a row that something drawn takes up. */
interface Ink {
  from: number;
  to: number;
  y: number;
}

export const numbersOf = ({ levers }: Chart, of: number[]): string =>
  of.map((lever) => levers[lever].number).join('·');

function inkOf(chart: Chart, { x, y, facing, levers }: BoxPlan['signals'][number]): Ink {
  const behind = numbersOf(chart, levers).length * INK.figure + 3;

  return facing === 'right'
    ? { from: x - behind, to: x + INK.signal, y: y - ASIDE.points }
    : { from: x - INK.signal, to: x + behind, y: y + ASIDE.points };
}

/** The first of these spots that is clear for something so wide, or failing that the first. It is added to `taken`. */
function findRoom(spots: Point[], width: number, taken: Ink[]): Point {
  const inkAt = ({ x, y }: Point): Ink => ({ from: x - width / 2, to: x + width / 2, y });
  const isClear = ({ from, to, y }: Ink) =>
    taken.every((other) => other.to < from || other.from > to || Math.abs(other.y - y) >= INK.row);
  const spot = spots.find((each) => isClear(inkAt(each))) ?? spots[0];

  taken.push(inkAt(spot));

  return spot;
}

function drawnAt({ layout }: Chart, diagram: Diagram, { pieces }: Extent, position: number): Point {
  const distance = ({ segment }: Extent['pieces'][number]) =>
    Math.max(layout.segments[segment].from - position, position - layout.segments[segment].to, 0);
  const { segment } = pieces.reduce((best, piece) => (distance(piece) < distance(best) ? piece : best));
  const { from, to } = layout.segments[segment];
  const path = diagram.paths[segment];

  return pointAlong(path, (lengthAlong(path) * (position - from)) / (to - from || 1));
}

export function planOf(
  chart: Chart,
  diagram: Diagram,
  box: number,
  size: { width: number; height: number },
): BoxPlan {
  const { layout, levers } = chart;
  const extent = extentOf(chart, diagram, box);
  const place = stretcher(extent, size);
  const isShown = ({ x, y }: Point) => x >= extent.from && x <= extent.to && extent.lanes.includes(y);
  const spanOf = ({ x, width }: { x: number; width: number }) => {
    const left = place({ x, y: 0 }).x;

    return { x: left, width: place({ x: x + width, y: 0 }).x - left };
  };
  const leversOf = (kind: 'signal' | 'points' | 'crossing', index: number) =>
    [...levers.keys()].filter((lever) => levers[lever].box === box && levers[lever][kind] === index);
  const signals = layout.signals
    .map(({ course, facing }, signal) => {
      return { signal, facing, levers: leversOf('signal', signal), ...place(footOf(diagram, course)) };
    })
    .filter(({ levers }) => levers.length > 0);
  const lines = extent.pieces.map(({ segment, path }) => ({
    track: layout.segments[segment].track,
    path: path.map(place),
  }));
  const boxAt = place(drawnAt(chart, diagram, extent, layout.boxes[box].position));
  const taken = signals.map((signal) => inkOf(chart, signal));

  return {
    lines,
    lamps: lampsOf(chart, extent, box).map((lamp) => ({ ...lamp, ...place(lamp) })),
    signals,
    points: [...layout.points.keys()]
      .filter((points) => layout.points[points].box === box)
      .map((points) => {
        const { at, aside, toe } = pointsMark(chart, diagram, points);
        const { x, y } = place(at);
        const own = leversOf('points', points);
        const width = numbersOf(chart, own).length * INK.figure + 4;
        const spots = NUDGES.flatMap((nudge) => [
          { x: x + nudge, y: y + aside },
          { x: x + toe * (width / 2 + Math.abs(nudge)), y: y - aside },
        ]);

        return { points, levers: own, ...findRoom(spots, width, taken) };
      }),
    crossings: layout.crossings.flatMap((crossing, index) => {
      const x = diagram.crossings[index].x + diagram.crossings[index].width / 2;
      const ys = crossing.spots
        .map(({ segment }) => diagram.paths[segment][0].y)
        .filter((y) => isShown({ x, y }));
      if (crossing.box !== box || ys.length === 0) return [];

      const [top, bottom] = [Math.min(...ys), Math.max(...ys)].map((y) => place({ x, y }));

      return { id: crossing.id, x: top.x, top: top.y, bottom: bottom.y, levers: leversOf('crossing', index) };
    }),
    buffers: diagram.ends.filter((end) => end.kind !== 'edge' && isShown(end)).map(place),
    platforms: builtPlatforms(layout).flatMap((platform) => {
      const face = diagram.platforms[platform];
      const piece = extent.pieces.find(({ segment }) => {
        return (
          !layout.segments[segment].link && layout.segments[segment].line === layout.platforms[platform].line
        );
      });
      const aside = face.lineIs === 'above' ? ASIDE.platform : -ASIDE.platform;

      return piece && spanOf(face).width > 0 ? [{ ...spanOf(face), y: place(piece.path[0]).y + aside }] : [];
    }),
    tunnels: diagram.structures
      .filter(({ kind }) => kind === 'tunnel')
      .map(spanOf)
      .map(({ x, width }) => {
        const through = lines.filter(({ path }) => path[0].x < x + width && path.at(-1)!.x > x);

        return { x, width, ys: through.map(({ path }) => path[0].y) };
      })
      .filter(({ width, ys }) => width > 0 && ys.length > 0),
    signposts: signpostsOf(chart, extent, box).map((signpost) => ({ ...signpost, ...place(signpost) })),
    boxX: findRoom(
      NUDGES.map((nudge) => ({ x: boxAt.x + nudge, y: size.height - MARGIN.bottom + ASIDE.points })),
      INK.box,
      taken,
    ).x,
  };
}
