/** One tick of every block section: bells end, trains are proved through, and acceptances are let go. */

import { STOPPING } from '../../../shared/bell-codes.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { isOccupied } from '../interlocking/route-state.ts';
import { free } from '../interlocking/sectional-release.ts';
import { routeChanged } from '../interlocking/wake.ts';
import { headcodeOf, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { hasCome, NEVER, type Train } from '../state.ts';
import { signalHolding } from '../trains/authority.ts';
import { finishCode } from './bells.ts';
import { ANSWERING, noteRefusal } from './exchange.ts';
import { exchangeToken } from './key-token.ts';
import { writeUp } from './register.ts';
import { berthHoldsNeedle, isInForce, routeInto } from './sections.ts';

/** How long the guard and the signalman take to look a train over. */
const EXAMINATION = seconds(60);

/** A train that has stood this long at the home no longer needs its clearing point. */
const AT_A_STAND = seconds(10);

export function workBlocks(railway: Railway): void {
  const { tables, state } = railway;
  if (state.blocks.length === 0) return;

  for (let end = 0; end < state.blocks.length; end++) {
    const { endsAt, sentAt } = state.tappers[end];

    if (hasCome(state, endsAt)) finishCode(railway, end);
    else if (sentAt !== NEVER && state.tick === sentAt + ANSWERING) noteRefusal(railway, end);
    if (tables.sectionEnds[end].line !== NONE) workBlock(railway, end);
  }
  for (let section = 0; section < state.sections.length; section++) exchangeToken(railway, section);
  for (const train of state.trains) if (isExamined(railway, train)) examine(railway, train);
}

function workBlock(railway: Railway, end: number): void {
  const { tables, state } = railway;
  const { berth, acceptance } = tables.sectionEnds[end];
  const block = state.blocks[end];

  if ((block.arriving && !isOccupied(state, berth)) || hasCome(state, block.releaseAt)) {
    Object.assign(block, { sent: false, arriving: false, unproved: false, releaseAt: NEVER });
    block.spent = block.handle !== 'normal';
    state.revision++;
  }
  if (block.handle === 'line-clear' && !block.forced && berthHoldsNeedle(railway, end)) {
    block.forced = block.spent = true;
    state.revision++;
  }
  if (state.routes[acceptance].phase !== 'free') workAcceptance(railway, end);
}

function workAcceptance(railway: Railway, end: number): void {
  const { tables, state } = railway;
  const { home, acceptance } = tables.sectionEnds[end];
  const { sent, handle, spent, train: id } = state.blocks[end];
  const held = state.routes[acceptance];

  if (!sent) {
    if ((handle !== 'line-clear' || spent) && routeInto(railway, end) === NONE) free(railway, acceptance);
    return;
  }

  const train = railway.trainById.get(id);

  if (
    held.overlap !== NONE &&
    train &&
    hasStood(railway, train, AT_A_STAND) &&
    signalHolding(railway, train) === home
  ) {
    held.overlap = held.swingingFrom = NONE;
    routeChanged(railway, acceptance);
  }
}

const hasStood = ({ state }: Railway, { stoodSince }: Train, ticks: number): boolean =>
  stoodSince !== NEVER && state.tick - stoodSince >= ticks;

/** A train is looked over where a signalman holds it, if anything is wrong with it or is said to be. */
function isExamined(railway: Railway, train: Train): boolean {
  if (train.loose || !hasStood(railway, train, EXAMINATION)) return false;

  const suspect =
    !train.tailLamp || train.hotBox || (train.block !== NONE && isInForce(railway, train.block, STOPPING));

  const signal = suspect ? railway.layout.signals[signalHolding(railway, train)] : undefined;

  return signal !== undefined && (signal.semaphore || railway.wiring.frames.endsOf[signal.box].length > 0);
}

function examine(railway: Railway, train: Train): void {
  const { layout, state } = railway;
  const block = state.blocks[train.block];
  let found = 'nothing wrong';

  if (!train.tailLamp) found = train.share < 1 ? 'its rear portion is missing' : 'tail lamp relit';
  if (train.hotBox) found = 'hot axle box attended to';

  Object.assign(train, { tailLamp: true, hotBox: false });
  if (block) block.inForce = block.inForce.filter((code) => !STOPPING.includes(code));
  writeUp(railway, layout.signals[signalHolding(railway, train)].box, {
    remark: `${headcodeOf(railway, train)} examined: ${found}`,
  });
}

/** The end whose train-waiting plunger the driver has yet to press, or NONE. */
export function plungerAt(railway: Railway, train: Train): number {
  const { layout, state, wiring } = railway;
  const signal = state.blocks.length > 0 ? signalHolding(railway, train) : NONE;
  const end = layout.signals[signal]?.plunger ? wiring.frames.blockOfHome[signal] : NONE;

  return end === NONE || state.blocks[end].trainWaiting ? NONE : end;
}

export function pressPlunger(railway: Railway, train: Train): Refusal | undefined {
  const end = plungerAt(railway, train);
  if (end === NONE)
    return refusal('not-held', 'There is no plunger here that needs pressing.', trainThing(train));

  railway.state.blocks[end].trainWaiting = true;
  railway.state.revision++;

  return undefined;
}
