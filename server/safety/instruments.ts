/**
 * Holds each instrument to the controls that the map says it has: when Line Clear may be given, and what it frees.
 * Where a control is not fitted, the same act is the signalman's breach of rule, which the railway notes.
 */

import { isOff } from '../../shared/aspects.ts';
import { otherEnd, sectionOf, type BlockControl } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import { signalThing } from '../railway/names.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { endangerBlock, nameOfBlock, recordOf, type Readings } from './block-book.ts';
import { controlling, isClosed, joinedTo, type Block } from './blocks.ts';
import { foulOfClearingPoint } from './clearing-point.ts';
import { branchesFrom } from './geography.ts';
import type { Watch } from './watch.ts';
import { endsMainMove, walk } from './ways.ts';

function failed(watch: Watch, block: Block, control: BlockControl, text: string): void {
  if (block.fitted.controls.includes(control))
    endangerBlock(watch, block, { kind: 'block', text, things: [] });
}

/** The block that a signal leads into as the blades lie, if it is a section signal. */
function blockBeyond({ railway, ground, blocks }: Watch, signal: number): Block | undefined {
  const { layout } = ground;
  const { steps } = walk(ground, branchesFrom(layout, layout.signals[signal].course), endsMainMove);
  const exit = layout.signalAt[steps.at(-1)?.course ?? NONE];
  const block = blocks.find(({ home, sectionSignals }) => home === exit && sectionSignals.includes(signal));

  return block && controlling(railway, block);
}

function hasTrainAtHome({ ground }: Watch, { berth }: Block): boolean {
  const segments = ground.layout.tracks[berth]?.segments ?? [];

  return segments.some((it) => ground.trainsOn(it * 2).length > 0 && !ground.blindness(it * 2));
}

function mayPull({ railway, blocks }: Watch, block: Block, unused: boolean): boolean {
  const { sections } = railway.state;
  const { token, tokenAt } = sections[sectionOf(block.end)];
  const hasToken = block.fitted.working !== 'token' || (token !== 'in' && tokenAt === otherEnd(block.end));

  return (
    unused && hasToken && !joinedTo(railway, blocks, block).some(({ end }) => sections[sectionOf(end)].dead)
  );
}

function read(watch: Watch, block: Block): Readings {
  const { state } = watch.railway;
  const { inForce } = state.blocks[block.end];

  return {
    armOff: isOff(state.signals[block.home].aspect) || state.signals[block.distant]?.aspect === 'green',
    trainAtHome: hasTrainAtHome(watch, block),
    clearingFoul: foulOfClearingPoint(watch, block) !== undefined,
    mayPull: mayPull(watch, block, recordOf(watch, block).unused),
    tokenOut: state.sections[sectionOf(block.end)].token !== 'in',
    warned: inForce.includes('under-warning'),
    shunting: inForce.includes('shunt-ahead'),
  };
}

/** Line Clear can be taken off and given again within one tick, so it is known by its time and not by the needle. */
export function noteLineClear(watch: Watch, block: Block): void {
  const { tables, state } = watch.railway;
  const record = recordOf(watch, block);
  const { phase, setAt } = state.routes[tables.sectionEnds[block.end].acceptance];

  if (state.blocks[block.end].releaseAt !== NEVER) noteRelease(watch, block);
  if (phase === 'free' || setAt === record.givenAt) return;

  const { before } = record;
  const now = read(watch, block);
  const given = `Line Clear was given for ${nameOfBlock(watch, block)}`;
  const warned = before.warned || now.warned;

  if (before.armOff && now.armOff)
    failed(watch, block, 'home-normal', `${given} with the home or distant off`);
  if (before.trainAtHome && now.trainAtHome)
    failed(watch, block, 'berth-track', `${given} with a train at the home`);
  if (record.awaited)
    failed(watch, block, 'sequential', `${given} with no train proved through since the last`);
  if (before.clearingFoul && now.clearingFoul && !warned)
    failed(watch, block, 'clearing-point', `${given} with ${foulOfClearingPoint(watch, block)!.text}`);

  record.givenAt = setAt;
  record.unused = true;
  record.awaited ||= !block.single;
  record.keptClear = !warned && !now.clearingFoul && block.fitted.controls.includes('clearing-point');
}

export function noteRelease(watch: Watch, block: Block): void {
  Object.assign(recordOf(watch, block), { awaited: false, keptClear: false, doubt: 'sealed-release' });
}

/** For a lever that has just been pulled. A closed box's signals are off with no Line Clear. */
export function judgePull(watch: Watch, signal: number): void {
  const { railway, ground } = watch;
  const block = isClosed(railway, signal) ? undefined : blockBeyond(watch, signal);
  if (!block) return;

  const record = recordOf(watch, block);
  const isFresh = record.givenAt === ground.tick;
  const { id } = signalThing(railway, signal);

  if (!record.before.mayPull && !isFresh && !mayPull(watch, block, record.unused)) {
    const spent = railway.state.blocks[block.end].handle === 'line-clear' && !record.unused;
    const lacking = block.fitted.working === 'token' ? 'no token' : 'no Line Clear';

    failed(
      watch,
      block,
      'line-clear',
      `signal ${id} was pulled ${spent ? 'twice on one Line Clear' : `with ${lacking}`}`,
    );
  }

  // The pull may have been on the old Line Clear, and a new one given after it.
  record.unused = isFresh && record.before.mayPull;
}

/** As a train's head passes an arm. */
export function notePassing(watch: Watch, train: Train, signal: number): void {
  const { railway, register, blocks } = watch;
  const pull = register.state.pulls[signal];
  if (train.loose || isClosed(railway, signal)) return;

  const left = blocks.find(({ home }) => home === signal);
  const entered = blockBeyond(watch, signal);

  if (pull) pull.used = true;
  if (left) Object.assign(recordOf(watch, left), { awaited: false, sent: '', keptClear: false });
  if (!entered) return;

  const record = recordOf(watch, entered);
  const { carrier } = railway.state.sections[sectionOf(entered.end)];

  if (record.before.shunting) {
    record.doubt ??= 'shunt-ahead';
    record.keptClear = false;
    return;
  }

  Object.assign(record, { awaited: true, unused: false, sent: train.id });
  if (carrier === train.id) record.carrier = carrier;
}

/** A Line Clear is gone once the needle has left it. */
export function noteNeedle(watch: Watch, block: Block): void {
  const record = recordOf(watch, block);
  const forced =
    !block.single && block.fitted.controls.includes('berth-track') && hasTrainAtHome(watch, block);

  if (forced || watch.railway.state.blocks[block.end].handle !== 'line-clear') record.unused = false;
}

/** After all else in a tick. */
export function readInstrument(watch: Watch, block: Block): void {
  recordOf(watch, block).before = read(watch, block);
}
