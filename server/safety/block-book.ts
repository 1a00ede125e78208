/** What the monitor writes down about each block and lever, in place of trusting the instruments' own locks. */

import type { Thing } from '../../shared/refusals.ts';
import { NONE } from '../../shared/layout.ts';
import type { Block } from './blocks.ts';
import type { Cause, Danger } from './findings.ts';
import { report, type Watch } from './watch.ts';

export interface BlockRecord {
  /** When Line Clear was last given, and whether that has yet to be used. */
  givenAt: number;
  unused: boolean;
  /** A train is expected, or has been sent, and has not passed the home. */
  awaited: boolean;
  sent: string;
  /** The line must be kept clear to the clearing point. */
  keptClear: boolean;
  /** The train that went in with the token. */
  carrier: string;
  /** Why the instruments can no longer answer for it. That lasts until it is empty and nothing is on its way. */
  doubt?: Cause;
  reported: string[];
  /** Several commands can fall in one tick, so a control has failed only if things stood so before it too. */
  before: Readings;
}

export interface Readings {
  armOff: boolean;
  trainAtHome: boolean;
  clearingFoul: boolean;
  mayPull: boolean;
  tokenOut: boolean;
  warned: boolean;
  shunting: boolean;
}

/** The latest pull of a signal's levers. */
export interface Pull {
  at: number;
  /** Its seal was broken, so that no track locked it. */
  unsealed: boolean;
  /** A train has passed the signal since. */
  used: boolean;
}

export const blankRecord = (): BlockRecord => ({
  givenAt: NONE,
  unused: false,
  awaited: false,
  sent: '',
  keptClear: false,
  carrier: '',
  reported: [],
  before: {
    armOff: false,
    trainAtHome: false,
    clearingFoul: false,
    mayPull: false,
    tokenOut: false,
    warned: false,
    shunting: false,
  },
});

export const recordOf = ({ register }: Watch, { index }: Block): BlockRecord => register.state.blocks[index];

/** Such as "the section to signal B2". */
export const nameOfBlock = ({ ground }: Watch, { home }: Block): string =>
  `the section to signal ${ground.layout.signals[home].id}`;

/** Reports a danger once for as long as the block is in use. */
export function endangerBlock(watch: Watch, block: Block, danger: Danger): void {
  const record = recordOf(watch, block);
  const section: Thing = { kind: 'section', id: block.fitted.id };
  if (record.reported.includes(danger.text)) return;

  record.reported.push(danger.text);
  report(watch, { ...danger, things: [section, ...danger.things] });
}
