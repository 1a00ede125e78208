/** Electric key token: two instruments that let out one token between them. */

import type { TOKEN_ACTIONS } from '../../../shared/commands.ts';
import { otherEnd, sectionOf } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { refusal } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { distanceToBerth } from '../trains/path.ts';
import { restoreInstrument } from './instruments.ts';
import { giveLineClear } from './line-clear.ts';
import { writeUp } from './register.ts';
import {
  boxAt,
  equipmentAt,
  isDead,
  nameAt,
  routeInto,
  sectionAt,
  sectionThing,
  trainsOver,
} from './sections.ts';

/** A driver can be given the token, or give it back, from this near the section signal. */
const WITHIN_REACH = 250;

const no = (railway: Railway, end: number, text: string) =>
  refusal('token', text, sectionThing(railway, end));

const notFitted = (railway: Railway, end: number) =>
  sectionAt(railway, end).working === 'token'
    ? undefined
    : refusal('not-fitted', 'This line is not worked by token.', sectionThing(railway, end));

export function holdDown(railway: Railway, end: number, on: boolean): Refusal | undefined {
  const { blocks } = railway.state;
  const barred = notFitted(railway, end);
  if (barred || on === blocks[end].accepting) return barred;

  if (on) {
    if (equipmentAt(railway, end).token !== 'in') return no(railway, end, 'A token is already out.');
    if (blocks[otherEnd(end)].accepting)
      return no(railway, end, `${nameAt(railway, otherEnd(end))} is holding down for you.`);

    const refused = giveLineClear(railway, end);
    if (refused) return refused;
  } else {
    blocks[end].handle = 'normal';
  }
  blocks[end].accepting = on;

  return undefined;
}

export function workToken(
  railway: Railway,
  end: number,
  action: (typeof TOKEN_ACTIONS)[number],
): Refusal | undefined {
  const barred = notFitted(railway, end);
  if (barred) return barred;
  if (action === 'withdraw') return withdraw(railway, end);
  if (action === 'take-back') return takeBack(railway, end);

  const section = equipmentAt(railway, end);
  if (section.token !== 'in-hand' || section.tokenAt !== end)
    return no(railway, end, 'You have no token in your hand.');
  if (action === 'replace') return replace(railway, end);

  if (railway.state.blocks[otherEnd(end)].handle !== 'line-clear')
    return no(railway, end, 'This token has been used. Put it back in the instrument, and draw another.');

  section.token = 'held-out';

  return undefined;
}

function withdraw(railway: Railway, end: number): Refusal | undefined {
  const section = equipmentAt(railway, end);
  const far = railway.state.blocks[otherEnd(end)];

  if (section.token !== 'in')
    return no(railway, end, 'A token is already out. It must be put back at one end first.');
  if (isDead(railway, end)) return no(railway, end, 'The instrument has failed.');
  if (!far.accepting) return no(railway, end, `${nameAt(railway, otherEnd(end))} is not holding down.`);

  far.accepting = false;
  Object.assign(section, { token: 'in-hand', tokenAt: end });
  writeUp(railway, boxAt(railway, end), { end, remark: 'Token withdrawn' });

  return undefined;
}

function takeBack(railway: Railway, end: number): Refusal | undefined {
  const section = equipmentAt(railway, end);
  const train = railway.trainById.get(section.carrier);
  const standsByBox = train?.speed === 0 && !railway.state.blocks[otherEnd(end)].sent;

  if (section.tokenAt !== end || (section.token !== 'held-out' && !standsByBox))
    return no(railway, end, 'The token is not held out, nor with a train that stands at your signal.');

  Object.assign(section, { token: 'in-hand', carrier: '' });

  return undefined;
}

function replace(railway: Railway, end: number): Refusal | undefined {
  const { blocks } = railway.state;

  if (routeInto(railway, otherEnd(end)) !== NONE)
    return no(railway, end, 'The instrument will not take the token until the section signal is normal.');

  equipmentAt(railway, end).token = 'in';
  for (const block of [end, otherEnd(end)])
    if (blocks[block].handle !== 'normal') restoreInstrument(railway, block);
  writeUp(railway, boxAt(railway, end), { end, remark: 'Token put back' });

  return undefined;
}

/** The section whose token the train carries, or NONE. */
export const tokenOf = ({ state }: Railway, train: Train): number =>
  state.sections.findLastIndex(({ carrier }) => carrier === train.id);

/** The token block that the signal ahead is set for, if the train has not got that token; else NONE. */
export function tokenWanted(railway: Railway, train: Train): number {
  const { layout, tables, state, wiring } = railway;
  const signal = layout.exits[train.berth]?.signal ?? NONE;
  if (signal === NONE || !layout.signals[signal].semaphore) return NONE;

  // A train that is to pass the signal at danger goes wherever the token is held out for.
  const isOffered = (end: number) =>
    equipmentAt(railway, end).token === 'held-out' && tables.sectionEnds[end].sectionSignals.includes(signal);
  const block =
    train.mayPass === signal
      ? (wiring.frames.endsOf[layout.signals[signal].box].map(otherEnd).find(isOffered) ?? NONE)
      : (tables.routes[state.signals[signal].route]?.block ?? NONE);

  return block !== NONE &&
    sectionAt(railway, block).working === 'token' &&
    tokenOf(railway, train) !== sectionOf(block)
    ? block
    : NONE;
}

/** A driver takes the token as he comes up to the signal, and gives it up once his train is off the single line. */
export function exchangeToken(railway: Railway, index: number): void {
  const { state, trainById } = railway;
  const section = state.sections[index];
  const ahead = otherEnd(section.tokenAt);

  if (section.token === 'held-out') {
    const train = state.trains.find(
      (it) => tokenWanted(railway, it) === ahead && distanceToBerth(railway, it) <= WITHIN_REACH,
    );
    if (!train) return;

    Object.assign(section, { token: 'carried', carrier: train.id });
    state.revision++;
  } else if (section.token === 'carried') {
    const train = trainById.get(section.carrier);
    const end = train ? endReached(railway, ahead, train) : section.tokenAt;
    if (end === NONE) return;

    Object.assign(section, { token: 'in-hand', tokenAt: end, carrier: '' });
    state.revision++;
  }
}

/** The end at which a train that set out with the token has come off the single line again, or NONE. */
function endReached(railway: Railway, ahead: number, train: Train): number {
  const { tables, state } = railway;
  const { handle, sent, arriving } = state.blocks[ahead];
  const rear = tables.sectionEnds[otherEnd(ahead)];
  if (handle !== 'train-on-line' || trainsOver(railway, rear.courses).includes(train)) return NONE;
  if (train.lastSignal === rear.home) return otherEnd(ahead);

  return arriving || !sent ? ahead : NONE;
}
