/** Lamps, each with a main and a standby filament, and what a signal truly shows when some have gone. */

import type { Aspect } from '../../../shared/aspects.ts';
import { FILAMENTS, type Lamp } from '../../../shared/faults.ts';
import type { Signal } from '../../../shared/layout.ts';
import type { SignalState } from '../state.ts';

export const INDICATOR_LAMPS = 5;
const LEAST_INDICATOR_LAMPS = 3;

export const soundLamps = (): Record<Lamp, number> => ({
  red: 0,
  yellow: 0,
  'second-yellow': 0,
  green: 0,
  'position-light': 0,
});

export const burns = (signal: SignalState, lamp: Lamp): boolean => signal.burnt[lamp] < FILAMENTS;

export const indicatorBurns = (signal: SignalState): boolean =>
  INDICATOR_LAMPS - signal.indicatorLampsOut >= LEAST_INDICATOR_LAMPS;

/** What is seen when the signal is called to show an aspect. Every failure makes it more restrictive. */
export function asLit(fitted: Signal, signal: SignalState, aspect: Aspect): Aspect {
  if (fitted.semaphore) return signal.armWrong ? 'dark' : aspect;

  switch (aspect) {
    case 'dark':
      return aspect;
    case 'red':
    case 'yellow':
    case 'green':
      return burns(signal, aspect) ? aspect : 'dark';
    case 'position-light':
      if (fitted.type === 'shunt') return burns(signal, aspect) ? aspect : 'dark';
      if (!burns(signal, 'red')) return 'dark';
      return burns(signal, aspect) ? aspect : 'red';
    case 'flashing-yellow':
      if (!burns(signal, 'yellow')) return 'dark';
      return signal.flasherStuck ? 'yellow' : aspect;
    case 'double-yellow':
    case 'flashing-double-yellow':
      if (!burns(signal, 'yellow')) return 'dark';
      if (!burns(signal, 'second-yellow')) return 'yellow';
      return signal.flasherStuck ? 'double-yellow' : aspect;
  }
}
