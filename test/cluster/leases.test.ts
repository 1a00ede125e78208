/** Several stores on one PostgreSQL database, as several processes have. */

import { sql } from 'kysely';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { DEFAULT_LIMITS } from '../../server/cli/serve.ts';
import type { Instalment } from '../../server/store/instalment.ts';
import { LeaseLost } from '../../server/store/leases.ts';
import { openPostgres, StoreAway } from '../../server/store/postgres.ts';
import type { Outcome } from '../../server/store/scribe.ts';
import { openStore, type Store } from '../../server/store/store.ts';
import { twoBoxes } from '../server/two-boxes/two-boxes.ts';
import { ask, databaseOn, startPostgres } from './services.ts';

const GAME = { kind: 'game', code: 'ABCDE' } as const;
const CLASS = { kind: 'class', code: 'ABCDEF' } as const;

let postgres: Awaited<ReturnType<typeof startPostgres>>;

beforeAll(async () => void (postgres = await startPostgres()));
afterAll(() => postgres.remove());

/** They all migrate an empty database at once. Each is the process called by its index. */
async function storesOnOne(count: number) {
  const url = await databaseOn(postgres.url);
  const stores = await Promise.all(
    Array.from({ length: count }, () => openStore(openPostgres(url), DEFAULT_LIMITS)),
  );

  onTestFinished(async () => void (await Promise.all(stores.map((store) => store.close()))));
  for (const [index, store] of stores.entries()) {
    store.leases.holder = String(index);
    await store.processes.report({ id: String(index), address: '', pass: '' });
  }

  return {
    url,
    stores,
    expire: (index: number) => ask(url, `update processes set expires_at = 0 where id = '${index}'`),
  };
}

function write({ scribe }: Store, revision: number): Promise<Outcome> {
  const instalment: Instalment = {
    recording: 'r',
    revision,
    opening:
      revision === 0 ? { code: GAME.code, railwayName: '', startTime: 0, map: twoBoxes.source } : undefined,
    company: { players: [], arrivals: 0, credits: [], log: [], speed: 1, private: false },
    tick: revision,
    time: 0,
    finished: false,
    members: new Map(),
    expelled: [],
    turns: [],
    chunk: { position: 0, data: new Uint8Array() },
  };

  return new Promise<Outcome>((settle) => {
    const ledger = {
      code: GAME.code,
      ripe: false,
      draft: () => instalment,
      settle(outcome: Outcome) {
        scribe.dismiss(ledger);
        settle(outcome);
      },
    };

    scribe.enrol(ledger);
    scribe.write(ledger);
  });
}

test('of six that start together and ask for a lease together, one has it; and one again when that one dies', async () => {
  const { stores, expire } = await storesOnOne(6);
  const race = (runners: Store[]) => Promise.all(runners.map(({ leases }) => leases.take(GAME, true)));
  const first = await race(stores);

  expect(first.filter(Boolean)).toHaveLength(1);

  await expire(first.indexOf(true));
  expect((await race(stores.filter((_, index) => !first[index]))).filter(Boolean)).toHaveLength(1);
});

test('a former owner can write nothing, even before the next has written anything', async () => {
  const { stores, expire } = await storesOnOne(2);
  const [former, next] = stores;
  const pace = { started: true, paused: false, speed: 1 };

  for (const lease of [GAME, CLASS]) await former.leases.take(lease, true);
  expect(await write(former, 0)).toBe('written');
  await former.classes.setPace(CLASS.code, pace);

  await expire(0);
  expect(await next.leases.take(GAME, false)).toBe(false);
  expect(await write(former, 1)).toBe('written');

  for (const lease of [GAME, CLASS]) expect(await next.leases.take(lease, true)).toBe(true);
  expect(await write(former, 2)).toBe('ousted');
  await expect(former.classes.setPace(CLASS.code, pace)).rejects.toThrow(LeaseLost);
  await expect(former.classes.delete(CLASS.code)).rejects.toThrow(LeaseLost);

  await former.leases.giveUp(GAME);
  expect(await write(next, 2)).toBe('written');
});

test('an owner that freezes in the middle of a write does not keep the lease from the next', async () => {
  const { url, stores, expire } = await storesOnOne(2);
  const db = openPostgres(url);

  onTestFinished(() => db.destroy());
  await stores[0].leases.take(GAME, true);
  await expire(0);

  const frozen = db.transaction().execute(async (transaction) => {
    expect(await stores[0].leases.lock(transaction, 'game', [GAME.code])).toEqual([GAME.code]);
    expect(await stores[1].leases.take(GAME, true)).toBe(true);
    await sql`select 1`.execute(transaction);
  });

  await expect(frozen).rejects.toThrow(StoreAway);
});

test('a database that cannot hold every name is refused', async () => {
  await ask(postgres.url, "create database latin encoding 'LATIN1' template template0");

  const db = openPostgres(postgres.url.replace(/\w+$/, 'latin'));

  onTestFinished(() => db.destroy());
  await expect(openStore(db, DEFAULT_LIMITS)).rejects.toThrow('its encoding is LATIN1, and must be UTF8');
});

test('a connection to a server that now only reads is given up for a new one', async () => {
  const db = openPostgres(await databaseOn(postgres.url));
  const writeSomething = () => sql`create table written ()`.execute(db);

  onTestFinished(() => db.destroy());
  await sql`set default_transaction_read_only = on`.execute(db);

  await expect(writeSomething()).rejects.toThrow(StoreAway);
  await expect(writeSomething()).resolves.toBeDefined();
});
