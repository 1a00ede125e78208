/** Writes every game's instalments, one transaction at a time. Games that are due together share one wait for the disk. */

import { log } from '../operations/log.ts';
import { writeInstalment, type Instalment } from './instalment.ts';
import type { Leases } from './leases.ts';
import { isPostgres, StoreAway } from './postgres.ts';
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

interface Draft {
  ledger: Ledger;
  instalment: Instalment;
}

export class Scribe {
  private readonly ledgers = new Set<Ledger>();
  private readonly due = new Set<Ledger>();
  private writing: Promise<void> | undefined;
  private readonly failing = new Set<Ledger>();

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
    this.failing.delete(ledger);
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

      await this.writeTogether(batch);
    }
    this.writing = undefined;
  }

  private async writeTogether(batch: Ledger[]): Promise<void> {
    const drafts: Draft[] = [];

    for (const ledger of batch) {
      try {
        drafts.push({ ledger, instalment: ledger.draft() });
      } catch (error) {
        this.settle(ledger, 'failed', error);
      }
    }
    await this.attempt(drafts);
  }

  private async attempt(drafts: Draft[]): Promise<void> {
    let outcomes: Outcome[];

    try {
      outcomes = await this.db.transaction().execute((db) => this.writeEach(db, drafts));
    } catch (error) {
      // On PostgreSQL a game that is not written stands still, so one game's fault must not be everyone's.
      const singly = drafts.length > 1 && isPostgres(this.db) && !(error instanceof StoreAway);

      for (const draft of drafts) {
        if (singly) await this.attempt([draft]);
        else this.settle(draft.ledger, 'failed', error);
      }

      return;
    }

    drafts.forEach(({ ledger }, index) => this.settle(ledger, outcomes[index]));
  }

  private async writeEach(db: Database, drafts: Draft[]): Promise<Outcome[]> {
    const codes = drafts.map(({ ledger }) => ledger.code);
    const held = await this.leases.lock(db, 'game', codes);
    const outcomes: Outcome[] = [];

    for (const { ledger, instalment } of drafts)
      outcomes.push(
        held.includes(ledger.code) && (await writeInstalment(db, instalment)) ? 'written' : 'ousted',
      );

    return outcomes;
  }

  /** The log hears when the first game fails, and when the last is mended. */
  private settle(ledger: Ledger, outcome: Outcome, err?: unknown): void {
    const { failing } = this;

    if (outcome !== 'failed') {
      if (failing.delete(ledger) && failing.size === 0) log.warn('Games are being saved again');
    } else if (this.ledgers.has(ledger)) {
      if (failing.size === 0) log.error({ game: ledger.code, err }, 'Games are not being saved');
      failing.add(ledger);
    }
    ledger.settle(outcome);
  }
}
