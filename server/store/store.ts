/** Everything that a server keeps: saves, recordings and classes, in one database. */

import { ClassRecords } from './classes.ts';
import { migrate } from './migrations.ts';
import { Quota, type Limits } from './quota.ts';
import { Recordings } from './recordings.ts';
import { Saves } from './saves.ts';
import { Scribe } from './scribe.ts';
import type { Database } from './tables.ts';

export interface Store {
  saves: Saves;
  recordings: Recordings;
  classes: ClassRecords;
  scribe: Scribe;
  quota: Quota;
  close(): Promise<void>;
}

export async function openStore(db: Database, limits: Limits): Promise<Store> {
  const scribe = new Scribe(db);

  await migrate(db);

  return {
    saves: new Saves(db),
    recordings: new Recordings(db),
    classes: new ClassRecords(db),
    scribe,
    quota: new Quota(db, limits),
    async close() {
      await scribe.finish();
      await db.destroy();
    },
  };
}
