/** SQLite; or PostgreSQL, when `npm run test:cluster` runs the same tests again. */

import { createHash } from 'node:crypto';
import { openPostgres } from '../../../server/store/postgres.ts';
import { openSqlite } from '../../../server/store/sqlite.ts';
import type { Database } from '../../../server/store/tables.ts';
import { databaseOn } from '../../cluster/services.ts';

const postgres = process.env.LINECLEAR_TEST_POSTGRES;

export const onPostgres = postgres !== undefined;

/** The same data folder gives the same database, and none gives an empty one. */
export async function openTestDatabase(data?: string): Promise<Database> {
  if (postgres === undefined) return openSqlite(data);

  const name = data && `test_${createHash('sha1').update(data).digest('hex')}`;

  return openPostgres(await databaseOn(postgres, name));
}
