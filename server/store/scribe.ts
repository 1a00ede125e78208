/** Writes every game's instalments, one transaction at a time. Games that are due together share one wait for the disk. */

import { log } from '../operations/log.ts';
import { writeInstalment, type Instalment } from './instalment.ts';
import type { Leases } from './leases.ts';
import type { Database } from './tables.ts';

/** `ousted` is final: the game has been deleted, or belongs to another server. */
export type Outcome = 'written' | 'failed' | 'ousted';

export interface Ledger {
  /** Its game's. */
  readonly code: string;
  /** Whether it has enough to be worth writing along with another's. */
  readonly ripe: boolean;
  /** All that is not yet written. `settle` is called once for each, and before the next. */
  draft(): Instalment;
  settle(outcome: Outcome): void;
}

export class Scribe {
  private readonly ledgers = new Set<Ledger>();
  private readonly due = new Set<Ledger>();
  private writing: Promise<void> | undefined;
  private failing = false;

  constructor(
    private readonly db: Database,
    private readonly leases: Leases,
  ) {}

  enrol(ledger: Ledger): void {
    this.ledgers.add(ledger);
  }

  dismiss(ledger: Ledger): void {
    this.ledgers.delete(ledger);
    this.due.delete(ledger);
  }

  /** The draft is asked for no sooner than when the caller's own work is done. */
  write(ledger: Ledger): void {
    this.due.add(ledger);
    this.writing ??= Promise.resolve().then(() => this.writeAllDue());
  }

  async finish(): Promise<void> {
    await this.writing;
  }

  private async writeAllDue(): Promise<void> {
    while (this.due.size > 0) {
      const batch = [...this.ledgers].filter((ledger) => this.due.has(ledger) || ledger.ripe);

      this.due.clear();

      const outcomes = await this.writeTogether(batch);

      batch.forEach((ledger, index) => ledger.settle(outcomes[index]));
    }
    this.writing = undefined;
  }

  private async writeTogether(batch: Ledger[]): Promise<Outcome[]> {
    try {
      const instalments = batch.map((ledger) => ledger.draft());
      const outcomes: Outcome[] = [];

      await this.db.transaction().execute(async (db) => {
        const codes = batch.map(({ code }) => code);
        const held = await this.leases.lock(db, 'game', codes);

        for (const [index, each] of instalments.entries())
          outcomes.push(
            held.includes(codes[index]) && (await writeInstalment(db, each)) ? 'written' : 'ousted',
          );
      });
      if (this.failing) log.warn('Games are being saved again');
      this.failing = false;

      return outcomes;
    } catch (error) {
      if (!this.failing) log.error({ err: error }, 'Games are not being saved');
      this.failing = true;

      return batch.map(() => 'failed');
    }
  }
}
