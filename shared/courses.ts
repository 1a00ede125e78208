/** Moving about a layout. A course is twice its segment's index, plus one when it heads left. */

import { NONE, type Layout, type Lie, type Side } from './layout.ts';

export const courseOf = (segment: number, heading: Side): number =>
  segment * 2 + (heading === 'left' ? 1 : 0);
export const segmentOf = (course: number): number => course >> 1;
export const headingOf = (course: number): Side => (course & 1 ? 'left' : 'right');
export const opposite = (course: number): number => course ^ 1;
export const otherLie = (lie: Lie): Lie => (lie === 'N' ? 'R' : 'N');

export const lengthOf = (layout: Layout, course: number): number => layout.segments[course >> 1].length;
export const trackOf = (layout: Layout, course: number): number => layout.segments[course >> 1].track;

/**
 * The course that follows, or NONE at the end of the line and at facing points that lie neither way.
 * Trailing points let it through however they lie.
 */
export function courseAfter(layout: Layout, course: number, lieOf: (points: number) => Lie | ''): number {
  const end = layout.ends[course];

  switch (end.kind) {
    case 'plain':
    case 'trailing':
      return end.next;
    case 'facing': {
      const lie = lieOf(end.points);
      if (lie === '') return NONE;
      return lie === 'N' ? end.normal : end.reverse;
    }
    case 'edge':
    case 'buffer':
    case 'overrun':
      return NONE;
  }
}

/** The position on the plan of a spot `offset` into a course. */
export function positionOn(layout: Layout, course: number, offset: number): number {
  const { from, to } = layout.segments[segmentOf(course)];

  return headingOf(course) === 'right' ? from + offset : to - offset;
}

/** Whether the line's direction allows this course. */
export function runsWithTraffic(layout: Layout, course: number): boolean {
  const { direction } = layout.lines[layout.segments[segmentOf(course)].line];

  return direction === 'both' || direction === headingOf(course);
}

/** Whether this course ends at the tip of a link that turns back, so that the next one heads the other way. */
export function turnsBack(layout: Layout, course: number): boolean {
  const end = layout.ends[course];

  return end.kind === 'plain' && headingOf(end.next) !== headingOf(course);
}

/** For each link that turns back: its two halves, as the courses that lead to its tip. */
export const turnsOf = (layout: Layout): [number, number][] =>
  layout.ends.flatMap((end, course): [number, number][] =>
    end.kind === 'plain' && end.next > course && turnsBack(layout, course)
      ? [[course, opposite(end.next)]]
      : [],
  );
