/** The monitor's round of the mechanical boxes. */

import type { RailwayEvent } from '../../shared/events.ts';
import { NONE } from '../../shared/layout.ts';
import { isClosed } from './blocks.ts';
import { judgeClearingPoint } from './clearing-point.ts';
import { noteLineClear, noteNeedle, noteRelease, readInstrument } from './instruments.ts';
import { judgeArm, judgeBolt, notePull } from './levers.ts';
import { judgeSection } from './sections.ts';
import type { Watch } from './watch.ts';

/** Whether the override was a release of an instrument or a lever. */
export function noteSeal(watch: Watch, { things }: RailwayEvent): boolean {
  const { railway, register, blocks } = watch;
  const { layout, wiring } = railway;
  const idOf = (kind: string) => things.find((thing) => thing.kind === kind)?.id;

  if (idOf('lever') !== undefined) {
    const route = railway.tables.routes.findIndex(({ id }) => id === idOf('route'));
    const lever = wiring.frames.routeLever[route];

    if (!register.state.unsealed.includes(lever)) register.state.unsealed.push(lever);
    return true;
  }

  const block = blocks.find(
    ({ fitted, home }) =>
      fitted.id === idOf('section') && layout.boxes[layout.signals[home].box].id === idOf('box'),
  );
  if (block) noteRelease(watch, block);

  return block !== undefined;
}

/** What the signalmen did in this tick, before any train moved. */
export function noteFrames(watch: Watch): void {
  for (const block of watch.blocks) noteLineClear(watch, block);
  for (const signal of watch.ground.geography.arms) notePull(watch, signal);

  for (const { sectionSignals } of watch.blocks)
    for (const signal of sectionSignals)
      if (!watch.ground.layout.signals[signal].semaphore) notePull(watch, signal);
}

export function judgeFrames(watch: Watch): void {
  const { railway, ground, register, blocks } = watch;

  for (const authority of register.state.authorities)
    if (ground.layout.signals[authority.signal]?.semaphore) judgeArm(watch, authority);

  railway.wiring.frames.lockLever.forEach((lever, points) => {
    if (lever !== NONE) judgeBolt(watch, points);
  });

  for (const block of blocks) {
    if (!isClosed(railway, block.home)) {
      noteNeedle(watch, block);
      judgeSection(watch, block);
      judgeClearingPoint(watch, block);
    }
  }
  for (const block of blocks) readInstrument(watch, block);
}
