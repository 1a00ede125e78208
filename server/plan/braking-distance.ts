/** The distance that a plan must allow for stopping. */

import { GRAVITY, kmh } from '../../shared/units.ts';

/** The full-service stopping distances that signals are spaced for. Faster trains must stop in the last of them. */
const SPACING = [
  { speed: kmh(97), metres: 622 },
  { speed: kmh(121), metres: 1020 },
  { speed: kmh(130), metres: 1189 },
  { speed: kmh(133), metres: 1250 },
  { speed: kmh(161), metres: 2039 },
];

/** The deceleration that the table comes to at lower speeds. */
export const USUAL_BRAKING = SPACING[0].speed ** 2 / (2 * SPACING[0].metres);

export function brakingDistance(speed: number, gradient: number): number {
  const above = SPACING.findIndex((row) => row.speed >= speed);
  let level = SPACING.at(-1)!.metres;

  if (above === 0) level = SPACING[0].metres * (speed / SPACING[0].speed) ** 2;
  if (above > 0) {
    const [low, high] = [SPACING[above - 1], SPACING[above]];
    level =
      low.metres +
      ((high.metres - low.metres) * (speed ** 2 - low.speed ** 2)) / (high.speed ** 2 - low.speed ** 2);
  }

  return speed ** 2 / (2 * Math.max(0.05, speed ** 2 / (2 * level) + GRAVITY * gradient));
}
