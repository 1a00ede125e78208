/** What the codes mean. A code is agreed once it has been repeated, and then goes in both registers. */

import { BELL_CODES, EMERGENCIES, isOffer, STOPPING, type BellCode } from '../../../shared/bell-codes.ts';
import { seconds } from '../../../shared/units.ts';
import { boxThing, headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { noteTrainForgotten, restoreInstrument } from './instruments.ts';
import { noteBreach, writeUp } from './register.ts';
import { boxAt, equipmentAt, farEnd, nameAt, sectionAt, sectionThing } from './sections.ts';
import type { BlockState } from './state.ts';

/** An offer that has not been repeated in this time has been refused, and any other code ignored. */
export const ANSWERING = seconds(25);

interface Meaning {
  /** Whether it is about trains coming to the box that sends it, or to the box that hears it. */
  line: 'sender' | 'hearer';
  stage?: BlockState['stage'];
  /** It stays in force until another code lifts it. */
  stands?: true;
  lifts?: readonly BellCode[];
}

const BLOCKING_BACK = ['blocking-back-inside', 'blocking-back-outside'] as const;
const OF_THE_TRAIN = [...STOPPING, 'runaway-right-line', 'under-warning', 'wrongly-described'] as const;

const OFFER: Meaning = { line: 'hearer', stage: 'accepted', lifts: ['closing'] };
const STANDS_AHEAD: Meaning = { line: 'hearer', stands: true };
const STANDS_IN_REAR: Meaning = { line: 'sender', stands: true };

const MEANINGS: Partial<Record<BellCode, Meaning>> = {
  'under-warning': { line: 'sender', stage: 'accepted', stands: true },
  'release-token': OFFER,
  entering: { line: 'hearer', stage: 'entered' },
  'out-of-section': {
    line: 'sender',
    stage: 'none',
    lifts: [...OF_THE_TRAIN, ...BLOCKING_BACK, 'no-tail-lamp-rear'],
  },
  cancelling: { line: 'hearer', stage: 'none', lifts: OF_THE_TRAIN },
  'token-replaced': { line: 'hearer', stage: 'none', lifts: OF_THE_TRAIN },
  'wrongly-described': STANDS_AHEAD,
  'blocking-back-inside': STANDS_IN_REAR,
  'blocking-back-outside': STANDS_IN_REAR,
  'shunt-ahead': STANDS_AHEAD,
  'shunt-withdrawn': { line: 'hearer', lifts: ['shunt-ahead'] },
  closing: STANDS_IN_REAR,
  opening: { line: 'sender', lifts: ['opening', 'closing'] },

  'obstruction-danger': STANDS_IN_REAR,
  'runaway-wrong-line': STANDS_IN_REAR,
  'no-tail-lamp-rear': STANDS_IN_REAR,
  'obstruction-removed': {
    line: 'sender',
    lifts: ['obstruction-danger', 'runaway-wrong-line', 'no-tail-lamp-rear', ...BLOCKING_BACK],
  },
  'stop-and-examine': STANDS_AHEAD,
  'no-tail-lamp-ahead': STANDS_AHEAD,
  divided: STANDS_AHEAD,
  'runaway-right-line': STANDS_AHEAD,
};

export function hear(railway: Railway, end: number, code: BellCode): void {
  const { state } = railway;
  const far = farEnd(railway, end);
  const [ours, theirs] = [state.tappers[end], state.tappers[far]];
  const repeats = theirs.unanswered === code;

  Object.assign(ours, { unanswered: repeats ? '' : code, sentAt: state.tick, attentionUntil: NEVER });

  if (repeats) {
    theirs.unanswered = '';
    agree(railway, far, code);
  } else if (code === 'under-warning' && isOffer(theirs.unanswered)) {
    state.blocks[end].offered = theirs.unanswered;
    theirs.unanswered = '';
  } else if (EMERGENCIES.includes(code)) {
    // Nobody waits for the repetition to act on one of these.
    apply(railway, end, code);
  }
}

function agree(railway: Railway, sender: number, code: BellCode): void {
  const { state } = railway;
  const hearer = farEnd(railway, sender);

  if (code === 'call-attention') {
    state.tappers[sender].attentionUntil = state.tick + ANSWERING;
    return;
  }

  if (code === 'out-of-section') judgeOutOfSection(railway, sender);
  apply(railway, sender, code);
  if (code === 'out-of-section') clearWithoutToken(railway, sender);

  for (const end of [sender, hearer])
    writeUp(railway, boxAt(railway, end), { end, sent: end === sender, code });
  railway.report(
    'bell',
    `${nameAt(railway, sender)} to ${nameAt(railway, hearer)}: ${BELL_CODES[code].name} (${BELL_CODES[code].beats})`,
    [...[sender, hearer].map((end) => boxThing(railway, boxAt(railway, end))), sectionThing(railway, sender)],
  );
}

function apply(railway: Railway, sender: number, code: BellCode): void {
  const meaning = isOffer(code) ? OFFER : MEANINGS[code];
  if (!meaning) return;

  const block = railway.state.blocks[meaning.line === 'sender' ? sender : farEnd(railway, sender)];
  const corrects = isOffer(code) && block.inForce.includes('wrongly-described');
  const lifted = [...(corrects ? ['wrongly-described'] : (meaning.lifts ?? [])), code];

  if (isOffer(code)) block.offered = code;
  if (code === 'release-token') block.offered = '';
  if (meaning.stage && !corrects) block.stage = meaning.stage;

  block.inForce = block.inForce.filter((it) => !lifted.includes(it));
  if (meaning.stands) block.inForce.push(code);
}

/** Putting the token back clears a token instrument. A train that went without one is cleared by the bell. */
function clearWithoutToken(railway: Railway, end: number): void {
  const { handle, sent } = railway.state.blocks[end];
  const isToken = sectionAt(railway, end).working === 'token';

  if (isToken && equipmentAt(railway, end).token === 'in' && handle === 'train-on-line' && !sent)
    restoreInstrument(railway, end);
}

function judgeOutOfSection(railway: Railway, end: number): void {
  const { stage, train: id } = railway.state.blocks[end];
  const train = railway.trainById.get(id);

  noteTrainForgotten(railway, end, 'sent Train Out of Section');

  if (stage === 'entered' && train?.tailLamp === false) {
    const what = `sent Train Out of Section for ${headcodeOf(railway, train)}, which had no tail lamp`;
    noteBreach(railway, boxAt(railway, end), 'clear-back-when-whole', what, trainThing(train));
  }
}

/** Both boxes write down an offer that was not repeated. It can still be taken up until another code is sent. */
export function noteRefusal(railway: Railway, sender: number): void {
  const { unanswered: code } = railway.state.tappers[sender];
  if (!isOffer(code)) return;

  for (const end of [sender, farEnd(railway, sender)])
    writeUp(railway, boxAt(railway, end), { end, sent: end === sender, code, remark: 'Refused' });
}
