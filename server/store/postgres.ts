/** The database that several processes can share. */

import { Kysely, PostgresAdapter, PostgresDialect, sql, type PostgresPoolClient } from 'kysely';
import pg from 'pg';
import type { Database } from './tables.ts';
import { withoutNul } from './without-nul.ts';

const CONNECTING_MS = 5000;
/** Long enough for the largest recording. It only has to end the wait for a server that has gone silent. */
const ANSWER_MS = 20_000;
/** A process that is frozen in a transaction loses its locks before it loses its leases. */
const IDLE_IN_TRANSACTION_MS = 4000;
/** PostgreSQL's own limit on a wait for a lock. `query_timeout` is only pg's, and leaves the server waiting. */
const LOCK_MS = 10_000;
/** A machine that is cut off in mid-statement is not idle, so only TCP can find it gone and free its locks. */
const FIND_DEAD_PEERS = [
  'tcp_keepalives_idle=3',
  'tcp_keepalives_interval=1',
  'tcp_keepalives_count=3',
  'tcp_user_timeout=6000',
];

/**
 * PostgreSQL's codes for a lost connection, for too many of them, for a server that is stopping or starting, for one
 * that has become a standby, and for a lock that was waited for too long.
 */
const AWAY_CODES = /^(08|53300|57P|25P03|25006|55P03)/;

/** SQL_ASCII keeps whatever bytes it is given. */
const WHOLE_ENCODINGS = ['UTF8', 'SQL_ASCII'];

/** The database cannot be reached just now. The message gives the cause, and never the URL. */
export class StoreAway extends Error {}

export const isPostgres = (db: Database): boolean => db.getExecutor().adapter instanceof PostgresAdapter;

export function openPostgres(url: string): Database {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: 'lineclear',
    connectionTimeoutMillis: CONNECTING_MS,
    query_timeout: ANSWER_MS,
    idle_in_transaction_session_timeout: IDLE_IN_TRANSACTION_MS,
    lock_timeout: LOCK_MS,
    options: FIND_DEAD_PEERS.map((setting) => `-c ${setting}`).join(' '),
    keepAlive: true,
  });

  // A lost connection is an event too, which would end the process if nothing heard it. Its next query fails.
  pool.on('error', () => undefined);
  pool.on('connect', (client) => client.on('error', () => undefined));

  const connect = () => pool.connect().then(guarded, (error) => Promise.reject(awayFor(error as Error)));

  return new Kysely({
    dialect: new PostgresDialect({ pool: { connect, end: () => pool.end() } }),
    plugins: [withoutNul],
  });
}

/** In any other encoding, one name that it cannot hold would stop its game from being saved, and so from running. */
export async function insistOnUnicode(db: Database): Promise<void> {
  const { rows } = await sql<{ server_encoding: string }>`show server_encoding`.execute(db);
  const [{ server_encoding: encoding }] = rows;

  if (!WHOLE_ENCODINGS.includes(encoding)) throw new Error(`its encoding is ${encoding}, and must be UTF8`);
}

/**
 * Until the transaction ends, a sweep has the store to itself, or is kept out of it. So no game is deleted between
 * being leased and being loaded. SQLite has one writer at a time anyway.
 */
export async function lockSweeping(db: Database, by: 'sweep' | 'lease'): Promise<void> {
  const lock = sql.raw(by === 'sweep' ? 'pg_advisory_xact_lock' : 'pg_advisory_xact_lock_shared');

  if (isPostgres(db)) await sql`select ${lock}(hashtext('lineclear sweep'))`.execute(db);
}

/** pg would give a connection that has timed out to the next caller, still waiting for its last answer. */
function guarded(client: pg.PoolClient): PostgresPoolClient {
  let lost: StoreAway | undefined;

  async function query(text: string, parameters: unknown[]) {
    if (lost) throw lost;

    try {
      return await client.query(text, parameters);
    } catch (error) {
      if (error instanceof pg.DatabaseError && !AWAY_CODES.test(error.code ?? '')) throw error;

      throw (lost = awayFor(error as Error));
    }
  }

  // Kysely's other form of `query` is for cursors, which nothing here uses.
  return { query: query as unknown as PostgresPoolClient['query'], release: () => client.release(lost) };
}

/** A name with several addresses fails with an error for each, and no message of its own. */
function awayFor(error: Error): StoreAway {
  return new StoreAway((error instanceof AggregateError ? (error.errors[0] as Error) : error).message);
}
