/** All that changes in the mechanical boxes. Times are ticks. */

import type { BellCode } from '../../../shared/bell-codes.ts';
import type { Needle } from '../../../shared/frames.ts';
import type { RegisterEntry } from '../../../shared/observed.ts';

/** A points or signal lever lies as its points are called or its route is set, so only the others say `reversed`. */
export interface LeverState {
  reversed: boolean;
  collar: boolean;
  /** Its seal is broken, for one pull. */
  released: boolean;
}

/** The line towards one end of a section: what its instrument knows, and what its signalmen have agreed. */
export interface BlockState {
  /** A token or tokenless instrument turns this by itself. */
  handle: Needle;
  /** The berth track has thrown the needle over, and the handle has not moved since. */
  forced: boolean;
  /** This Line Clear has had its one pull. */
  spent: boolean;
  /** A train has passed the section signal; has since passed the home; and was this one. */
  sent: boolean;
  arriving: boolean;
  train: string;
  /** No train has been proved through since the last Line Clear. */
  unproved: boolean;
  releaseAt: number;
  trainWaiting: boolean;
  /** The tapper is held down for a token, or the tokenless switch stands at Accept. */
  accepting: boolean;

  stage: 'none' | 'accepted' | 'entered';
  /** How the train was described. */
  offered: BellCode | '';
  /** The codes about this line that have yet to be lifted. */
  inForce: BellCode[];
}

/** One end's tapper, and the latest code that it sent. */
export interface TapperState {
  codes: number;
  /** Milliseconds after the first beat, which came at `origin` by the sender's clock. */
  beats: number[];
  origin: number;
  byHand: boolean;
  rungAt: number;
  /** When the code in progress will be taken as finished, or NEVER. */
  endsAt: number;
  understood: BellCode | 'unclear' | '';
  /** The code that waits to be repeated, and when it ended. */
  unanswered: BellCode | '';
  sentAt: number;
  /** Until then the far box is listening, its attention having been called. */
  attentionUntil: number;
  /** The far box has asked about this code on the telephone. */
  queried: boolean;
}

export interface SectionState {
  token: 'in' | 'in-hand' | 'held-out' | 'carried';
  /** The end that has the token or last had it, and the train that carries it. */
  tokenAt: number;
  carrier: string;
  dead: boolean;
  wireCut: boolean;
}

export interface BoxState {
  switchedOut: boolean;
  register: (RegisterEntry & { serial: number })[];
}

export interface FramesState {
  levers: LeverState[];
  /** Both by section end. */
  blocks: BlockState[];
  tappers: TapperState[];
  sections: SectionState[];
  boxes: BoxState[];
  /** How many lines have been written in all the registers. */
  registered: number;
}
