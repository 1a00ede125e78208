/** Starts the PostgreSQL on which the store's own tests are run again. */

import { startPostgres } from './services.ts';

export default async function postgresOnce() {
  const postgres = await startPostgres();

  process.env.LINECLEAR_TEST_POSTGRES = postgres.url;

  return () => postgres.remove();
}
