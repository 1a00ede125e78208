/** The block sections, as the track shows them: wherever a signal of one box leads to another's, and either is an arm. */

import { opposite, segmentOf, trackOf } from '../../shared/courses.ts';
import { isSingleLine, sectionOf, type BlockSection } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import type { Railway } from '../railway/railway.ts';
import { geographyOf, isStop, keepsBlock, signalEnding } from './geography.ts';

/** The line by which trains come to one home signal. */
export interface Block {
  index: number;
  home: number;
  /** The last distant before the home, and the track at it. Either may be NONE. */
  distant: number;
  berth: number;
  sectionSignals: number[];
  /** The plain line up to the home, beyond the last points and the home for trains coming the other way. */
  courses: number[];
  /** On a single line, the block for the other direction. */
  opposing: Block | undefined;
  /** The block that leads on from the same box, to which this one is joined while that is switched out. */
  onward: Block | undefined;

  /** Which instrument works it, and what the map says is fitted. */
  end: number;
  fitted: BlockSection;
  single: boolean;
}

export function surveyBlocks({ layout, tables }: Railway, sections: BlockSection[]): Block[] {
  const blocks: Block[] = [];

  geographyOf(layout).ways.forEach((ways, signal) => {
    const from = layout.signals[signal];

    for (const way of ways) {
      const home = layout.signalAt[way.at(-1)!.course];
      const to = layout.signals[home];
      const end = tables.sectionEnds.findIndex((it) => it.home === home);
      if (end === NONE || !keepsBlock(layout, from, to)) continue;

      const first = way.findLastIndex(
        ({ points, course }) => points !== NONE || isStop(signalEnding(layout, opposite(course))),
      );
      const courses = way.slice(Math.max(0, first)).map(({ course }) => course);
      const distant = courses.findLast((course) => signalEnding(layout, course)?.type === 'distant');
      const fitted = sections[sectionOf(end)];
      const known = blocks.find((it) => it.home === home);

      if (known) {
        if (!known.sectionSignals.includes(signal)) known.sectionSignals.push(signal);
        if (courses.length < known.courses.length) known.courses = courses;
        continue;
      }

      blocks.push({
        index: blocks.length,
        home,
        distant: layout.signalAt[distant ?? NONE] ?? NONE,
        berth: trackOf(layout, to.course),
        sectionSignals: [signal],
        courses,
        opposing: undefined,
        onward: undefined,
        end,
        fitted,
        single: isSingleLine(fitted.working),
      });
    }
  });

  for (const block of blocks) {
    const { box, facing } = layout.signals[block.home];
    const segment = segmentOf(block.courses.at(-1)!);
    const leavesBox = (signal: number) =>
      layout.signals[signal].box === box && layout.signals[signal].facing === facing;

    block.opposing = blocks.find(
      (it) => it !== block && it.courses.some((own) => segmentOf(own) === segment),
    );
    block.onward = blocks.find((it) => it.sectionSignals.some(leavesBox));
  }

  return blocks;
}

export const isClosed = ({ layout, state }: Railway, signal: number): boolean =>
  state.boxes[layout.signals[signal].box].switchedOut;

/** The block whose instrument answers for this one: its own, or that of the first open box beyond. */
export const controlling = (railway: Railway, block: Block): Block =>
  block.onward && isClosed(railway, block.home) ? controlling(railway, block.onward) : block;

/** A block, and then those of any closed boxes in rear of it. */
export function joinedTo(railway: Railway, blocks: Block[], block: Block): Block[] {
  if (!isClosed(railway, block.sectionSignals[0])) return [block];

  const rear = blocks.find(({ onward }) => onward === block);

  return rear ? [block, ...joinedTo(railway, blocks, rear)] : [block];
}
