/**
 * Turns the plan's rows into metres across the formation. Neighbouring rows lie a six-foot apart; the gap opens
 * for a platform, and opens further where a branch leaves for good.
 */

import { segmentOf } from '../../../shared/courses.ts';
import type { Layout, Line, Platform } from '../../../shared/layout.ts';
import { ease, plateau } from './easing.ts';
import { holds, overlaps, Profile, type Span } from './profile.ts';

/** Towards smaller rows, or towards larger. */
export type Hand = -1 | 1;

const TRACK_SPACING = 3.5;
/** From the middle of a track to the edge of its platform. */
export const PLATFORM_OFFSET = 1.5;
/** Two of these back to back make an island. */
export const PLATFORM_WIDTH = 3.6;

const ISLAND_SPACING = 2 * (PLATFORM_OFFSET + PLATFORM_WIDTH);
/** A line slews round a platform in about this many seconds at its speed. */
const SLEW_SECONDS = 7;
const SHORTEST_SLEW = 70;
/** How far a line is drawn beyond its edge. */
export const RUN_OFF = 4000;
const BRANCH = { spacing: 70, slew: 1100 };

export class CrossSection {
  /** Those that are built, which a yard's are not. */
  readonly platforms: Platform[];
  /** For each of those, the side of its line on which it stands. */
  readonly platformHands: Hand[];
  private readonly rows: number[];
  private readonly offsets = new Map<number, Profile>();

  constructor(
    private readonly layout: Layout,
    span: Span,
  ) {
    this.rows = [...new Set(layout.lines.map((line) => line.row))].sort((first, second) => first - second);
    this.platforms = layout.platforms.filter(({ station }) => !layout.stations[station].yard);
    this.platformHands = this.choosePlatformHands();

    // The longest line keeps to the alignment, and the others give way to it.
    const longest = layout.lines.reduce((best, line) =>
      line.to - line.from > best.to - best.from ? line : best,
    );
    const datum = this.rows.indexOf(longest.row);
    this.offsets.set(longest.row, new Profile(span, () => 0));

    for (const hand of [-1, 1]) {
      for (let index = datum + hand; index >= 0 && index < this.rows.length; index += hand) {
        const inner = this.rows[index - hand];
        const outer = this.rows[index];
        const gap = this.gapBetween(Math.min(inner, outer), Math.max(inner, outer));
        this.offsets.set(outer, new Profile(span, (at) => this.acrossAt(inner, at) + hand * gap(at)));
      }
    }
  }

  /** `row` must be that of a line. */
  acrossAt(row: number, position: number): number {
    return this.offsets.get(row)?.at(position) ?? 0;
  }

  /** The nearest line on that hand of a platform's own. */
  private neighbour(platform: Platform, hand: Hand): Line | undefined {
    const { row } = this.layout.lines[platform.line];

    return this.layout.lines
      .filter((line) => (line.row - row) * hand > 0 && overlaps(line, platform))
      .sort((first, second) => (first.row - second.row) * hand)[0];
  }

  /** Main lines choose first: an island that is there already, else open ground, else a new island. */
  private choosePlatformHands(): Hand[] {
    const { platforms } = this;
    const { lines } = this.layout;
    const lengthOf = ({ line }: Platform) => lines[line].to - lines[line].from;
    const hands = new Map<Platform, Hand>();

    for (const platform of platforms.toSorted((first, second) => lengthOf(second) - lengthOf(first))) {
      const sides: Hand[] = lines[platform.line].direction === 'left' ? [1, -1] : [-1, 1];
      const isOpen = (hand: Hand) => !this.neighbour(platform, hand);
      const hasIsland = (hand: Hand) =>
        [...hands].some(
          ([other, its]) =>
            its === -hand &&
            overlaps(other, platform) &&
            lines[other.line] === this.neighbour(platform, hand),
        );

      const couldShare = (hand: Hand) =>
        platforms.some(
          (other) =>
            !hands.has(other) &&
            overlaps(other, platform) &&
            lines[other.line] === this.neighbour(platform, hand),
        );

      hands.set(platform, sides.find(hasIsland) ?? sides.find(isOpen) ?? sides.find(couldShare) ?? sides[0]);
    }

    return platforms.map((platform) => hands.get(platform) ?? -1);
  }

  private gapBetween(upper: number, lower: number): (position: number) => number {
    const islands = this.islandsBetween(upper, lower);
    const ties = this.tiesAcross(upper, lower);

    return (position) => {
      const island = Math.max(0, ...islands.map(({ from, to, slew }) => plateau(position, from, to, slew)));
      const beyond =
        ties.length > 0
          ? Math.min(...ties.map(({ from, to }) => Math.max(from - position, position - to)))
          : 0;

      return (
        TRACK_SPACING +
        island * (ISLAND_SPACING - TRACK_SPACING) +
        ease(beyond / BRANCH.slew) * BRANCH.spacing
      );
    };
  }

  private islandsBetween(upper: number, lower: number): (Span & { slew: number })[] {
    const { lines, segments } = this.layout;

    return this.platforms.flatMap((platform, index) => {
      const hand = this.platformHands[index];
      const neighbour = this.neighbour(platform, hand);
      if (!neighbour || lines[platform.line].row !== (hand > 0 ? upper : lower)) return [];

      const speeds = segments
        .filter((segment) => overlaps(segment, platform))
        .filter((segment) => segment.line === platform.line || lines[segment.line] === neighbour)
        .map((segment) => segment.speed);
      const slew = Math.max(SHORTEST_SLEW, SLEW_SECONDS * Math.min(...speeds));

      return [{ from: platform.from, to: platform.to, slew }];
    });
  }

  /** The stretches over which something ties the two sides of a gap together: a link, a station or an edge. */
  private tiesAcross(upper: number, lower: number): Span[] {
    const { segments, stations, platforms, lines, ends } = this.layout;
    const straddles = (rows: number[]) => Math.min(...rows) < lower && Math.max(...rows) > upper;
    const ties: Span[] = segments
      .filter((segment) => segment.link && straddles([segment.fromRow, segment.toRow]))
      .map(({ from, to }) => ({ from, to }));

    for (const station of stations) {
      const own = station.platforms.map((platform) => platforms[platform]);
      if (straddles(own.map(({ line }) => lines[line].row))) ties.push(...own);
    }

    const edgeEnds = ends.flatMap((end, course) =>
      end.kind === 'edge' ? [{ edge: end.edge, course, segment: segments[segmentOf(course)] }] : [],
    );
    for (const { edge, course, segment } of edgeEnds) {
      const rows = edgeEnds.filter((end) => end.edge === edge).map((end) => end.segment.fromRow);
      if (straddles(rows))
        ties.push(
          course & 1
            ? { from: segment.from - RUN_OFF, to: segment.to }
            : { from: segment.from, to: segment.to + RUN_OFF },
        );
    }

    // Sidings and loops stay beside the line that they serve.
    const through = withContinuations(
      edgeEnds.map(({ segment }) => lines[segment.line]),
      lines,
    );
    for (const line of lines.filter((each) => !through.includes(each))) {
      const nearSide = line.row <= upper ? { from: line.row, to: upper } : { from: lower, to: line.row };
      const servesNearSide = through.some((other) => holds(nearSide, other.row) && overlaps(other, line));
      if (!servesNearSide) ties.push(line);
    }

    // Two sides that both run on from one tie to the next have no room to part between them.
    const sides = [lines.filter(({ row }) => row <= upper), lines.filter(({ row }) => row >= lower)].map(
      (side) => merged(side),
    );

    return merged(ties, (gap) =>
      sides.every((side) => side.some((it) => holds(it, gap.from) && holds(it, gap.to))),
    );
  }
}

/** With the running lines that carry them on, end to end. */
function withContinuations(some: Line[], lines: Line[]): Line[] {
  const found = new Set(some);

  for (const line of found) {
    for (const next of lines)
      if (
        next.row === line.row &&
        next.direction === line.direction &&
        (next.from === line.to || next.to === line.from)
      )
        found.add(next);
  }

  return [...found];
}

/** Spans that touch become one, and so do those with a gap that `bridges` allows. */
function merged(spans: Span[], bridges: (gap: Span) => boolean = () => false): Span[] {
  const all: Span[] = [];

  for (const { from, to } of spans.toSorted((first, second) => first.from - second.from)) {
    const last = all.at(-1);

    if (last && (from <= last.to || bridges({ from: last.to, to: from }))) last.to = Math.max(last.to, to);
    else all.push({ from, to });
  }

  return all;
}
