/** Lamps flash about once a real second, by the game's clock, so that every panel is in step at any speed. */

import { TICKS_PER_SECOND } from '../../../shared/units.ts';

const HALF_PERIOD_MS = 500;

export function flashAt(ticks: number, speed: number): { lit: boolean; changesInMs: number } {
  const ms = (ticks / TICKS_PER_SECOND / Math.max(speed, 1)) * 1000;

  return {
    lit: Math.floor(ms / HALF_PERIOD_MS) % 2 === 0,
    changesInMs: HALF_PERIOD_MS - (ms % HALF_PERIOD_MS),
  };
}
