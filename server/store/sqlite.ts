/** The database that needs no set-up: one SQLite file in the data folder. */

import { mkdirSync } from 'node:fs';
import path from 'node:path';
import { Kysely, SqliteAdapter, SqliteDialect, SqliteDriver } from 'kysely';
import Sqlite from 'libsql';
import { log } from '../operations/log.ts';
import type { Database } from './tables.ts';
import { withoutNul } from './without-nul.ts';

export const DATABASE_FILE = 'lineclear.db';
const OWNER_ONLY = 0o700;

const PRAGMAS = [
  // A wait for another process's lock holds up every game, so it is short.
  'busy_timeout = 50',
  // Deleting a recording gives its space back to the disk.
  'auto_vacuum = full',
  'journal_mode = wal',
  'journal_size_limit = 4194304',
  // A commit has reached the disk when it returns, and so outlives a power cut.
  'synchronous = full',
  'foreign_keys = on',
];

/**
 * libsql leaves a statement open if it meets another process's lock, and until that is garbage-collected nothing can
 * commit. `exec` has no such fault. So the lock is taken by `exec`, and every write must be in a transaction.
 */
class LockingDriver extends SqliteDriver {
  constructor(private readonly database: Sqlite.Database) {
    super({ database });
  }

  override beginTransaction(): Promise<void> {
    this.database.exec('begin immediate');

    return Promise.resolve();
  }

  /** libsql does not really close while any statement awaits collection, so SQLite would leave its log unmerged. */
  override destroy(): Promise<void> {
    try {
      this.database.exec('pragma wal_checkpoint(truncate)');
    } catch (err) {
      log.warn({ err }, "The store's latest writes are still in the file beside it, which must be kept too");
    }

    return super.destroy();
  }
}

/** A crash part-way through a migration then leaves none of it. */
class MigratingWhole extends SqliteAdapter {
  override get supportsTransactionalDdl(): boolean {
    return true;
  }
}

class Dialect extends SqliteDialect {
  constructor(private readonly database: Sqlite.Database) {
    super({ database });
  }

  override createDriver = () => new LockingDriver(this.database);
  override createAdapter = () => new MigratingWhole();
}

/** With no folder, it lasts only as long as the process. */
export function openSqlite(folder?: string): Database {
  if (folder !== undefined) mkdirSync(folder, { recursive: true, mode: OWNER_ONLY });

  const database = new Sqlite(folder === undefined ? ':memory:' : path.resolve(folder, DATABASE_FILE));

  for (const pragma of PRAGMAS) database.exec(`pragma ${pragma}`);

  return new Kysely({ dialect: new Dialect(database), plugins: [withoutNul] });
}
