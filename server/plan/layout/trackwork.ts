/** Cuts the plan's lines and links into segments, and joins them up. */

import { courseOf, opposite } from '../../../shared/courses.ts';
import {
  NONE,
  type CourseEnd,
  type Segment,
  type Side,
  type Track,
  type Turnout,
} from '../../../shared/layout.ts';
import type { Plan, PlanLine, Span } from '../plan.ts';
import { clearanceOf, type Link, type LinkEnd } from './links.ts';

export interface Trackwork {
  segments: Segment[];
  ends: CourseEnd[];
  tracks: Track[];
  turnouts: Turnout[];
  /** By line: its segments from left to right. */
  alongLine: number[][];
  /** Each link's halves, in the order of its ends. */
  halves: Map<Link, [number, number]>;
  /** The links that have a turnout, in the order of the layout's points. */
  worked: Link[];
}

export function layTrack(plan: Plan, links: Link[]): Trackwork {
  const trackIds = new Set(plan.lines.flatMap((line) => line.tracks.map((track) => track.id)));
  const work: Trackwork = {
    segments: [],
    ends: [],
    tracks: [...trackIds].map((id) => ({ id, segments: [] })),
    turnouts: [],
    alongLine: [],
    halves: new Map(),
    worked: links.filter(({ ends }) => ends.some((end) => end.turnout)),
  };
  const trackIndex = new Map(work.tracks.map((track, index) => [track.id, index]));
  const linkEnds = links.flatMap((link) => link.ends);

  /** For each turnout, the segments of its line to its left and right. */
  const beside = new Map<LinkEnd, [number, number]>();

  /** Adds a segment that takes its track, speed and gradient from the line just to one `side` of a position. */
  function addSegment(line: number, span: Span, position: number, side: Side): number {
    const planLine = plan.lines[line];
    const track = spanAt(planLine.tracks, position, side);
    const speed = spanAt(planLine.speeds, position, side)?.speed ?? planLine.speed;
    const segment: Segment = {
      line,
      link: false,
      ...span,
      fromRow: planLine.row,
      toRow: planLine.row,
      length: span.to - span.from,
      track: track ? trackIndex.get(track.id)! : NONE,
      speed,
      limit: Math.min(speed, spanAt(planLine.restrictions, position, side)?.speed ?? speed),
      gradient: spanAt(planLine.gradients, position, side)?.gradient ?? 0,
    };
    const index = work.segments.push(segment) - 1;

    work.ends.push({ kind: 'buffer' }, { kind: 'buffer' });
    if (segment.track !== NONE) work.tracks[segment.track].segments.push(index);

    return index;
  }

  function layLine(planLine: PlanLine, line: number): void {
    const along: number[] = [];
    const turnouts = linkEnds.filter((end) => end.turnout && end.line === line);
    const signals = plan.signals.filter((signal) => signal.at.line === planLine.id);
    const cuts = cutsOf(planLine, [...turnouts, ...signals.map((signal) => signal.at)]);

    function extend(from: number, to: number, side: Side): void {
      const segment = addSegment(line, { from, to }, from, side);
      if (along.length > 0) join(work, along.at(-1)!, segment);
      along.push(segment);
    }

    // A signal needs a segment in rear of it to stand on, even at the very start of its line.
    const hasSignal = (position: number, facing: Side) =>
      signals.some((signal) => signal.at.position === position && signal.facing === facing);

    if (hasSignal(planLine.from, 'right')) extend(planLine.from, planLine.from, 'left');

    cuts.slice(0, -1).forEach((position, index) => {
      // Turnouts at one position stand toe to toe, with segments of no length between them.
      const here = turnouts.filter((end) => end.position === position);
      here.sort((a, b) => Number(a.leaves === 'right') - Number(b.leaves === 'right'));

      for (const end of here) {
        const left = along.at(-1)!;
        extend(position, end === here.at(-1) ? cuts[index + 1] : position, 'right');
        beside.set(end, [left, along.at(-1)!]);
      }
      if (here.length === 0) extend(position, cuts[index + 1], 'right');
    });

    if (hasSignal(planLine.to, 'left')) extend(planLine.to, planLine.to, 'right');
    work.alongLine.push(along);
  }

  function layHalf(link: Link, end: LinkEnd): number {
    const { middle, ends } = link;
    const middleRow = (ends[0].row + ends[1].row) / 2;
    const rightwards = end.leaves === 'right';
    const span = rightwards ? { from: end.position, to: middle } : { from: middle, to: end.position };
    const inward = rightwards ? 'left' : 'right';
    const half = addSegment(end.line, span, end.position, end.turnout ? end.leaves : inward);

    Object.assign(work.segments[half], {
      link: true,
      speed: link.plan.speed,
      limit: link.plan.speed,
      fromRow: rightwards ? end.row : middleRow,
      toRow: rightwards ? middleRow : end.row,
    });

    if (end.turnout) addTurnout(work, link, end.leaves, beside.get(end)!, half);
    else if (rightwards) join(work, work.alongLine[end.line].at(-1)!, half);
    else join(work, half, work.alongLine[end.line][0]);

    return half;
  }

  plan.lines.forEach(layLine);

  for (const link of links) {
    const halves: [number, number] = [layHalf(link, link.ends[0]), layHalf(link, link.ends[1])];
    meet(work, courseOf(halves[0], link.ends[0].leaves), courseOf(halves[1], link.ends[1].leaves));
    work.halves.set(link, halves);
  }

  return work;
}

function cutsOf(line: PlanLine, fittings: { position: number }[]): number[] {
  const spans = [line, ...line.tracks, ...line.speeds, ...line.restrictions, ...line.gradients];
  const positions = [...spans.flatMap((span) => [span.from, span.to]), ...fittings.map((it) => it.position)];

  return [...new Set(positions)].sort((a, b) => a - b);
}

/** The spans are in order, and do not overlap. */
function spanAt<T extends Span>(spans: T[], position: number, side: Side): T | undefined {
  for (let low = 0, high = spans.length; low < high;) {
    const middle = (low + high) >> 1;
    const { from, to } = spans[middle];

    if (side === 'right' ? position < from : position <= from) high = middle;
    else if (side === 'right' ? position >= to : position > to) low = middle + 1;
    else return spans[middle];
  }

  return undefined;
}

/** Joins the far ends of two courses. */
function meet(work: Trackwork, one: number, other: number): void {
  work.ends[one] = { kind: 'plain', next: opposite(other) };
  work.ends[other] = { kind: 'plain', next: opposite(one) };
}

function join(work: Trackwork, left: number, right: number): void {
  meet(work, courseOf(left, 'right'), courseOf(right, 'left'));
}

function addTurnout(
  work: Trackwork,
  link: Link,
  leaves: Side,
  [left, right]: [number, number],
  half: number,
): void {
  const points = work.worked.indexOf(link);
  const turnout = work.turnouts.length;
  const toe = leaves === 'right' ? courseOf(left, 'left') : courseOf(right, 'right');
  const normal = courseOf(leaves === 'right' ? right : left, leaves);
  const reverse = courseOf(half, leaves);

  work.turnouts.push({ points, toe, normal, reverse, clearance: clearanceOf(link) });
  work.ends[opposite(toe)] = { kind: 'facing', points, turnout, normal, reverse };
  work.ends[opposite(normal)] = { kind: 'trailing', points, turnout, lie: 'N', next: toe };
  work.ends[opposite(reverse)] = { kind: 'trailing', points, turnout, lie: 'R', next: toe };
}

/** The course, and the distance into it, by which a train heading one way reaches a position on a line. */
export function reaching(
  work: Trackwork,
  line: number,
  position: number,
  heading: Side,
): { course: number; offset: number } {
  const along = work.alongLine[line];
  const segment =
    heading === 'right'
      ? along.find((index) => work.segments[index].to >= position)!
      : along.findLast((index) => work.segments[index].from <= position)!;
  const { from, to } = work.segments[segment];

  return {
    course: courseOf(segment, heading),
    offset: heading === 'right' ? position - from : to - position,
  };
}
