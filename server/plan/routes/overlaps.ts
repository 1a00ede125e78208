/** Finds the overlaps beyond a signal: one for each lie of the facing points in them. */

import { lengthOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Move } from './paths.ts';
import { clash, openToMainMoves, settingsOf, stepsFrom, withRequired, type Step } from './ways.ts';

const MOST_OVERLAPS = 16;

/** Those that need fewest points reverse come first. */
export function findOverlaps(layout: Layout, signal: number, length: number, move: Move): Step[][] {
  const { course } = layout.signals[signal];
  const lawful = search(layout, course, length, (next) => move === 'shunt' || openToMainMoves(layout, next));

  // A train that overruns goes on whatever the line's direction, so some overlap is better than none.
  const found = lawful.length > 0 ? lawful : search(layout, course, length, () => true);
  const turns = (steps: Step[]) => settingsOf(steps).filter(({ lie }) => lie === 'R').length;

  return found.sort((a, b) => turns(a) - turns(b));
}

function search(
  layout: Layout,
  start: number,
  length: number,
  mayTake: (course: number) => boolean,
): Step[][] {
  const found: Step[][] = [];

  function extend(steps: Step[], course: number, covered: number): void {
    const next = stepsFrom(layout, course);
    const track = trackOf(layout, course);
    const atJoint = track === NONE || next.every((step) => trackOf(layout, step.course) !== track);

    if (next.length === 0 || (covered >= length && atJoint)) {
      const settings = withRequired(layout, settingsOf(steps));
      if (steps.length > 0 && !clash(settings, settings)) found.push(steps);
      return;
    }

    // Normal goes first, so that the straight overlap is never one of those left out.
    next.sort((a, b) => Number(a.setting?.lie === 'R') - Number(b.setting?.lie === 'R'));

    for (const step of next) {
      if (found.length < MOST_OVERLAPS && mayTake(step.course)) {
        extend([...steps, step], step.course, covered + lengthOf(layout, step.course));
      }
    }
  }

  extend([], start, 0);

  return found;
}
