/** Answering the bell: by repeating the code, by silence, or with a word on the telephone. */

import { isOffer, offerFor, type BellCode } from '../../../shared/bell-codes.ts';
import { NONE } from '../../../shared/layout.ts';
import { isRinging } from '../../railway/boxes/bells.ts';
import { ANSWERING } from '../../railway/boxes/exchange.ts';
import { blocksOf, equipmentAt, farEnd, sectionAt } from '../../railway/boxes/sections.ts';
import type { Railway } from '../../railway/railway.ts';
import { isEmpty, makeReady } from './accepting.ts';
import { beatsOf, query, repeat } from './bell-work.ts';
import type { Duties, Shift } from './shift.ts';

export function offerOf({ timetable }: Railway, working: number): BellCode {
  const { headcode, stock } = timetable.workings[working];

  return offerFor(headcode, timetable.stock[stock].passenger);
}

/** The workings that could come into this block, the soonest first. */
export function expectedAt({ railway, survey }: Shift, end: number): number[] {
  const { layout, tables, state } = railway;
  const block = blocksOf(railway, end).at(-1)!;
  const atSignal = state.trains.filter(({ berth }) =>
    tables.sectionEnds[block].sectionSignals.includes(layout.exits[berth]?.signal),
  );
  const booked = survey.forecasts.flatMap(({ working, timings, prospect }) => {
    const timing = timings.find(({ leg }) => tables.routes[leg.route].block === block);
    const signalled = prospect?.routes.some((route) => tables.routes[route].block === block);

    return timing || signalled ? { working, at: timing?.from ?? 0 } : [];
  });

  return [...booked.sort((a, b) => a.at - b.at), ...atSignal].map(({ working }) => working);
}

export function* answer(shift: Shift, end: number): Duties {
  const { railway } = shift;
  const theirs = railway.state.tappers[farEnd(railway, end)];
  const code = theirs.unanswered;

  if (isRinging(theirs)) return yield { text: `Listen to ${shift.neighbour(end)}.` };
  if (theirs.understood === 'unclear')
    return yield* query(shift, end, 'I could not make that out. Send it again, please.');
  if (code === '') return;

  const corrects = isOffer(code) && railway.state.blocks[end].inForce.includes('wrongly-described');
  const nonsense = whyNot(shift, end, code);

  if (nonsense) yield* query(shift, end, nonsense);
  else if (corrects || !(isOffer(code) || code === 'release-token')) yield repeat(shift, end, code);
  else if (railway.state.tick - theirs.sentAt < ANSWERING) yield* answerOffer(shift, end, code);
}

function* answerOffer(shift: Shift, end: number, code: BellCode): Duties {
  const { railway } = shift;
  const { handle, spent, stage } = railway.state.blocks[end];
  const isTaken =
    sectionAt(railway, end).working === 'token' &&
    (equipmentAt(railway, end).token !== 'in' || railway.state.blocks[farEnd(railway, end)].stage !== 'none');

  if (handle === 'line-clear' && !spent) yield repeat(shift, end, code);
  else if (handle !== 'normal' || stage === 'entered' || isTaken)
    yield { text: `Do not accept from ${shift.neighbour(end)} yet. The last train has not been cleared.` };
  else yield makeReady(shift, end) ?? repeat(shift, end, code);
}

/** What to tell a signalman whose code makes no sense just now. */
function whyNot(shift: Shift, end: number, code: BellCode): string | undefined {
  const { railway } = shift;
  const { tables, timetable, state } = railway;
  const far = farEnd(railway, end);
  const [coming, going] = [state.blocks[end], state.blocks[far]];
  const heard = `I heard ${beatsOf(code)}`;

  if (isOffer(code)) {
    if (tables.sectionEnds[end].line === NONE) return `${heard}, but no line runs from you to me.`;
    if (coming.inForce.includes('wrongly-described')) return undefined;
    if (coming.stage === 'accepted' && coming.spent && isEmpty(railway, end))
      return `${heard}, but you have used your Line Clear. Send Cancelling, ${beatsOf('cancelling')}, first.`;

    const expected = expectedAt(shift, end);
    if (expected.length === 0) return `${heard}, but I know of no train coming from you.`;
    if (expected.some((working) => offerOf(railway, working) === code)) return undefined;

    const { headcode } = timetable.workings[expected[0]];

    return `${heard}, but the next train is ${headcode}. Offer it with ${beatsOf(offerOf(railway, expected[0]))}.`;
  }

  switch (code) {
    case 'entering':
      return coming.stage === 'none' && !coming.sent
        ? `${heard}, but I have accepted no train from you.`
        : undefined;
    case 'out-of-section':
      return going.stage === 'accepted' ? `${heard}, but the train has not yet left me.` : undefined;
    case 'cancelling':
    case 'token-replaced':
      return coming.sent ? `${heard}, but the train is already in the section.` : undefined;
    case 'under-warning':
      return going.offered === '' || going.stage === 'entered'
        ? `${heard}, but I have offered you no train.`
        : undefined;
    case 'blocking-back-inside':
    case 'blocking-back-outside':
      return going.stage === 'none' ? undefined : `${heard}, but you have accepted a train from me.`;
    case 'shunt-ahead':
      return coming.stage === 'none' ? undefined : `${heard}, but I have accepted a train from you.`;
    case 'release-token':
      return sectionAt(railway, end).working === 'token'
        ? undefined
        : `${heard}, but this line has no token.`;
    case 'closing':
      return tables.sectionEnds[far].through === NONE
        ? `${heard}, but your box cannot switch out.`
        : undefined;
    default:
      return undefined;
  }
}
