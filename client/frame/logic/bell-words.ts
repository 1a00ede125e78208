/** Bell codes as they are shown to a signalman. */

import { ALL_CODES, BELL_CODES, isOffer, type BellCode } from '../../../shared/bell-codes.ts';
import { readBeats } from '../../../shared/bell-rhythm.ts';
import type { Ringing } from './listener.ts';

export interface BellReading {
  /** The beats in each group. Where the groups cannot be told apart, they are one. */
  groups: number[];
  state: 'silent' | 'ringing' | 'understood' | 'unclear';
  /** While it is ringing, what it would mean if it ended now. */
  words: string;
}

export const groupsOf = (beats: string): number[] => beats.split('-').map(Number);

/** An offer is named by its train alone, such as "Parcels train?". */
export function shortNameOf(code: BellCode): string {
  const name = BELL_CODES[code].name.replace(/^Is line clear for (an? )?/, '');

  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function readingOf({ beats: times, understood }: Ringing): BellReading {
  if (times.length === 0) return { groups: [], state: 'silent', words: '' };
  if (understood !== '' && understood !== 'unclear')
    return {
      groups: groupsOf(BELL_CODES[understood].beats),
      state: 'understood',
      words: shortNameOf(understood),
    };

  const { beats, code } = readBeats(times);
  const groups = beats === '' ? [times.length] : groupsOf(beats);
  if (understood === '') return { groups, state: 'ringing', words: code ? shortNameOf(code) : '' };

  return {
    groups,
    state: 'unclear',
    words: beats === '' ? 'Cannot tell: too uneven' : `${beats} is no code`,
  };
}

const ROUTINE: BellCode[] = ['call-attention', 'entering', 'out-of-section', 'cancelling'];
const EMERGENCIES = ALL_CODES.slice(ALL_CODES.indexOf('obstruction-danger'));
const OFFERS: BellCode[] = ALL_CODES.filter(isOffer);

export const isEmergency = (code: string): boolean => EMERGENCIES.some((each) => each === code);

/** Every code once, under the headings of the card. */
export const CODE_CARD: { heading: string; codes: BellCode[] }[] = [
  { heading: 'For every train', codes: ROUTINE },
  { heading: 'Is line clear for…', codes: OFFERS },
  {
    heading: 'Now and then',
    codes: ALL_CODES.filter((code) => ![...ROUTINE, ...OFFERS, ...EMERGENCIES].includes(code)),
  },
  { heading: 'Emergencies', codes: EMERGENCIES },
];
