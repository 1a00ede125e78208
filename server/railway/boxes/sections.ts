/** What can be read off a block section: who is at the other end, what the needle shows, and what is on the line. */

import type { BellCode } from '../../../shared/bell-codes.ts';
import { segmentOf } from '../../../shared/courses.ts';
import {
  isSingleLine,
  otherEnd,
  sectionOf,
  type BlockControl,
  type BlockSection,
  type Needle,
} from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Thing } from '../../../shared/refusals.ts';
import { isOccupied } from '../interlocking/route-state.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import type { SectionState } from './state.ts';

export const sectionAt = ({ tables }: Railway, end: number): BlockSection => tables.sections[sectionOf(end)];
export const equipmentAt = ({ state }: Railway, end: number): SectionState => state.sections[sectionOf(end)];
export const boxAt = ({ tables }: Railway, end: number): number => tables.sectionEnds[end].box;
export const nameAt = (railway: Railway, end: number): string =>
  railway.layout.boxes[boxAt(railway, end)].name;

export const sectionThing = (railway: Railway, end: number): Thing => ({
  kind: 'section',
  id: sectionAt(railway, end).id,
});

export const enforces = (railway: Railway, end: number, control: BlockControl): boolean =>
  sectionAt(railway, end).controls.includes(control);

const isClosed = (railway: Railway, end: number): boolean =>
  railway.state.boxes[boxAt(railway, end)].switchedOut;

/** The end whose signalman answers for a block: its own, or the first open box beyond. */
export function controllingEnd(railway: Railway, block: number): number {
  let end = block;
  while (isClosed(railway, end)) end = otherEnd(railway.tables.sectionEnds[end].through);

  return end;
}

export const farEnd = (railway: Railway, end: number): number => controllingEnd(railway, otherEnd(end));

/** The blocks that an end answers for: its own, and then those of any closed boxes in rear. */
export function blocksOf(railway: Railway, end: number): number[] {
  const blocks = [end];

  for (let rear = otherEnd(end); isClosed(railway, rear); rear = otherEnd(blocks.at(-1)!))
    blocks.push(railway.tables.sectionEnds[rear].through);

  return blocks;
}

export const isDead = (railway: Railway, end: number): boolean =>
  blocksOf(railway, end).some((block) => equipmentAt(railway, block).dead);

export const wireIsCut = (railway: Railway, end: number): boolean =>
  blocksOf(railway, end).some((block) => equipmentAt(railway, block).wireCut);

export const isInForce = ({ state }: Railway, end: number, codes: readonly BellCode[]): boolean =>
  state.blocks[end].inForce.some((code) => codes.includes(code));

export function berthHoldsNeedle(railway: Railway, end: number): boolean {
  return (
    enforces(railway, end, 'berth-track') &&
    !isSingleLine(sectionAt(railway, end).working) &&
    isOccupied(railway.state, railway.tables.sectionEnds[end].berth)
  );
}

/** For trains coming to this end. The repeater in rear shows the same. */
export function needleOf(railway: Railway, end: number): Needle {
  const { handle, forced } = railway.state.blocks[end];
  if (isDead(railway, end))
    return sectionAt(railway, end).working === 'tokenless' ? 'train-on-line' : 'normal';

  return forced || berthHoldsNeedle(railway, end) ? 'train-on-line' : handle;
}

/** Whether the box in rear holds a Line Clear, or a token, that it has not yet used. */
export function hasLineClear(railway: Railway, end: number): boolean {
  const { token, tokenAt } = equipmentAt(railway, end);
  const drawn = sectionAt(railway, end).working !== 'token' || (token !== 'in' && tokenAt === otherEnd(end));

  return drawn && needleOf(railway, end) === 'line-clear' && !railway.state.blocks[end].spent;
}

/** A route into the block on which a train may yet come, or NONE. */
export function routeInto(railway: Railway, end: number): number {
  const { wiring, state } = railway;
  const isLive = (route: number) => {
    const { phase, used } = state.routes[route];
    return (phase === 'set' || phase === 'timing') && !used;
  };

  return wiring.frames.routesInto[blocksOf(railway, end).at(-1)!].find(isLive) ?? NONE;
}

export const trainsOver = ({ trainsOn }: Railway, courses: readonly number[]): Train[] =>
  courses.flatMap((course) => trainsOn[segmentOf(course)]);

/** The truth, which a signalman has only from the tail lamp and his register: what is in the block, or entering it. */
export function trainIn(railway: Railway, end: number): Train | undefined {
  const { tables, state, trainById } = railway;
  const { sent, arriving, train } = state.blocks[end];
  const [onTheLine] = blocksOf(railway, end).flatMap((block) =>
    trainsOver(railway, tables.sectionEnds[block].courses),
  );

  return onTheLine ?? (sent && !arriving ? trainById.get(train) : undefined);
}
