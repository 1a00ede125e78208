/** What a signal has that can fail. */

import type { Lamp } from '../../../shared/faults.ts';
import type { Layout, Signal } from '../../../shared/layout.ts';

export function lampsOf({ type, aspects }: Signal): Lamp[] {
  if (type === 'shunt' || type === 'limit-of-shunt') return ['red', 'position-light'];

  const fitted: Record<Lamp, boolean> = {
    red: type !== 'distant',
    yellow: type === 'distant' || aspects > 2,
    'second-yellow': aspects === 4,
    green: true,
    'position-light': type === 'main',
  };

  return (Object.keys(fitted) as Lamp[]).filter((lamp) => fitted[lamp]);
}

export const hasMagnet = ({ markersOn }: Layout, signal: number): boolean =>
  markersOn.flat().some((marker) => marker.kind === 'magnet' && marker.signal === signal);
