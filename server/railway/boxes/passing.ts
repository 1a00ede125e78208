/** The treadles at each end of a block, as a train's first axle works them. */

import { isSingleLine, sectionOf } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { noteBreach } from './register.ts';
import { boxAt, controllingEnd, farEnd, isDead, isInForce, sectionAt, sectionThing } from './sections.ts';

/** Called once the train's berth has stepped on past the signal. */
export function passBlockSignal(railway: Railway, train: Train, signal: number): void {
  const { layout, state, wiring } = railway;
  if (state.boxes[layout.signals[signal].box].switchedOut) return;

  const leaving = wiring.frames.blockOfHome[signal];
  const entering = wiring.frames.blockOfHome[layout.exits[train.berth]?.signal ?? NONE] ?? NONE;

  if (leaving !== NONE) reachHome(railway, train, leaving);
  if (entering !== NONE) enterBlock(railway, train, controllingEnd(railway, entering));
}

function reachHome(railway: Railway, train: Train, end: number): void {
  const block = railway.state.blocks[end];
  if (!block.sent) return;

  block.arriving = true;
  if (block.stage === 'entered' || sectionAt(railway, end).working === 'tokenless') return;

  const what = `did not send Train Entering Section for ${headcodeOf(railway, train)}`;

  // The fault lies ahead if the code was sent and never answered.
  if (railway.state.tappers[farEnd(railway, end)].unanswered !== 'entering')
    noteBreach(railway, boxAt(railway, farEnd(railway, end)), 'bell-trains-in', what, trainThing(train));
  block.stage = 'entered';
}

function enterBlock(railway: Railway, train: Train, end: number): void {
  const { state } = railway;
  const { working } = sectionAt(railway, end);
  if (isInForce(railway, end, ['shunt-ahead'])) return;

  train.block = end;
  Object.assign(state.blocks[end], {
    sent: true,
    arriving: false,
    spent: true,
    unproved: true,
    // A release was meant for the train before, and must not free the instrument behind this one.
    releaseAt: NEVER,
    train: train.id,
  });
  if (isSingleLine(working)) state.blocks[end].handle = 'train-on-line';

  // A train that goes without its token has still used the release for it.
  if (working === 'token') state.blocks[end].accepting = false;

  // With the instruments dead, the signalman's authority stands for the token.
  const excused = isDead(railway, end) && train.authority === 'verbal';

  if (working === 'token' && state.sections[sectionOf(end)].carrier !== train.id && !excused) {
    railway.report(
      'breach',
      `${headcodeOf(railway, train)} went on to the single line without its token.`,
      [trainThing(train), sectionThing(railway, end)],
      'carry-the-token',
    );
  }
}
