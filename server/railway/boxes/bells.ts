/** Tappers: beats go in, and a code comes out once they have ended. */

import type { BellCode } from '../../../shared/bell-codes.ts';
import { MOST_BEATS, readBeats, rhythmOf } from '../../../shared/bell-rhythm.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { boxThing, refusal } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { hear } from './exchange.ts';
import { boxAt, farEnd, nameAt, sectionAt, sectionThing } from './sections.ts';
import type { TapperState } from './state.ts';

/** A hand ends its own code. This is for one that has gone away, and is long enough at the game's top speed. */
const ABANDONED = seconds(60);

/** The silence after a code from the card. */
const RINGING_ON = seconds(1);

/** No code takes this many milliseconds. */
const LONGEST_CODE = 60_000;

export const isRinging = ({ endsAt }: TapperState): boolean => endsAt !== NEVER;

function barred(railway: Railway, end: number, byHand: boolean): Refusal | undefined {
  const tapper = railway.state.tappers[end];
  const thing = sectionThing(railway, end);

  if (sectionAt(railway, end).working === 'tokenless')
    return refusal('not-fitted', 'Tokenless block has no bells.', thing);
  if (isRinging(tapper) && !(byHand && tapper.byHand))
    return refusal('bell-busy', 'Your last code is still being sent.', thing);

  return undefined;
}

function begin(
  { state }: Railway,
  end: number,
  code: Pick<TapperState, 'beats' | 'origin' | 'byHand'>,
): void {
  const tapper = state.tappers[end];

  Object.assign(tapper, code, {
    codes: tapper.codes + 1,
    rungAt: state.tick,
    understood: '',
    queried: false,
  });
}

export function beat(railway: Railway, end: number, at: number): Refusal | undefined {
  const { state } = railway;
  const tapper = state.tappers[end];
  const refused = barred(railway, end, true);
  if (refused) return refused;

  if (isRinging(tapper)) {
    const time = Math.round(at - tapper.origin);

    if (tapper.beats.length >= MOST_BEATS || time > LONGEST_CODE)
      return refusal('bell-busy', 'No code is that long.', sectionThing(railway, end));
    tapper.beats.push(Math.max(time, tapper.beats.at(-1)!));
  } else {
    begin(railway, end, { beats: [0], origin: at, byHand: true });
  }
  tapper.endsAt = state.tick + ABANDONED;

  return undefined;
}

export function ring(railway: Railway, end: number, code: BellCode): Refusal | undefined {
  const beats = rhythmOf(code);
  const refused = barred(railway, end, false);
  if (refused) return refused;

  begin(railway, end, { beats, origin: 0, byHand: false });
  railway.state.tappers[end].endsAt = railway.state.tick + seconds(beats.at(-1)! / 1000) + RINGING_ON;

  return undefined;
}

export function endCode(railway: Railway, end: number): undefined {
  const tapper = railway.state.tappers[end];

  if (isRinging(tapper) && tapper.byHand) finishCode(railway, end);
}

export function finishCode(railway: Railway, end: number): void {
  const tapper = railway.state.tappers[end];
  const { code } = readBeats(tapper.beats);

  tapper.endsAt = NEVER;
  tapper.understood = code ?? 'unclear';
  railway.state.revision++;
  if (code) hear(railway, end, code);
}

/** A word with the box at the other end, which answers its last code in place of the bell. */
export function telephone(railway: Railway, end: number, text: string): undefined {
  const far = farEnd(railway, end);
  const boxes = [far, end].map((it) => boxThing(railway, boxAt(railway, it)));

  railway.state.tappers[far].queried = true;
  railway.report('telephone', `${nameAt(railway, end)} to ${nameAt(railway, far)}: ${text}`, boxes);
}
