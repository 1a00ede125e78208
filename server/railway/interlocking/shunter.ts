/**
 * What no track circuit can report, somebody on the ground does: a train in a siding, a vehicle on points there, a
 * train at a stand. Their word only ever holds a lock, or frees one that tracks could never free.
 */

import { headingOf, lengthOf, opposite, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Section } from '../../plan/tables.ts';
import { trainsAstride } from '../equipment/blades.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { coverOf } from '../trains/path.ts';

/** Whether a section with no track has been left. The `last` of a route need only have its points left clear. */
export function isClearOfVehicles(
  { layout, trainsOn }: Railway,
  { courses }: Section,
  last: boolean,
): boolean {
  const isEmpty = (course: number) => trainsOn[segmentOf(course)].length === 0;
  if (!last) return courses.every(isEmpty);

  // The way back from a course shows the points at its start.
  const beyond = courses.findLastIndex((course) => 'turnout' in layout.ends[opposite(course)]);
  if (beyond === NONE) return true;

  const course = courses[beyond];
  const end = layout.ends[opposite(course)];
  const clearance = 'turnout' in end ? layout.turnouts[end.turnout].clearance : 0;
  const isInClear = trainsOn[segmentOf(course)].every((train) => {
    const { from, to } = coverOf(layout, train, segmentOf(course));

    return (headingOf(course) === 'right' ? from : lengthOf(layout, course) - to) >= clearance;
  });

  return isInClear && courses.slice(0, beyond).every(isEmpty);
}

/** Whether a vehicle is on points that no track circuit covers. */
export function seesVehicleOn(railway: Railway, points: number): boolean {
  const { layout } = railway;
  const uncovered = layout.points[points].turnouts.some(
    (turnout) => trackOf(layout, layout.turnouts[turnout].normal) === NONE,
  );

  return uncovered && trainsAstride(railway, points).length > 0;
}

/** Whether there are trains on the track, and all have stood for this long. */
export function seesTrainStanding(
  { layout, state, trainsOn }: Railway,
  track: number,
  ticks: number,
): boolean {
  const trains = layout.tracks[track].segments.flatMap((segment) => trainsOn[segment]);

  return (
    trains.length > 0 &&
    trains.every(({ stoodSince }) => stoodSince !== NEVER && state.tick - stoodSince >= ticks)
  );
}
