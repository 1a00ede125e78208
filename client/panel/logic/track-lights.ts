/** Which lights burn along the track. */

import { segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Observed } from '../../net/session.ts';

export type TrackLight = 'occupied' | 'route' | 'overlap' | '';

type Indications = Pick<Observed, 'tracks' | 'segments' | 'points'>;

/** By segment. An occupied track shows red only along the way that its points are detected. */
export function trackLights(layout: Layout, observed: Indications): TrackLight[] {
  const cutOff = segmentsCutOff(layout, observed);

  return layout.segments.map(({ track }, segment) => {
    const { locked, overlap } = observed.segments[segment];
    const occupied = track !== NONE && observed.tracks[track].occupied;

    if (occupied && (locked !== '' || !cutOff.has(segment))) return 'occupied';
    if (locked === '') return '';

    return overlap ? 'overlap' : 'route';
  });
}

/** The legs that points are set away from, as far as each goes within the points' own track. */
function segmentsCutOff(layout: Layout, observed: Indications): Set<number> {
  const cutOff = new Set<number>();

  const follow = (course: number, track: number): void => {
    if (trackOf(layout, course) !== track) return;
    cutOff.add(segmentOf(course));

    const end = layout.ends[course];
    if (end.kind === 'plain') follow(end.next, track);
    if (end.kind === 'facing') for (const leg of [end.normal, end.reverse]) follow(leg, track);
  };

  for (const { points, toe, normal, reverse } of layout.turnouts) {
    const { detected } = observed.points[points];
    if (detected !== '') follow(detected === 'N' ? reverse : normal, trackOf(layout, toe));
  }

  return cutOff;
}
