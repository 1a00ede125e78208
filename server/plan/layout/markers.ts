/** Places AWS magnets and catch points between the rails. */

import { courseAfter, lengthOf, opposite } from '../../../shared/courses.ts';
import { NONE, type Layout, type Marker } from '../../../shared/layout.ts';
import type { Plan } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import { reaching, type Trackwork } from './trackwork.ts';

const MAGNET_DISTANCE = 183;

export function placeMarkers(plan: Plan, work: Trackwork, layout: Layout): void {
  const markers: Marker[] = [];

  plan.signals.forEach((signal, index) => {
    const canCaution = signal.type === 'distant' || (isStopSignal(signal) && signal.aspects > 2);
    if (PRACTICES[plan.practice].aws && signal.aws && canCaution) {
      markers.push(...magnets(layout, index, layout.signals[index].course, MAGNET_DISTANCE));
    }
  });

  for (const at of plan.catchPoints) {
    const line = plan.lines.findIndex(({ id }) => id === at.line);
    const runningBack = plan.lines[line].direction === 'right' ? 'left' : 'right';
    markers.push({ kind: 'catch-points', ...reaching(work, line, at.position, runningBack) });
  }

  for (const marker of markers.sort((a, b) => a.offset - b.offset))
    layout.markersOn[marker.course].push(marker);
}

export const isStopSignal = ({ type }: { type: string }): boolean => type === 'main' || type === 'auto';

/**
 * One magnet on each line that leads to the signal. It comes nearer than usual rather than lie in rear of
 * another signal or of facing points, where trains that are not making for this signal would cross it.
 */
function magnets(layout: Layout, signal: number, course: number, distance: number): Marker[] {
  const length = lengthOf(layout, course);
  if (distance <= length) return [{ kind: 'magnet', signal, course, offset: length - distance }];

  const behind = new Set([
    courseAfter(layout, opposite(course), () => 'N'),
    courseAfter(layout, opposite(course), () => 'R'),
  ]);
  const ways = [...behind].filter((way) => way !== NONE).map(opposite);
  const shared = (way: number) =>
    layout.ends[way].kind === 'facing' ||
    (layout.signalAt[way] !== NONE && isStopSignal(layout.signals[layout.signalAt[way]]));

  if (ways.length === 0 || ways.some(shared)) return [{ kind: 'magnet', signal, course, offset: 0 }];

  return ways.flatMap((way) => magnets(layout, signal, way, distance - length));
}
