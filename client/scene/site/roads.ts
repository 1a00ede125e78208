/** The layout's track as smooth curves. A *road* is a whole line, or half of a link between two lines. */

import { headingOf, lengthOf, positionOn, segmentOf, turnsOf } from '../../../shared/courses.ts';
import type { Layout, Segment, Turnout } from '../../../shared/layout.ts';
import { RUN_OFF, type CrossSection, type Hand } from './cross-section.ts';
import { ease, mix } from './easing.ts';
import type { Span } from './profile.ts';

/** From the middle of the track to the middle of a rail. */
export const HALF_GAUGE = 0.752;
/** A blade ends where it stands this far from its stock rail. */
const HEEL_GAP = 0.22;

export interface Road extends Span {
  link: boolean;
  siding: boolean;
  acrossAt(position: number): number;
  /** Stretches where a rail moves, and so is not drawn with the rest. */
  blades: (Span & { rail: Hand })[];
}

/** The moving part of a turnout. */
export interface Switch {
  points: number;
  toe: number;
  heel: number;
  normal: Road;
  reverse: Road;
  /** The side to which the reverse road leaves. */
  hand: Hand;
}

export class Roads {
  readonly all: Road[];
  readonly bySegment: Road[];
  readonly switches: Switch[];

  /** Lines that leave the map run on to the ends of `span`, so that no driver sees the rails stop. */
  constructor(
    private readonly layout: Layout,
    private readonly section: CrossSection,
    span: Span,
  ) {
    const lines = layout.lines.map(({ from, to, row, siding }): Road => {
      return { from, to, link: false, siding, blades: [], acrossAt: (at) => section.acrossAt(row, at) };
    });

    this.bySegment = layout.segments.map((segment) =>
      segment.link ? this.halfLink(segment) : lines[segment.line],
    );
    for (const [one, other] of turnsOf(layout)) {
      this.bendToTip(one, other);
      this.bendToTip(other, one);
    }
    this.all = [...new Set(this.bySegment)];
    this.switches = layout.turnouts.map((turnout) => this.switchOf(turnout));
    this.runOffEdges(span);
  }

  private halfLink(segment: Segment): Road {
    const { lines, segments } = this.layout;
    const first = segments[this.endOfLink(segments.indexOf(segment) * 2 + 1)];
    const last = segments[this.endOfLink(segments.indexOf(segment) * 2)];
    const length = Math.max(last.to - first.from, 1);
    const fromRow = lines[first.line].row;
    const toRow = lines[last.line].row;

    return {
      from: segment.from,
      to: segment.to,
      link: true,
      siding: lines[segment.line].siding,
      blades: [],
      acrossAt: (at) =>
        mix(
          this.section.acrossAt(fromRow, at),
          this.section.acrossAt(toRow, at),
          ease((at - first.from) / length),
        ),
    };
  }

  /** The halves of a link that turns back meet half way between their rows. Each course leads to that tip. */
  private bendToTip(course: number, otherHalf: number): void {
    const { layout, section } = this;
    const [row, otherRow] = [course, otherHalf].map(
      (half) => layout.lines[layout.segments[segmentOf(half)].line].row,
    );
    const [root, tip] = [0, lengthOf(layout, course)].map((offset) => positionOn(layout, course, offset));

    this.bySegment[segmentOf(course)].acrossAt = (at) =>
      mix(section.acrossAt(row, at), section.acrossAt(otherRow, at), ease((at - root) / (tip - root)) / 2);
  }

  /** The last segment of this course's link, going its way. */
  private endOfLink(course: number): number {
    const { segments, lines, ends } = this.layout;
    const segment = segments[segmentOf(course)];
    const end = ends[course];
    const farRow = headingOf(course) === 'right' ? segment.toRow : segment.fromRow;
    const arrived = farRow === lines[segment.line].row;

    return arrived || end.kind !== 'plain' || !segments[segmentOf(end.next)].link
      ? segmentOf(course)
      : this.endOfLink(end.next);
  }

  private switchOf(turnout: Turnout): Switch {
    const normal = this.bySegment[segmentOf(turnout.normal)];
    const reverse = this.bySegment[segmentOf(turnout.reverse)];
    const toe = positionOn(this.layout, turnout.reverse, 0);
    const way = headingOf(turnout.reverse) === 'right' ? 1 : -1;
    const gapAt = (position: number) => reverse.acrossAt(position) - normal.acrossAt(position);

    let heel = toe + way;
    while (Math.abs(gapAt(heel)) < HEEL_GAP && Math.abs(heel - toe) < reverse.to - reverse.from) heel += way;

    const hand: Hand = gapAt(heel) < 0 ? -1 : 1;
    const span = { from: Math.min(toe, heel), to: Math.max(toe, heel) };
    normal.blades.push({ ...span, rail: hand });
    reverse.blades.push({ ...span, rail: -hand as Hand });

    return { points: turnout.points, toe, heel, normal, reverse, hand };
  }

  private runOffEdges(span: Span): void {
    const { ends, lines, segments } = this.layout;

    ends.forEach((end, course) => {
      if (end.kind !== 'edge') return;
      const own = lines[segments[segmentOf(course)].line];
      const road = this.bySegment[segmentOf(course)];
      const sameRow = lines.filter((line) => line.row === own.row && line !== own);

      // Where another line uses the row further on, stop well short of it.
      if (headingOf(course) === 'right') {
        const next = sameRow.filter((line) => line.from >= own.to).map((line) => (own.to + line.from) / 2);
        road.to = Math.min(span.to, own.to + RUN_OFF, ...next);
      } else {
        const next = sameRow.filter((line) => line.to <= own.from).map((line) => (own.from + line.to) / 2);
        road.from = Math.max(span.from, own.from - RUN_OFF, ...next);
      }
    });
  }
}
