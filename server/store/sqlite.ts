/** The database that needs no set-up: one SQLite file in the data folder. */

import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { Kysely, SqliteDialect } from 'kysely';
import Sqlite from 'libsql';
import type { Database } from './tables.ts';

export const DATABASE_FILE = 'lineclear.db';
const OWNER_ONLY = 0o700;

const PRAGMAS = [
  // A wait for another process's lock holds up every game, so it is short.
  'busy_timeout = 250',
  // Deleting a recording gives its space back to the disk.
  'auto_vacuum = full',
  'journal_mode = wal',
  'journal_size_limit = 4194304',
  // A commit has reached the disk when it returns, and so outlives a power cut.
  'synchronous = full',
  'foreign_keys = on',
];

/** With no folder, it lasts only as long as the process. */
export function openSqlite(folder?: string): Database {
  if (folder !== undefined) mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });

  const database = new Sqlite(folder === undefined ? ':memory:' : path.resolve(folder, DATABASE_FILE));

  for (const pragma of PRAGMAS) database.exec(`pragma ${pragma}`);

  return new Kysely({ dialect: new SqliteDialect({ database }) });
}
