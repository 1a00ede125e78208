/** Clients carry a train on from its last report, so another is needed only when that would go wrong. */

import type { TrainSight } from '../../shared/observed.ts';
import { TICK_SECONDS } from '../../shared/units.ts';

export const MOST_STRAY_METRES = 0.2;
const MOST_STRAY_SPEED = 0.1;

export function wouldStray(reported: TrainSight, truth: TrainSight): boolean {
  if (reported.path !== truth.path || Math.sign(reported.speed) !== Math.sign(truth.speed)) return true;

  const elapsed = (truth.tick - reported.tick) * TICK_SECONDS;
  const speed = reported.speed + reported.acceleration * elapsed;
  const odometer = reported.odometer + ((reported.speed + speed) / 2) * elapsed;

  return (
    Math.abs(odometer - truth.odometer) > MOST_STRAY_METRES ||
    Math.abs(speed - truth.speed) > MOST_STRAY_SPEED
  );
}
