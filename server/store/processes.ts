/** The processes that share a PostgreSQL store. Every time here is by the database's clock, so theirs need not agree. */

import { sql } from 'kysely';
import type { Database } from './tables.ts';

/** A process that has not reported for this long is dead, and its leases may be taken. */
export const LEASE_MS = 6000;
/** A page that a dead process served may still be open, and its origin must still be known. */
const REMEMBERED_MS = 24 * 60 * 60 * 1000;

export const NOW = sql<number>`(extract(epoch from clock_timestamp()) * 1000)::double precision`;

export interface Process {
  id: string;
  /** The host and port at which the others reach it. */
  address: string;
  /** What they must show it, to speak for a client. */
  pass: string;
}

export class Processes {
  constructor(private readonly db: Database) {}

  /** This renews all its leases at once. */
  async report(process: Process): Promise<void> {
    const expires_at = sql<number>`${NOW} + ${LEASE_MS}`;

    await this.db
      .insertInto('processes')
      .values({ ...process, expires_at })
      .onConflict((conflict) => conflict.column('id').doUpdateSet({ ...process, expires_at }))
      .execute();
  }

  list(): Promise<(Process & { alive: boolean })[]> {
    return this.db
      .selectFrom('processes')
      .select(['id', 'address', 'pass', sql<boolean>`expires_at > ${NOW}`.as('alive')])
      .orderBy('address')
      .execute();
  }

  /** Its leases are free at once. */
  async leave(id: string): Promise<void> {
    await this.db.updateTable('processes').set({ expires_at: NOW }).where('id', '=', id).execute();
    await this.db.deleteFrom('leases').where('process', '=', id).execute();
  }

  /** Their leases go with them. */
  async forgetLongDead(): Promise<void> {
    await this.db
      .deleteFrom('processes')
      .where('expires_at', '<', sql<number>`${NOW} - ${REMEMBERED_MS}`)
      .execute();
  }
}
