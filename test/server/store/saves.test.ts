import { readdirSync, readFileSync } from 'node:fs';
import { sql } from 'kysely';
import { describe, expect, test } from 'vitest';
import { remakeMap } from '../../../server/library/load-map.ts';
import { SNAPSHOT_EVERY } from '../../../server/rooms/keeper.ts';
import { EMPTY_GAME_KEPT_MS, PLACE_KEPT_MS } from '../../../server/rooms/limits.ts';
import { SAVE_VERSION } from '../../../server/store/save-format.ts';
import { CLOSED_AS_SAVED } from '../../../shared/protocol.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually, sitDown, useTable } from '../rooms/table.ts';
import { FIRST_TRAIN, signalIndex, twoBoxes, WEST } from '../two-boxes/two-boxes.ts';
import { apiFor, expectRefusal, premises, railwayOf } from './premises.ts';

describe('on one server', () => {
  const table = useTable();
  const untilPutAway = () => eventually(() => table.server.games.find(table.code)).toBeUndefined();

  test('the host saves and closes, and everyone comes back to their post, paused, with the chat', async () => {
    const host = await table.joinAt(WEST, { name: 'Sam' });

    await table.untilOnRailway();

    const driver = await table.joinAt(FIRST_TRAIN, { name: 'Ann' });

    await table.command(host, { kind: 'set-route', signal: '1', exit: '3' });
    await driver.ask('chat', { text: 'Same time tomorrow?' });
    await table.server.play(seconds(20));

    const railway = railwayOf(table.server, table.code);

    expect(await driver.ask('save', {})).toMatchObject({ refusal: { kind: 'not-host' } });
    expect(await host.ask('save', {})).toEqual({});
    expect(await driver.closed).toBe(CLOSED_AS_SAVED);
    await untilPutAway();
    expect(await apiFor(table.server, driver).saves()).toMatchObject([{ code: table.code }]);
    expect(await apiFor(table.server, 'a stranger').saves()).toEqual([]);

    const ann = await table.join({ token: driver.welcome.token });

    expect(await ann.take(WEST)).toMatchObject({ kind: 'post-taken' });

    const sam = await table.join({ token: host.welcome.token });

    expect(ann.me()).toMatchObject({ name: 'Ann', postId: FIRST_TRAIN.id, host: false });
    expect(sam.me()).toMatchObject({ name: 'Sam', postId: WEST.id, host: true });
    expect(sam.state.paused).toBe(true);
    expect(sam.welcome.log).toContainEqual(expect.objectContaining({ text: 'Same time tomorrow?' }));
    expect(railwayOf(table.server, table.code)).toEqual(railway);

    await sam.ask('clock', { paused: false });
    table.server.beat();
    expect(table.sitting().game.snapshot().held).toEqual(expect.arrayContaining([WEST, FIRST_TRAIN]));
  });

  test('the last to leave stops the clock, and finds their post and the railway as they left them', async () => {
    const player = await table.joinAt(WEST);

    await table.server.play(seconds(30));
    await player.room.leave();
    await eventually(() => table.sitting().state.paused).toBe(true);

    const railway = railwayOf(table.server, table.code);

    table.server.beat(1, EMPTY_GAME_KEPT_MS);
    await untilPutAway();

    expect((await table.join({ token: player.welcome.token })).me().postId).toBe(WEST.id);
    expect(railwayOf(table.server, table.code)).toEqual(railway);
  });

  test('the clock stops a minute after the last connection is lost, but not while anyone watches', async () => {
    const [player, spectator] = [await table.join(), await table.join({ spectator: true })];

    await player.drop();
    table.server.beat(2, PLACE_KEPT_MS);
    await spectator.drop();
    table.server.beat(1, PLACE_KEPT_MS - 1);
    expect(table.sitting().state.paused).toBe(false);

    table.server.beat();
    expect(table.sitting().state.paused).toBe(true);
  });

  test('a new game takes over from any moment of another, which goes on undisturbed', async () => {
    const host = await table.joinAt(WEST);
    const api = apiFor(table.server);
    const moments = new Map<number, object>();

    for (const [wait, signal] of [
      [seconds(40), '1'],
      [SNAPSHOT_EVERY, '3'],
      [seconds(40), '5'],
    ] as const) {
      await table.server.play(wait);
      await table.command(host, { kind: 'collar-signal', signal, on: true });
      table.server.beat(3);
      moments.set(table.sitting().running.tick, railwayOf(table.server, table.code));
    }

    for (const [tick, railway] of moments) {
      const { code } = await api.takeOver(host.welcome.recording, tick);
      const newcomer = await table.join({}, code);

      expect(railwayOf(table.server, code)).toEqual(railway);
      expect(newcomer.state).toMatchObject({ tick, paused: true });
      expect(newcomer.me().host).toBe(true);
      expect(await newcomer.take(WEST)).toBeUndefined();
      expect((await openRecording(await api.recordingFile(newcomer.welcome.recording))).firstTick).toBe(tick);
    }
    expect(host.state.paused).toBe(false);
    await expectRefusal(api.takeOver(host.welcome.recording, seconds(3600)), 422, 'not been saved so far');
  });

  test.each([
    ['from a later version', `games set format_version = ${SAVE_VERSION + 1}`, 'saved by a later Lineclear'],
    ['with a damaged snapshot', 'snapshots set data = substr(data, 1, 3)', 'corrupt'],
    ['with a damaged list of players', "settings set company = '{'", 'corrupt'],
  ])('a save %s is refused in words, and its recording still plays', async (_, damage, cause) => {
    const host = await table.join();
    const api = apiFor(table.server);

    await host.ask('save', {});
    await untilPutAway();
    await sql.raw(`update ${damage}`).execute(table.server.db);

    await expectRefusal(api.seat(table.code, {}), 422, cause);
    expect((await openRecording(await api.recordingFile(host.welcome.recording))).cut).toBe(false);
  });
});

describe('across a restart', () => {
  test('a save keeps its map, when that has been edited or removed', async () => {
    const { start } = premises();
    const first = await start();
    const code = await first.createGame();
    const host = await sitDown(first, code, {});

    await host.take(WEST);
    await first.judge(code, () => host.ask('command', { kind: 'collar-signal', signal: '5', on: true }));

    const { source } = twoBoxes;
    const edited = remakeMap({ ...source, map: source.map.replace(/^ {2}7:.*\n/m, '') }).map!;

    for (const map of [edited, { ...edited, id: 'another', source: { ...edited.source, id: 'another' } }]) {
      const server = await start({ maps: [map] });
      const back = await sitDown(server, code, { token: host.welcome.token });

      expect((await apiFor(server).chart(map.id)).layout.signals).toHaveLength(4);
      expect((await apiFor(server).chartOfGame(code)).layout.signals).toHaveLength(5);
      expect(back.state.signals[signalIndex('5')].collar).toBe(true);
    }
  });

  test('a private game stays private, and the store holds no token', async () => {
    const { data, start } = premises();
    const first = await start();
    const code = await first.createGame();
    const host = await sitDown(first, code, {});

    await host.ask('privacy', { private: true });

    const server = await start();

    await expectRefusal(apiFor(server).recordingFile(host.welcome.recording), 403, 'private');
    await expectRefusal(apiFor(server).seat(code, {}), 403, 'private');
    expect((await sitDown(server, code, { token: host.welcome.token })).state.private).toBe(true);
    for (const file of readdirSync(data))
      expect(readFileSync(`${data}/${file}`).includes(host.welcome.token)).toBe(false);
  });

  test('a store that a later version has migrated is not opened', async () => {
    const { start } = premises();

    await sql`insert into kysely_migration values ('999-later', '2100')`.execute((await start()).db);
    await expect(start()).rejects.toThrow('a later Lineclear has changed it');
  });
});
