/** Counts what was really done in the mechanical boxes, to show how much of them random play has reached. */

import type { Command } from '../../shared/commands.ts';
import { sectionOf } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import type { Railway } from '../railway/railway.ts';
import type { Order } from '../railway/tick.ts';

export const noBlockWork = () => ({
  // Trains that came through a section and past its home, by how the section is worked.
  absolute: 0,
  rotary: 0,
  token: 0,
  tokenless: 0,

  levers: 0,
  codes: 0,
  acceptances: 0,
  tokens: 0,
  releases: 0,
  closings: 0,
  breaches: 0,
});

export type BlockWork = ReturnType<typeof noBlockWork>;

function headingFor(command: Command): keyof BlockWork | undefined {
  if (command.kind === 'lever') return 'levers';
  if (command.kind === 'release-block' || command.kind === 'release-lever') return 'releases';
  if (command.kind === 'token' && command.action === 'withdraw') return 'tokens';

  return command.kind === 'block-switch' && command.out ? 'closings' : undefined;
}

/** What to tell of the command's verdict, so that it is counted only if it was not refused. */
export function countCommand(work: BlockWork, command: Command): Order['answer'] {
  const heading = headingFor(command);

  return heading && ((refusal) => void (work[heading] += refusal ? 0 : 1));
}

export function countBlockWork(work: BlockWork, { tables, state, wiring, changed, events }: Railway): void {
  for (const { kind } of events) {
    if (kind === 'bell') work.codes++;
    if (kind === 'breach') work.breaches++;
  }
  for (const { acceptance } of tables.sectionEnds)
    if (acceptance !== NONE && state.routes[acceptance].setAt === state.tick) work.acceptances++;

  for (let at = 0; at < changed.signals.size; at++) {
    const signal = changed.signals.at(at);
    const end = wiring.frames.blockOfHome[signal];

    if (end !== NONE && state.signals[signal].passedAt === state.tick)
      work[tables.sections[sectionOf(end)].working]++;
  }
}
