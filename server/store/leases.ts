/**
 * Which process owns each game and class that is in use. Whatever writes to one first locks its lease, in the same
 * transaction. So a lease cannot change hands under a write, and a process that has lost one can write nothing.
 */

import { sql } from 'kysely';
import { lockSweeping } from './postgres.ts';
import { NOW, type Process } from './processes.ts';
import type { Database } from './tables.ts';

/** The games of a dead process are kept from the sweep for this long, so that their players can come back to them. */
const AWAITED_MS = 10 * 60_000;

export interface Lease {
  kind: 'game' | 'class';
  code: string;
}

/** Another process owns it now. */
export class LeaseLost extends Error {
  constructor() {
    super('That is moving to another server. Try again in a moment.');
  }
}

export class Leases {
  /** The ID of this process. Until it has one, as with SQLite, the store is its alone and nothing is leased. */
  holder: string | undefined;

  constructor(private readonly db: Database) {}

  /** The lease that settles where a game runs, which for a copy is its class's. Undefined if there is no such game. */
  async governing(by: 'code' | 'recording', value: string): Promise<Lease | undefined> {
    const game = await this.db
      .selectFrom('games')
      .leftJoin('copies', 'copies.recording', 'games.recording')
      .select(['code', 'class'])
      .where(`games.${by}`, '=', value)
      .executeTakeFirst();

    return game && (game.class ? { kind: 'class', code: game.class } : { kind: 'game', code: game.code });
  }

  async ofClass(code: string): Promise<Lease | undefined> {
    const found = await this.db.selectFrom('classes').select('code').where('code', '=', code).execute();

    return found.length > 0 ? { kind: 'class', code } : undefined;
  }

  async ownerOf({ kind, code }: Lease): Promise<(Process & { alive: boolean }) | undefined> {
    return this.db
      .selectFrom('leases')
      .innerJoin('processes', 'processes.id', 'leases.process')
      .select(['id', 'address', 'pass', sql<boolean>`expires_at > ${NOW}`.as('alive')])
      .where('kind', '=', kind)
      .where('code', '=', code)
      .executeTakeFirst();
  }

  /** False if another has it. With `fromTheDead`, one whose time has run out does not count. */
  take({ kind, code }: Lease, fromTheDead: boolean): Promise<boolean> {
    const process = this.holder!;

    return this.db.transaction().execute(async (db) => {
      await lockSweeping(db, 'lease');

      const dead = db.selectFrom('processes').select('id').where('expires_at', '<=', NOW);
      const { numInsertedOrUpdatedRows } = await db
        .insertInto('leases')
        .values({ kind, code, process })
        .onConflict((conflict) =>
          conflict
            .columns(['kind', 'code'])
            .doUpdateSet({ process })
            .where((where) =>
              where.or([
                where('leases.process', '=', process),
                ...(fromTheDead ? [where('leases.process', 'in', dead)] : []),
              ]),
            ),
        )
        .executeTakeFirstOrThrow();

      return numInsertedOrUpdatedRows === 1n;
    });
  }

  async giveUp({ kind, code }: Lease): Promise<void> {
    await this.db
      .deleteFrom('leases')
      .where('process', '=', this.holder!)
      .where('kind', '=', kind)
      .where('code', '=', code)
      .execute();
  }

  held(): Promise<Lease[]> {
    return this.db
      .selectFrom('leases')
      .select(['kind', 'code'])
      .where('process', '=', this.holder!)
      .execute();
  }

  /** Those of these that this process may write to. They stay its own until the transaction ends. */
  async lock(transaction: Database, kind: Lease['kind'], codes: string[]): Promise<string[]> {
    if (this.holder === undefined || codes.length === 0) return codes;

    const rows = await transaction
      .selectFrom('leases')
      .select('code')
      .where('kind', '=', kind)
      .where('code', 'in', codes)
      .where('process', '=', this.holder)
      .forShare()
      .execute();

    return rows.map(({ code }) => code);
  }

  /** The recordings of the games that other processes have in memory, or are loading. */
  async inPlay(transaction: Database): Promise<string[]> {
    if (this.holder === undefined) return [];

    const rows = await transaction
      .selectFrom('leases')
      .innerJoin('games', 'games.code', 'leases.code')
      .innerJoin('processes', 'processes.id', 'leases.process')
      .select('recording')
      .where('kind', '=', 'game')
      .where('process', '!=', this.holder)
      .where('expires_at', '>', sql<number>`${NOW} - ${AWAITED_MS}`)
      .execute();

    return rows.map(({ recording }) => recording);
  }
}
