/** The three-position and rotary instruments of a double line, and the release that every instrument has. */

import { isSingleLine, type Needle } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { boxThing, headcodeOf, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { giveLineClear } from './line-clear.ts';
import { noteBreach, writeUp } from './register.ts';
import { boxAt, enforces, farEnd, nameAt, sectionAt, sectionThing, trainIn } from './sections.ts';

/** Slow on purpose, to give the signalman time to think. */
const WINDING_DOWN = seconds(60);

export function handleIsLocked(railway: Railway, end: number): boolean {
  const { handle, unproved } = railway.state.blocks[end];

  return (
    sectionAt(railway, end).working === 'rotary' &&
    enforces(railway, end, 'sequential') &&
    unproved &&
    handle !== 'normal'
  );
}

export function peg(railway: Railway, end: number, to: Needle): Refusal | undefined {
  const block = railway.state.blocks[end];
  const { working } = sectionAt(railway, end);
  const thing = sectionThing(railway, end);

  if (isSingleLine(working) || railway.tables.sectionEnds[end].line === NONE)
    return refusal('not-fitted', 'This instrument has no handle.', thing);
  if (to === block.handle) return undefined;

  if (to === 'line-clear') {
    return working === 'rotary' && block.handle !== 'normal'
      ? refusal('block-locked', 'The handle turns only one way: to Normal next.', thing)
      : giveLineClear(railway, end);
  }
  if (to === 'normal' && handleIsLocked(railway, end)) {
    const text = 'The handle is locked until the train has worked the treadle, or the seal is broken.';
    return refusal('block-locked', text, thing);
  }

  if (to === 'normal') restoreInstrument(railway, end);
  else block.handle = to;
  if (to === 'normal' && block.stage === 'entered') block.stage = 'none';

  return undefined;
}

export function restoreInstrument(railway: Railway, end: number): void {
  const block = railway.state.blocks[end];

  noteTrainForgotten(railway, end, 'put the instrument to Normal');
  Object.assign(block, { handle: 'normal', forced: false, spent: false });
}

export function noteTrainForgotten(railway: Railway, end: number, did: string): void {
  const train = trainIn(railway, end);
  if (!train) return;

  const what = `${did} with ${headcodeOf(railway, train)} still in the section`;

  noteBreach(railway, boxAt(railway, end), 'clear-back-when-whole', what, trainThing(train));
}

export function releaseBlock(railway: Railway, end: number): Refusal | undefined {
  const { state } = railway;
  const block = state.blocks[end];
  const thing = sectionThing(railway, end);
  const winds = sectionAt(railway, end).working === 'absolute';

  if (!block.unproved)
    return refusal('block-locked', 'Nothing is locked, so there is nothing to release.', thing);
  if (block.releaseAt !== NEVER)
    return refusal('block-locked', 'The release is already running down.', thing);

  const release = winds ? 'wind-down release' : 'sealed release';
  const text = `${nameAt(railway, end)} used the ${release} of the line from ${nameAt(railway, farEnd(railway, end))}.`;

  block.releaseAt = state.tick + (winds ? WINDING_DOWN : 0);
  railway.report('override', text, [thing, boxThing(railway, boxAt(railway, end))]);
  writeUp(railway, boxAt(railway, end), {
    end,
    remark: winds ? 'Wind-down release used' : 'Sealed release used',
  });
  noteTrainForgotten(railway, end, `used the ${release}`);

  return undefined;
}
