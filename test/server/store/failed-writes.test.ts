/** SQLite itself refuses these writes: its file may grow no more, or another connection holds its lock. */

import { sql } from 'kysely';
import { expect, onTestFinished, test, vi } from 'vitest';
import { RETRY_MS } from '../../../server/rooms/keeper.ts';
import { log } from '../../../server/operations/log.ts';
import { EMPTY_GAME_KEPT_MS } from '../../../server/rooms/limits.ts';
import { openSqlite } from '../../../server/store/sqlite.ts';
import type { Database } from '../../../server/store/tables.ts';
import { CLOSED_AS_SAVED } from '../../../shared/protocol.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import { signalIndex, WEST } from '../two-boxes/two-boxes.ts';
import { apiFor, premises, railwayOf } from './premises.ts';

const COLLAR = { kind: 'collar-signal', signal: '1', on: true };

/** Each of these returns a function that puts it right. */
async function fillDisk(db: Database) {
  await sql`pragma max_page_count = 1`.execute(db);

  return () => sql`pragma max_page_count = 1000000`.execute(db);
}

async function holdLock(_: Database, data: string) {
  const other = openSqlite(data);

  onTestFinished(() => other.destroy());
  await sql`begin immediate`.execute(other);

  return () => sql`rollback`.execute(other);
}

async function playing() {
  const { data, start } = premises();
  const server = await start();
  const code = await server.createGame();
  const host = await sitDown(server, code, { name: 'Sam' });
  const spectator = await sitDown(server, code, { spectator: true });
  const complaints = vi.spyOn(log, 'error').mockImplementation(() => undefined);

  onTestFinished(() => complaints.mockRestore());
  await host.take(WEST);

  const untilUnsaved = () => server.runUntil(() => host.state.unsaved && spectator.state.unsaved);

  return { data, start, server, code, host, spectator, complaints, untilUnsaved };
}

test.each([
  ['a full disk', fillDisk, 'database or disk is full'],
  ['a locked file', holdLock, 'database is locked'],
])('after %s the game goes on, all are shown, and saving catches up', async (_, spoil, cause) => {
  const { data, server, code, host, spectator, complaints, untilUnsaved } = await playing();
  const mend = await spoil(server.db, data);
  const api = apiFor(server);
  const { recording } = host.welcome;

  await untilUnsaved();
  expect(await server.judge(code, () => host.ask('command', COLLAR))).toEqual({});
  server.beat(seconds(60));

  const { tick } = server.sitting(code).running;
  const railway = railwayOf(server, code);

  await eventually(() => spectator.state.tick).toBe(tick);
  expect((await openRecording(await api.recordingFile(recording))).lastTick).toBe(tick);
  expect(await host.ask('save', {})).toMatchObject({ refusal: { kind: 'not-saved' } });

  await mend();
  server.beat(1, RETRY_MS);
  await eventually(() => spectator.state.unsaved).toBe(false);

  // Taking over reads the store alone.
  const copy = await api.takeOver(recording, tick);
  const { entries, cut } = await openRecording(await api.recordingFile(recording));

  expect(railwayOf(server, copy.code)).toEqual(railway);
  expect(entries.filter((entry) => entry.type === 'command' && entry.by)).toMatchObject([
    { command: COLLAR },
  ]);
  expect(cut).toBe(false);
  expect(complaints.mock.calls.filter(([, line]) => line?.startsWith('Games'))).toMatchObject([
    [{ err: { message: cause } }, 'Games are not being saved'],
  ]);
});

test('an empty game stays in memory until it can be saved', async () => {
  const { data, server, code, host, spectator, untilUnsaved } = await playing();
  const mend = await holdLock(server.db, data);

  await untilUnsaved();
  await server.judge(code, () => host.ask('command', COLLAR));
  await Promise.all([host.drop(), spectator.drop()]);
  server.beat(2, EMPTY_GAME_KEPT_MS);
  await server.store.scribe.finish();
  expect(server.games.find(code)).toBeDefined();

  await mend();
  await server.runUntil(() => !server.games.find(code));
  expect((await sitDown(server, code, {})).state.signals[signalIndex('1')].collar).toBe(true);
});

test('a game can begin while nothing can be written, and a stop names what it could not save', async () => {
  const { data, server, code } = await playing();

  await holdLock(server.db, data);

  const second = await server.createGame();

  expect((await sitDown(server, second, {})).state.unsaved).toBe(true);
  expect(await server.close()).toEqual([code, second]);
});

test('a game that another server has written to is closed, and its command is not acknowledged', async () => {
  const { server, code, host } = await playing();

  await sql`update games set revision = revision + 1`.execute(server.db);

  expect(await server.judge(code, () => host.ask('command', COLLAR))).toMatchObject({
    refusal: { kind: 'no-connection' },
  });
  expect(await host.closed).toBe(CLOSED_AS_SAVED);
});
