/** Where trains on different segments are too close to pass: the legs of a turnout, and the roads of a diamond. */

import { headingOf, segmentOf } from '../../../shared/courses.ts';
import type { Layout } from '../../../shared/layout.ts';

/** Metres from the segment's left end. */
export interface Stretch {
  segment: number;
  from: number;
  to: number;
}

export interface FoulingZone extends Stretch {
  fouls: Stretch;
}

/** The clearance has a margin in it; vehicles touch only within this share of it. */
const TOUCHING = 0.7;

/** By segment. */
export function findFoulingZones(layout: Layout): FoulingZone[][] {
  const zones: FoulingZone[][] = layout.segments.map(() => []);

  function pair(a: Stretch, b: Stretch): void {
    zones[a.segment].push({ fouls: b, ...a });
    zones[b.segment].push({ fouls: a, ...b });
  }

  function leg(course: number, reach: number): Stretch {
    const segment = segmentOf(course);
    const { length } = layout.segments[segment];

    return headingOf(course) === 'right'
      ? { segment, from: 0, to: reach }
      : { segment, from: length - reach, to: length };
  }

  for (const { normal, reverse, clearance } of layout.turnouts) {
    pair(leg(normal, clearance * TOUCHING), leg(reverse, clearance * TOUCHING));
  }

  for (const { roads, clearance } of layout.diamonds) {
    const [a, b] = roads.map(({ segment, offset }) => {
      return { segment, from: offset - clearance * TOUCHING, to: offset + clearance * TOUCHING };
    });
    pair(a, b);
  }

  return zones;
}
