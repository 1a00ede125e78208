/** The process that `Apart` starts. It ends when its channel closes. */

import { constants, setPriority } from 'node:os';
import { ImportError } from '../importers/report.ts';
import { JOBS, type Order, type Progress, type Word } from './jobs.ts';
import { Refusal } from './refusal.ts';

const tell = (word: Word) => void process.send?.(word);

async function carryOut({ job, input }: Order): Promise<void> {
  const jobs = JOBS as Record<Order['job'], (input: unknown, progress: Progress) => unknown>;
  let told = 0;

  function progress(done: number): void {
    if (done >= told + 0.01) tell({ progress: (told = done) });
  }

  tell({ begun: true });

  try {
    tell({ outcome: await jobs[job](input, progress) });
  } catch (error) {
    const isMeant = error instanceof Refusal || error instanceof ImportError;

    tell(isMeant ? { refusal: error.message } : { error: error as Error });
  }
}

try {
  setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
} catch {
  // It is below that already, or the system does not allow it.
}

process.on('message', (order: Order) => void carryOut(order));
