/** What a signaller can say to whoever is on the line, and which of it a newcomer should say next. */

import { ALL_PHRASES, PHRASES, type Phrase } from '../../shared/calls.ts';
import { NONE } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import { boxOf, type Listing } from './directory.ts';
import type { Speech } from './speech.ts';
import type { Telephone } from './telephone.ts';

export interface Reply {
  label: string;
  command: PlayerCommand;
  /** What to be sure of first. A reply that has these is given only on second thoughts. */
  checks?: string[];
}

export interface Script {
  advice: string;
  replies: Reply[];
  /** The label of the reply that the advice points to. */
  next?: string;
}

const AUTHORISE = 'Authorise past the signal';
const RESUME = 'You may go on';
const FITTER = 'Send the technician';

const BEFORE_AUTHORISING = [
  'The points ahead lie right, and are detected or clipped.',
  'A route, key or lever holds them.',
  'The line is clear to the next signal, and no other move is signalled over it.',
];
const BEFORE_A_SECTION = 'If it goes into a block section, the box ahead has accepted it.';

export const phrasesFor = (kind: Post['kind']): Phrase[] =>
  ALL_PHRASES.filter((phrase) => [kind, 'anyone'].includes(PHRASES[phrase].by));

/** Along a block section it goes by that section's wire, which a robot signalman listens to. */
export function sayingTo(
  telephone: Telephone,
  { party, section }: Listing,
  what: { phrase: Phrase } | { text: string },
): PlayerCommand {
  return section !== '' && 'text' in what
    ? { kind: 'telephone', box: telephone.post.id, section, text: what.text }
    : telephone.call(what, party.kind === 'staff' ? undefined : party);
}

export function scriptFor(telephone: Telephone, listing: Listing): Script {
  const { party, name, working } = listing;
  const said = telephone.saidWith(party);
  const phrases = phrasesFor('box')
    .filter((phrase) => working !== NONE || PHRASES[phrase].by === 'anyone')
    .map((phrase) => ({ label: PHRASES[phrase].label, command: sayingTo(telephone, listing, { phrase }) }));

  if (party.kind !== 'train') {
    return said.at(-1)?.mine === false && said.at(-1)?.phrase !== 'understood'
      ? { advice: `Answer ${name}.`, replies: phrases, next: PHRASES.understood.label }
      : { advice: 'A robot in that box acts on bells and indications, not on words.', replies: phrases };
  }

  const replies = [...ordersFor(telephone, listing, said), ...phrases];

  return { replies, ...adviceOn(telephone, listing, said, replies) };
}

function ordersFor(
  telephone: Telephone,
  { party, name, working, stopped }: Listing,
  said: Speech[],
): Reply[] {
  const { chart, observed } = telephone.session;
  const [box, train] = [telephone.post.id, party.id];
  const shown = working === NONE ? undefined : observed.workings[working];
  const isOurs = shown?.box === boxOf(telephone);
  const checks = chart.sections.length > 0 ? [...BEFORE_AUTHORISING, BEFORE_A_SECTION] : BEFORE_AUTHORISING;
  const trouble = said.findLast(({ phrase }) => phrase === 'train-failed' || phrase === 'train-divided');
  const isSeenTo = trouble && telephone.said.value.some((it) => isAboutHelp(it, name, trouble));
  const orders: (Reply | false | undefined)[] = [
    trouble &&
      !isSeenTo && {
        label: FITTER,
        command: { kind: 'call-technician', box, equipment: { kind: 'train', id: train } },
      },
    isOurs && shown.held && !stopped && { label: AUTHORISE, command: { kind: 'authorise', train }, checks },
    isOurs && { label: 'Caution', command: { kind: 'caution', train } },
    shown && {
      label: stopped ? RESUME : 'Stop at once',
      command: { kind: 'stop-trains', box, train, on: !stopped },
    },
  ];

  return orders.filter((order) => !!order);
}

/** The technician names the train, whose headcode ends its guard's name too. */
const isAboutHelp = ({ party, tick, words }: Speech, name: string, trouble: Speech): boolean =>
  party.kind === 'staff' && tick >= trouble.tick && words.includes(name.split(' ').at(-1)!);

function adviceOn(
  { session: { observed } }: Telephone,
  { name, working, stopped, calling }: Listing,
  said: Speech[],
  replies: Reply[],
): Omit<Script, 'replies'> {
  const shown = working === NONE ? undefined : observed.workings[working];
  const last = said.findLast(({ mine }) => !mine)?.phrase;
  const unanswered = calling || (!shown && said.at(-1)?.mine === false);

  if (replies.some(({ label }) => label === FITTER))
    return { advice: `${name} needs help. Send the technician.`, next: FITTER };
  if (stopped) {
    return observed.hazards.some(({ kind }) => kind === 'obstruction')
      ? { advice: `${name} is stopped by radio. Keep it there while an obstruction is in its way.` }
      : { advice: `${name} is stopped by radio. Let it go on once that is safe.`, next: RESUME };
  }
  if (shown?.held && last === 'passed-at-danger')
    return { advice: 'See that nothing is in its way, and then authorise it on.', next: AUTHORISE };
  if (shown?.held) {
    const why = shown.standing || `${name} is held at a signal.`;

    return {
      advice: `${why} Clear the signal if you can. Authorise the train only if a failure holds it.`,
      next: unanswered ? PHRASES.wait.label : undefined,
    };
  }

  return unanswered
    ? { advice: `Answer ${name}.`, next: PHRASES.understood.label }
    : { advice: shown?.standing ?? '' };
}
