/** One write to a game's save and its recording. They go in together, so a crash leaves both at the same tick. */

import type { Insertable } from 'kysely';
import type { MapSource } from '../library/load-map.ts';
import type { Members } from './keys.ts';
import type { Chunk } from './recordings.ts';
import { pack, SAVE_VERSION, type Company, type Turn } from './save-format.ts';
import { storedSize, type Database, type Tables } from './tables.ts';

/** A statement may have only so many parameters. */
const ROWS_AT_ONCE = 1000;

export interface Opening {
  code: string;
  railwayName: string;
  startTime: number;
  map: MapSource;
}

export interface Instalment {
  recording: string;
  /** How many instalments have gone before. */
  revision: number;
  /** In the first alone. */
  opening?: Opening;
  tick: number;
  time: number;
  finished: boolean;
  /** If it has changed. */
  company?: Company;
  /** Those that are new, or have become owners. */
  members: Members;
  /** The keys of those who are members no longer. */
  expelled: string[];
  turns: Turn[];
  /** Packed, and as of `tick`. */
  snapshot?: Uint8Array;
  chunk: Chunk;
}

/** False, with nothing written, if the game has been deleted or another server has written to it since. */
export async function writeInstalment(db: Database, instalment: Instalment): Promise<boolean> {
  const { recording, revision, opening, tick, finished, company } = instalment;

  if (opening && !(await open(db, instalment, opening))) return false;

  const { numUpdatedRows } = await db
    .updateTable('games')
    .set({ revision: revision + 1, format_version: SAVE_VERSION, tick, finished: Number(finished) })
    .where('recording', '=', recording)
    .where('revision', '=', revision)
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) return false;

  if (company) await writeCompany(db, recording, company);
  await writeMembers(db, instalment);
  await writeProgress(db, instalment);

  return true;
}

async function open(db: Database, { recording, company }: Instalment, opening: Opening): Promise<boolean> {
  const { code, railwayName, startTime } = opening;
  const map = pack(opening.map);

  await db
    .insertInto('recordings')
    .values({
      id: recording,
      railway_name: railwayName,
      start_time: startTime,
      end_time: startTime,
      players: '[]',
      private: 0,
      uploaded: 0,
      file_bytes: 0,
      stored_bytes: storedSize([map, JSON.stringify(company)]),
      saved_at: Date.now(),
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();

  const { numInsertedOrUpdatedRows } = await db
    .insertInto('games')
    .values({ recording, code, format_version: SAVE_VERSION, revision: 0, tick: 0, finished: 0 })
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirstOrThrow();
  if (numInsertedOrUpdatedRows === 0n) return false;

  await db.insertInto('settings').values({ recording, map, company: '' }).execute();

  return true;
}

async function writeCompany(db: Database, recording: string, company: Company): Promise<void> {
  await db
    .updateTable('settings')
    .set({ company: JSON.stringify(company) })
    .where('recording', '=', recording)
    .execute();
  await db
    .updateTable('recordings')
    .set({ players: JSON.stringify(company.credits), private: Number(company.private) })
    .where('id', '=', recording)
    .execute();
}

async function writeMembers(db: Database, { recording, members, expelled }: Instalment): Promise<void> {
  for (const key of expelled)
    await db.deleteFrom('members').where('recording', '=', recording).where('key', '=', key).execute();

  for (const [key, member] of members) {
    const owner = Number(member.owner);

    await db
      .insertInto('members')
      .values({ recording, key, owner })
      .onConflict((conflict) => conflict.columns(['recording', 'key']).doUpdateSet({ owner }))
      .execute();
  }
}

async function writeProgress(db: Database, instalment: Instalment): Promise<void> {
  const { recording, tick, time, chunk, members, snapshot } = instalment;
  const blocks = chunk.data.length > 0 ? [{ recording, ...chunk }] : [];
  const snapshots = snapshot ? [{ recording, tick, format_version: SAVE_VERSION, data: snapshot }] : [];
  const turns = instalment.turns.map((turn) => ({ recording, tick: turn.tick, data: JSON.stringify(turn) }));
  const added = storedSize([
    ...[...blocks, ...snapshots, ...turns].map(({ data }) => data),
    ...members.keys(),
  ]);

  await insertAll(db, 'blocks', blocks);
  await insertAll(db, 'snapshots', snapshots);
  await insertAll(db, 'turns', turns);
  await db
    .updateTable('recordings')
    .set((column) => ({
      end_time: time,
      file_bytes: chunk.position + chunk.data.length,
      stored_bytes: column('stored_bytes', '+', added),
      saved_at: Date.now(),
    }))
    .where('id', '=', recording)
    .execute();
}

async function insertAll<Table extends keyof Tables>(
  db: Database,
  table: Table,
  rows: Insertable<Tables[Table]>[],
) {
  for (let first = 0; first < rows.length; first += ROWS_AT_ONCE) {
    await db
      .insertInto(table)
      .values(rows.slice(first, first + ROWS_AT_ONCE))
      .execute();
  }
}
