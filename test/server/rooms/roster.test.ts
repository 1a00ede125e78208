import { describe, expect, test } from 'vitest';
import { EMPTY_GAME_KEPT_MS, PLACE_KEPT_MS } from '../../../server/rooms/limits.ts';
import { CLOSED_AS_REPLACED } from '../../../shared/protocol.ts';
import { seconds } from '../../../shared/units.ts';
import { EAST, FIRST_TRAIN, signalIndex, WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const aspectOf = (signal: string) =>
  table.sitting().state.signalSights.get(String(signalIndex(signal)))!.aspect;

describe('posts', () => {
  test('a post has one holder, and is free again once they take another', async () => {
    const first = await table.joinAt(WEST, { name: 'Sam' });
    const second = await table.join();

    expect(await second.take(WEST)).toMatchObject({ kind: 'post-taken', text: 'Sam has that post.' });

    await first.take(EAST);
    expect(await second.take(WEST)).toBeUndefined();
  });

  test('a post that is not on the railway cannot be taken, and the player keeps their own', async () => {
    const guest = await table.joinAt(WEST);

    expect(await guest.take({ kind: 'box', id: 'north' })).toMatchObject({ kind: 'unknown' });
    expect(await guest.take({ kind: 'train', id: '2B02' })).toMatchObject({ kind: 'unknown' });
    expect(guest.me().postId).toBe('west');
  });

  test('the robot leaves a box alone while a person holds it, and works it once they hand it back', async () => {
    const signaller = await table.joinAt(WEST);

    table.server.beat(seconds(120));
    expect(aspectOf('1')).toBe('red');

    await signaller.take(null);
    await table.server.runUntil(() => aspectOf('1') !== 'red', seconds(30));
  });

  test('a driver whose train has gone is relieved, and told which it was', async () => {
    const host = await table.join();

    await table.untilOnRailway();
    await host.take(FIRST_TRAIN);
    await table.command(host, { kind: 'remove-train', train: '2A01' });
    expect(host.me()).toMatchObject({ postKind: '', drove: '2A01' });

    await host.take(WEST);
    expect(host.me().drove).toBe('');
  });

  test('"Play now" gives the first to join a box with a train in it, and nobody else', async () => {
    const code = await table.server.createGame({ playNow: true });
    const [first, second] = [await table.join({}, code), await table.join({}, code)];

    expect(first.me()).toMatchObject({ postKind: 'box', postId: 'west', host: true });
    expect(first.state.workings[0].status).toBe('running');
    expect(second.me()).toMatchObject({ postKind: '', host: false });
  });
});

describe('a lost connection', () => {
  test('the robot covers, and the post comes back with the player', async () => {
    const signaller = await table.joinAt(WEST, { name: 'Sam' });

    await signaller.drop();
    await table.server.runUntil(() => aspectOf('1') !== 'red', seconds(60));

    const back = await table.join({ token: signaller.welcome.token });

    expect(back.me()).toMatchObject({ name: 'Sam', postId: 'west', host: true, connected: true });
    expect(back.state.players.size).toBe(1);

    table.server.beat(seconds(8 * 60));
    expect(table.sitting().state.workings[1].status).toBe('running');
    expect(aspectOf('5')).toBe('red');
  });

  test('the post is kept for a while, and then whoever takes it has it', async () => {
    const signaller = await table.joinAt(WEST);
    const other = await table.join();

    await signaller.drop();
    expect(await other.take(WEST)).toMatchObject({ kind: 'post-taken' });

    table.server.beat(1, PLACE_KEPT_MS);
    expect(await other.take(WEST)).toBeUndefined();
    expect((await table.join({ token: signaller.welcome.token })).me().postKind).toBe('');
    expect(await table.command(other, { kind: 'collar-signal', signal: '1', on: true })).toBeUndefined();
  });

  test('a post that nobody took comes back however late', async () => {
    const signaller = await table.joinAt(WEST);

    await signaller.drop();
    table.server.beat(2, PLACE_KEPT_MS);

    expect((await table.join({ token: signaller.welcome.token })).me().postId).toBe('west');
  });

  test('a post that was given up does not come back', async () => {
    const handedBack = await table.joinAt(WEST);
    const left = await table.joinAt(EAST);

    await table.join();
    await handedBack.take(null);
    await handedBack.drop();
    await left.room.leave();

    for (const { welcome } of [handedBack, left]) {
      expect((await table.join({ token: welcome.token })).me().postKind).toBe('');
    }
  });

  test('coming back before the server has noticed closes the old socket', async () => {
    const old = await table.joinAt(WEST);
    const fresh = await table.join({ token: old.welcome.token });

    expect(await old.closed).toBe(CLOSED_AS_REPLACED);
    expect(await table.command(fresh, { kind: 'set-route', signal: '1', exit: '3' })).toBeUndefined();
    expect(fresh.me().connected).toBe(true);
  });

  test('a second tab is a new player while the first is connected, and the same one once it is not', async () => {
    const first = await table.joinAt(WEST);
    const request = { token: first.welcome.token, onlyIfAway: true };

    expect((await table.join(request)).me().postKind).toBe('');

    await first.drop();
    expect((await table.join(request)).me().postId).toBe('west');
  });

  test("nobody is sent another's token, and a wrong one makes a new player", async () => {
    const watcher = await table.join();
    const signaller = await table.joinAt(WEST);
    const stranger = await table.join({ token: signaller.welcome.player });

    await watcher.catchUp();

    const seen = [watcher.state, watcher.heard('log'), stranger.welcome, table.server.games.open()];

    expect(JSON.stringify(seen)).not.toContain(signaller.welcome.token);
    expect(stranger.me().postKind).toBe('');
  });
});

describe('the host', () => {
  test('hands on at once on leaving', async () => {
    const [host, next] = [await table.join(), await table.join()];

    await host.room.leave();
    await eventually(() => next.me().host).toBe(true);
  });

  test('stays host through a short absence, but not a long one', async () => {
    const [host, next] = [await table.join(), await table.join()];

    await host.drop();
    table.server.beat(1, PLACE_KEPT_MS - 1);
    await next.catchUp();
    expect(next.me().host).toBe(false);

    table.server.beat();
    await eventually(() => next.me().host).toBe(true);
    expect((await table.join({ token: host.welcome.token })).me().host).toBe(false);
  });
});

test('an empty game leaves memory after a while, and one with a player in it stays', async () => {
  const busy = await table.server.createGame();

  await table.join({}, busy);
  await (await table.join()).drop();

  table.server.beat(1, EMPTY_GAME_KEPT_MS - 1);
  expect(table.server.games.find(table.code)).toBeDefined();

  table.server.beat();
  await eventually(() => table.server.games.find(table.code)).toBeUndefined();
  expect(table.server.games.find(busy)).toBeDefined();
});
