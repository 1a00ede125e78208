/** Where the blades of points truly lie, and what their detection makes of that. */

import { opposite, segmentOf } from '../../../shared/courses.ts';
import { pointsChanged } from '../interlocking/wake.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';

/** Steps from normal to reverse. Every throwing time divides it, so that the blades arrive on a whole tick. */
export const STROKE = 600;

export function placeBlades(railway: Railway, index: number, blades: number): void {
  const points = railway.state.points[index];
  const lie = blades === 0 ? 'N' : blades === STROKE ? 'R' : '';

  points.blades = blades;
  if (lie !== '') points.cameFrom = lie;
  if (lie !== points.lie) {
    points.lie = lie;
    railway.bladeMoves++;
    railway.waysAhead.clear();
    railway.changed.points.add(index);
    railway.state.revision++;
  }

  detect(railway, index);
}

export function detect(railway: Railway, index: number): void {
  const points = railway.state.points[index];
  const detected = points.damaged || points.fault === 'no-detection' ? '' : points.lie;
  if (detected === points.detected) return;

  points.detected = detected;
  points.since = railway.state.tick;
  pointsChanged(railway, index);
}

/** The trains that have wheels on both sides of some blades of these points. */
export function trainsAstride({ layout, trainsOn }: Railway, index: number): Train[] {
  return layout.points[index].turnouts.flatMap((turnout) => {
    const { toe, normal, reverse } = layout.turnouts[turnout];
    const onLeg = (course: number) =>
      [normal, reverse].some((leg) => course === leg || course === opposite(leg));

    return trainsOn[segmentOf(toe)].filter(({ path }) => path.some(onLeg));
  });
}
