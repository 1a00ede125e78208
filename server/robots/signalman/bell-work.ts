/** Bell manners: call attention first, never ring over the other box, and call again when ignored. */

import {
  BELL_CODES,
  EMERGENCIES,
  isOffer,
  needsAttention,
  type BellCode,
} from '../../../shared/bell-codes.ts';
import { seconds } from '../../../shared/units.ts';
import { isRinging } from '../../railway/boxes/bells.ts';
import { ANSWERING } from '../../railway/boxes/exchange.ts';
import { farEnd } from '../../railway/boxes/sections.ts';
import type { Duty, Shift } from './shift.ts';

/** How long an answer is waited for: to a call of attention, to an offer, and to anything else. */
const CALLING_AGAIN = seconds(12);
const OFFERING_AGAIN = seconds(45);
const SENDING_AGAIN = ANSWERING + seconds(5);

/** After this a code that has had no answer gives way to another, and an emergency goes without attention. */
const FAIR_CHANCE = seconds(10);

export const beatsOf = (code: BellCode): string => BELL_CODES[code].beats;

/** The next step in getting a code to the far box. `what` ends a sentence, as in "to offer 2A01". */
export function send(shift: Shift, end: number, code: BellCode, what: string): Duty {
  const { state } = shift.railway;
  const [ours, theirs] = [state.tappers[end], state.tappers[farEnd(shift.railway, end)]];
  const name = shift.neighbour(end);
  const waited = state.tick - ours.sentAt;
  const urgent = EMERGENCIES.includes(code);
  const ring = shift.atShelf(end, `Send ${beatsOf(code)} to ${name}, ${what}.`, { kind: 'ring', code });

  if (isRinging(theirs) || (theirs.attentionUntil > state.tick && !urgent))
    return { text: `Listen to ${name}.` };

  if (ours.unanswered === code && waited < (isOffer(code) ? OFFERING_AGAIN : SENDING_AGAIN)) {
    return isOffer(code) && waited >= ANSWERING
      ? { text: `${name} has refused the train, by not repeating. Offer it again shortly.` }
      : { text: `Wait for ${name} to repeat ${beatsOf(code)}.` };
  }
  if (ours.unanswered === 'call-attention' && urgent && waited >= FAIR_CHANCE) return ring;
  if (
    ours.unanswered !== '' &&
    waited < (ours.unanswered === 'call-attention' ? CALLING_AGAIN : FAIR_CHANCE)
  ) {
    if (!urgent || ours.unanswered === 'call-attention')
      return { text: `Wait for ${name} to repeat ${beatsOf(ours.unanswered)}.` };
  }
  if (!needsAttention(code) || ours.attentionUntil > state.tick) return ring;

  return shift.atShelf(end, `Call ${name}'s attention with one beat, ${what}.`, {
    kind: 'ring',
    code: 'call-attention',
  });
}

export function repeat(shift: Shift, end: number, code: BellCode): Duty {
  const said = `${shift.neighbour(end)} has sent ${beatsOf(code)}: "${BELL_CODES[code].name}"`;

  return shift.atShelf(end, `${said}. Repeat it${isOffer(code) ? ' to accept the train' : ''}.`, {
    kind: 'ring',
    code,
  });
}

/** A word on the telephone, once for each code heard. */
export function* query(shift: Shift, end: number, text: string): Generator<Duty, void, undefined> {
  if (shift.railway.state.tappers[farEnd(shift.railway, end)].queried) return;

  yield shift.atShelf(end, `Telephone ${shift.neighbour(end)}: "${text}"`, { kind: 'telephone', text });
}
