/** Everything that a server keeps: saves, recordings and classes, in one database. */

import { ClassRecords } from './classes.ts';
import { Leases } from './leases.ts';
import { migrate } from './migrations.ts';
import { insistOnUnicode, isPostgres } from './postgres.ts';
import { Processes } from './processes.ts';
import { Quota, type Limits } from './quota.ts';
import { Recordings } from './recordings.ts';
import { Saves } from './saves.ts';
import { Scribe } from './scribe.ts';
import { signingSecret } from './secrets.ts';
import type { Database } from './tables.ts';

export interface Store {
  saves: Saves;
  recordings: Recordings;
  classes: ClassRecords;
  scribe: Scribe;
  quota: Quota;
  /** What identities are signed with. */
  secret: string;
  /** Whether other processes may be using it too. Only then are the next two of any use. */
  shared: boolean;
  processes: Processes;
  leases: Leases;
  /** Rejects unless the database answers. */
  ping(): Promise<unknown>;
  close(): Promise<void>;
}

export async function openStore(db: Database, limits: Limits): Promise<Store> {
  const leases = new Leases(db);
  const scribe = new Scribe(db, leases);

  if (isPostgres(db)) await insistOnUnicode(db);
  await migrate(db);

  return {
    saves: new Saves(db),
    recordings: new Recordings(db),
    classes: new ClassRecords(db, leases),
    scribe,
    quota: new Quota(db, limits, leases),
    secret: await signingSecret(db),
    shared: isPostgres(db),
    processes: new Processes(db),
    leases,
    ping: () => db.selectFrom('processes').select('id').limit(1).execute(),
    async close() {
      await scribe.finish();
      await db.destroy();
    },
  };
}
