/** How a crossing stands, as its panel has it, and what its signaller should do next. */

import type { Crossing, CrossingIndication } from '../../../shared/crossings.ts';

export interface Standing {
  /** `wanted` is a crossing that keeps a route waiting, and `spent` one that keeps the road waiting for nothing. */
  lamp: 'open' | 'wanted' | 'spent' | 'clear' | 'failed' | 'blank';
  text: string;
}

export function standingOf({ kind }: Crossing, shown: CrossingIndication | undefined): Standing {
  if (!shown) return { lamp: 'blank', text: '' };
  if (shown.failed) return { lamp: 'failed', text: 'Failed. Call the technician.' };
  if (kind === 'half-barriers')
    return { lamp: 'blank', text: 'Automatic, and in order. No signal protects it.' };

  const { phase, picture, clear, locked, held } = shown;
  const isOpen = phase === 'open' || phase === 'opening';

  if (kind === 'gated')
    return phase === 'closed'
      ? { lamp: 'clear', text: 'Gates shut.' }
      : { lamp: 'open', text: 'Gates open.' };
  if (clear)
    return locked
      ? { lamp: 'clear', text: 'Down, clear and locked.' }
      : { lamp: 'spent', text: 'Down and clear. Free to raise.' };
  if (isOpen && !locked) return { lamp: 'open', text: 'Open to the road.' };
  if (!picture) return { lamp: 'wanted', text: 'Switch on the picture.' };
  if (phase === 'closed') return { lamp: 'wanted', text: 'If it is empty, press Clear.' };

  return { lamp: 'wanted', text: held ? 'Keep holding Lower.' : 'Hold Lower until they are down.' };
}
