/** One look round a mechanical box, and the duties that it turns up. */

import type { FrameCommand, SectionCommand, SignallerCommand } from '../../../shared/commands.ts';
import type { Lie } from '../../../shared/layout.ts';
import { farEnd, nameAt, sectionAt } from '../../railway/boxes/sections.ts';
import type { Railway } from '../../railway/railway.ts';
import type { Survey } from '../survey.ts';

/** Something to do, in words that a learner can follow. With no command, it is something to wait for. */
export interface Duty {
  text: string;
  command?: SignallerCommand;
}

export type Duties = Generator<Duty, void, undefined>;

type Without<T, Key extends string> = T extends unknown ? Omit<T, Key> : never;

export class Shift {
  readonly ends: number[];
  /** The points that a more pressing duty has a use for, and how. */
  readonly reserved = new Map<number, Lie>();
  /** The levers that one is waiting to pull a signal behind. */
  readonly needed = new Set<number>();

  constructor(
    readonly railway: Railway,
    readonly survey: Survey,
    readonly box: number,
  ) {
    this.ends = railway.wiring.frames.endsOf[box];
  }

  atFrame(text: string, command: Without<FrameCommand, 'box'>): Duty {
    return { text, command: { ...command, box: this.railway.layout.boxes[this.box].id } };
  }

  atShelf(end: number, text: string, command: Without<SectionCommand, 'section'>): Duty {
    return this.atFrame(text, { ...command, section: sectionAt(this.railway, end).id });
  }

  /** The name of the box at the other end. */
  neighbour(end: number): string {
    return nameAt(this.railway, farEnd(this.railway, end));
  }
}
