/** Groups points into zones, each with one crank handle: those that share a track are wound together. */

import type { Points } from '../../../shared/layout.ts';

export function assignZones(points: Points[]): void {
  const zoned = new Set<Points>();
  let zone = 0;

  for (const first of points) {
    if (zoned.has(first)) continue;

    const members = new Set([first]);
    for (const member of members) {
      member.zone = zone;
      zoned.add(member);
      for (const other of points) {
        if (other.tracks.some((track) => member.tracks.includes(track))) members.add(other);
      }
    }
    zone++;
  }
}
