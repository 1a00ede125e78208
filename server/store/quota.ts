/** Keeps the store within its size, by deleting what has gone longest untouched. */

import { sql } from 'kysely';
import { deleteClasses } from './classes.ts';
import type { Leases } from './leases.ts';
import { lockSweeping } from './postgres.ts';
import { ROW_BYTES, type Database } from './tables.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Uploads may take this much of the quota, so that they cannot push out everyone's games. */
const UPLOADS_SHARE = 1 / 4;
/** Classes and their results are small, so they have a share of their own, and are kept for longer. */
const CLASSES_SHARE = 1 / 10;
const CLASSES_KEPT_DAYS = 365;
const DELETED_AT_ONCE = 100;

/** Values of the column `uploaded`. */
const UPLOADS = [1];
const EVERYTHING = [0, 1];

export interface Limits {
  bytes: number;
  /** How long anything is kept after it was last added to. */
  days: number;
}

export class Quota {
  constructor(
    private readonly db: Database,
    readonly limits: Limits,
    private readonly leases: Leases,
  ) {}

  get uploadBytes(): number {
    return Math.floor(this.limits.bytes * UPLOADS_SHARE);
  }

  /**
   * Deletes what is too old, and then the oldest until the rest fits, with room for an upload of `coming` bytes.
   * The recordings of games in play, `here` or in any other process, stay, so it resolves to false if they alone are
   * too much.
   */
  sweep(here: () => string[], coming = 0): Promise<boolean> {
    const { days } = this.limits;

    return this.db.transaction().execute(async (db) => {
      await lockSweeping(db, 'sweep');

      // Asked only now: from here on no game can be resumed until the sweep is over.
      const inPlay = [...new Set([...here(), ...(await this.leases.inPlay(db))])];
      // SQL has no empty list.
      const kept = ['', ...inPlay];
      const bytes = this.limits.bytes - (await trimClasses(db, this.limits, kept));

      await db
        .deleteFrom('recordings')
        .where('saved_at', '<', Date.now() - days * DAY_MS)
        .where('id', 'not in', kept)
        .execute();

      if ((await bytesOf(db, 'id', kept)) > bytes) {
        for (const recording of inPlay) await forgetPast(db, recording);
      }

      // Nothing is deleted for the sake of an upload that would still not fit.
      if (coming > 0 && (await bytesOf(db, 'id', kept)) + coming > bytes) return false;

      await trim(db, UPLOADS, this.uploadBytes - coming, kept);

      return trim(db, EVERYTHING, bytes - coming, kept);
    });
  }
}

async function bytesOf(db: Database, column: 'id' | 'uploaded', values: (string | number)[]) {
  const { bytes } = await db
    .selectFrom('recordings')
    .select(({ fn }) => fn.sum('stored_bytes').as('bytes'))
    .where(column, 'in', values)
    .executeTakeFirstOrThrow();

  return Number(bytes);
}

/** Resolves to the bytes that those left take. A class that nobody has joined goes first, and one in play never. */
async function trimClasses(db: Database, { bytes, days }: Limits, kept: string[]): Promise<number> {
  const oldest = Date.now() - Math.max(days, CLASSES_KEPT_DAYS) * DAY_MS;
  const classes = await db
    .selectFrom('classes')
    .select((query) => {
      const copies = query.selectFrom('copies').select('team').whereRef('class', '=', 'classes.code');

      return [
        'code',
        'stored_bytes',
        'used_at',
        query.exists(copies).as('joined'),
        query.exists(copies.where('recording', 'in', kept)).as('in_play'),
      ];
    })
    .orderBy('joined')
    .orderBy('used_at')
    .execute();
  let total = classes.reduce((sum, { stored_bytes }) => sum + stored_bytes, 0);

  for (const { code, stored_bytes, used_at, in_play } of classes) {
    if (in_play || (total <= bytes * CLASSES_SHARE && used_at >= oldest)) continue;

    await deleteClasses(db, [code]);
    total -= stored_bytes;
  }

  return total;
}

/** Drops the part of a save that only taking over needs. The game can still be resumed, and its recording is whole. */
async function forgetPast(db: Database, recording: string): Promise<void> {
  const latest = db
    .selectFrom('snapshots')
    .select(({ fn }) => fn.max('tick').as('tick'))
    .where('recording', '=', recording);
  let freed = 0;

  for (const table of ['turns', 'snapshots'] as const) {
    const rows = await db
      .deleteFrom(table)
      .where('recording', '=', recording)
      .where('tick', '<', latest)
      .returning(sql<number>`length(data)`.as('bytes'))
      .execute();

    for (const { bytes } of rows) freed += ROW_BYTES + bytes;
  }

  await db
    .updateTable('recordings')
    .set((column) => ({ stored_bytes: column('stored_bytes', '-', freed) }))
    .where('id', '=', recording)
    .execute();
}

async function trim(db: Database, uploaded: number[], mostBytes: number, kept: string[]): Promise<boolean> {
  const oldest = db
    .selectFrom('recordings')
    .select(['id', 'stored_bytes'])
    .where('uploaded', 'in', uploaded)
    .where('id', 'not in', kept)
    .orderBy('saved_at')
    .limit(DELETED_AT_ONCE);
  let excess = (await bytesOf(db, 'uploaded', uploaded)) - mostBytes;

  while (excess > 0) {
    const doomed: string[] = [];

    for (const { id, stored_bytes } of await oldest.execute()) {
      if (excess > 0) doomed.push(id);
      excess -= stored_bytes;
    }
    if (doomed.length === 0) return false;

    await db.deleteFrom('recordings').where('id', 'in', doomed).execute();
  }

  return true;
}
