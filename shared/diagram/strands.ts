/** Threads a layout's segments back into the lines and links that they were cut from. */

import { courseOf, segmentOf, turnsBack } from '../courses.ts';
import { NONE, type Layout, type Side } from '../layout.ts';

export interface Link {
  /** From left to right. */
  segments: number[];
  /** The lines at its ends. */
  leftLine: number;
  rightLine: number;
}

/** The segment met by going straight on, or NONE at the end of the track. */
export function straightOn(layout: Layout, segment: number, heading: Side): number {
  const end = layout.ends[courseOf(segment, heading)];
  if (end.kind === 'facing') return segmentOf(end.normal);

  return 'next' in end ? segmentOf(end.next) : NONE;
}

/** Runs of segments from left to right, broken wherever `together` says that two are not of a piece. */
function strandsOf(layout: Layout, link: boolean, together: (a: number, b: number) => boolean): number[][] {
  const neighbour = (segment: number, heading: Side): number => {
    const next = straightOn(layout, segment, heading);

    if (turnsBack(layout, courseOf(segment, heading))) return NONE;

    return next !== NONE && layout.segments[next].link === link && together(segment, next) ? next : NONE;
  };

  return [...layout.segments.keys()]
    .filter((segment) => layout.segments[segment].link === link && neighbour(segment, 'left') === NONE)
    .map((first) => {
      const strand: number[] = [];
      for (let at = first; at !== NONE; at = neighbour(at, 'right')) strand.push(at);

      return strand;
    });
}

/** The segments of each line, with the lines in order of their left ends. */
export const lineStrands = (layout: Layout): number[][] =>
  strandsOf(layout, false, (a, b) => layout.segments[a].line === layout.segments[b].line).sort(
    (a, b) => layout.segments[a[0]].from - layout.segments[b[0]].from,
  );

/** Those that run from left to right. The halves of one that turns back are no strand. */
export const linksOf = (layout: Layout): Link[] =>
  strandsOf(layout, true, () => true)
    .filter((segments) => segments.length > 1)
    .map((segments) => ({
      segments,
      leftLine: layout.segments[segments[0]].line,
      rightLine: layout.segments[segments[segments.length - 1]].line,
    }));

/** By line: its rank from the top. Empty rows are closed up, and lines that would collide in one row are parted. */
export function levelsOf({ lines }: Layout): number[] {
  const levels = lines.map(() => 0);
  let top = 0;

  for (const row of [...new Set(lines.map((line) => line.row))].sort((a, b) => a - b)) {
    const reaches: number[] = [];
    const inRow = [...lines.keys()].filter((line) => lines[line].row === row);

    for (const line of inRow.sort((a, b) => lines[a].from - lines[b].from)) {
      const free = reaches.findIndex((reach) => reach <= lines[line].from);
      const level = free === -1 ? reaches.length : free;
      reaches[level] = lines[line].to;
      levels[line] = top + level;
    }
    top += reaches.length;
  }

  return levels;
}

const TRACK_COLOURS = 4;

/** By track: colours in turn along each line, passing over any that a touching track has already. */
export function coloursOf(layout: Layout): number[] {
  const colours = layout.tracks.map(() => NONE);

  const touching = (track: number): number[] =>
    layout.tracks[track].segments
      .flatMap((segment) => [straightOn(layout, segment, 'left'), straightOn(layout, segment, 'right')])
      .filter((segment) => segment !== NONE)
      .map((segment) => layout.segments[segment].track);

  let last = NONE;
  for (const segment of [...lineStrands(layout).flat(), ...layout.segments.keys()]) {
    const { track } = layout.segments[segment];
    if (track === NONE) continue;

    if (colours[track] === NONE) {
      const taken = touching(track).map((other) => colours[other]);
      const inTurn = Array.from({ length: TRACK_COLOURS }, (_, step) => (last + 1 + step) % TRACK_COLOURS);
      colours[track] = inTurn.find((colour) => !taken.includes(colour)) ?? inTurn[0];
    }
    last = colours[track];
  }

  return colours;
}
