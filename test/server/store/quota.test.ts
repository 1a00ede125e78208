import { statSync } from 'node:fs';
import { sql } from 'kysely';
import { expect, test } from 'vitest';
import { SWEEP_EVERY_MS } from '../../../server/http/server.ts';
import { SNAPSHOT_EVERY } from '../../../server/rooms/keeper.ts';
import { DATABASE_FILE } from '../../../server/store/sqlite.ts';
import { MEGABYTE } from '../../../shared/recording/format.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import type { TestServer } from '../test-server.ts';
import { apiFor, expectRefusal, premises, railwayOf } from './premises.ts';
import { onPostgres } from './test-database.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
const DESCRIPTION = { railwayName: 'Elsewhere', start: 0, end: 60, players: [] };

const rowsOf = ({ db }: TestServer) => db.selectFrom('recordings').selectAll().orderBy('saved_at').execute();
const idsIn = async (server: TestServer) => (await rowsOf(server)).map(({ id }) => id);
const bytesIn = async (server: TestServer) =>
  (await rowsOf(server)).reduce((bytes, row) => bytes + row.stored_bytes, 0);

const age = ({ db }: TestServer, id: string, days: number) =>
  db
    .updateTable('recordings')
    .set({ saved_at: Date.now() - days * DAY_MS })
    .where('id', '=', id)
    .execute();

async function savedGame(server: TestServer, daysAgo: number): Promise<string> {
  const code = await server.createGame();
  const host = await sitDown(server, code, {});

  await server.play(seconds(10));
  await host.ask('save', {});
  await eventually(() => server.games.find(code)).toBeUndefined();
  await age(server, host.welcome.recording, daysAgo);

  return host.welcome.recording;
}

async function upload(server: TestServer, bytes: number, daysAgo: number): Promise<string> {
  const id = await server.store.recordings.addUpload(new Uint8Array(bytes), DESCRIPTION, 'key');

  await age(server, id, daysAgo);

  return id;
}

test('what has gone untouched too long is deleted with its save, unless it is in play', async () => {
  const server = await premises().start({ limits: { days: 7 } });
  const [, recent] = [await savedGame(server, 6), await savedGame(server, 5)];
  const [old] = await idsIn(server);
  const inPlay = server.sitting(await server.createGame()).recording;

  await age(server, old, 8);
  await age(server, inPlay, 9);
  server.beat(1, SWEEP_EVERY_MS);

  await eventually(() => idsIn(server)).toEqual([inPlay, recent]);
  for (const table of ['games', 'settings', 'snapshots', 'turns', 'blocks', 'members'] as const)
    expect(await server.db.selectFrom(table).selectAll().where('recording', '=', old).execute()).toEqual([]);
});

test('the oldest go first, and no more than must', async () => {
  const server = await premises().start();
  const [middle, , newest] = [
    await savedGame(server, 2),
    await savedGame(server, 3),
    await savedGame(server, 1),
  ];

  server.store.quota.limits.bytes = (await bytesIn(server)) - 1;

  expect(await server.games.makeRoom()).toBe(true);
  expect(await idsIn(server)).toEqual([middle, newest]);
});

test('uploads push out older uploads and not games, and the disk gets the space back', async () => {
  const { data, start } = premises();
  const server = await start({ limits: { bytes: 4 * MEGABYTE } });
  const game = await savedGame(server, 9);

  await upload(server, 0.9 * MEGABYTE, 2);

  const newer = await upload(server, 0.05 * MEGABYTE, 1);

  expect(await server.games.makeRoom(0.5 * MEGABYTE)).toBe(true);
  expect(await idsIn(server)).toEqual([game, newer]);
  if (onPostgres) return;

  await sql`pragma wal_checkpoint(truncate)`.execute(server.db);
  expect(statSync(`${data}/${DATABASE_FILE}`).size).toBeLessThan(0.3 * MEGABYTE);
});

test('nothing is deleted for an upload that could not fit', async () => {
  const server = await premises().start();
  const saved = await savedGame(server, 1);

  await server.createGame();
  server.store.quota.limits.bytes = await bytesIn(server);

  expect(await server.games.makeRoom((await bytesIn(server)) - 1)).toBe(false);
  expect(await idsIn(server)).toContain(saved);
});

test('a game that outgrows the quota gives up its past, keeps out new games, and can still be resumed', async () => {
  const { start } = premises();
  const server = await start();
  const code = await server.createGame();
  const host = await sitDown(server, code, {});
  const api = apiFor(server);

  await server.runUntil(() => server.sitting(code).running.tick > SNAPSHOT_EVERY + seconds(10));
  await host.ask('clock', { paused: true });

  const railway = railwayOf(server, code);

  server.store.quota.limits.bytes = (await bytesIn(server)) - 1;
  expect(await server.games.makeRoom()).toBe(true);
  await expectRefusal(api.takeOver(host.welcome.recording, seconds(60)), 422, 'no save from so early');

  server.store.quota.limits.bytes = 1;
  await expectRefusal(api.createGame({}), 503, 'disk quota');

  const next = await start();

  await sitDown(next, code, {});
  expect(railwayOf(next, code)).toEqual(railway);
});
