/** Nobody can block the line and walk off. */

import { describe, expect, test } from 'vitest';
import { IDLE_MS, IDLE_WARNING_MS } from '../../../server/rooms/limits.ts';
import { keyOfPost, type Post } from '../../../shared/posts.ts';
import { CLOSED_AS_BANNED } from '../../../shared/protocol.ts';
import { seconds } from '../../../shared/units.ts';
import { apiFor, expectRefusal } from '../store/premises.ts';
import { EAST, FIRST_TRAIN, WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const minded = (post: Post) => table.sitting().state.posts.get(keyOfPost(post));
const untilWanted = (post: Post) => table.server.runUntil(() => minded(post)!.pressing, seconds(600));
const isMoving = () => table.sitting().game.railway.trainById.get('2A01')!.speed > 0;

describe('an idle post', () => {
  test('goes back to its robot after a warning, and the train gets away', async () => {
    await table.join();

    const idler = await table.joinAt(WEST, { name: 'Sam' });

    await untilWanted(WEST);
    expect(minded(WEST)!.robotIn).toBe(0);

    table.server.beat(1, IDLE_MS);
    await eventually(() => idler.state.posts.get('box:west')!.robotIn).toBe(60);

    table.server.beat(1, IDLE_WARNING_MS);
    await eventually(() => idler.me().postKind).toBe('');
    expect(table.sitting().log.entries.at(-1)!.text).toContain('West was left idle');
    await table.server.runUntil(isMoving, seconds(60));
  });

  test('is kept by a word or by a command, and a pause does not count against it', async () => {
    const host = await table.join();
    const idler = await table.joinAt(WEST);

    await untilWanted(WEST);
    table.server.beat(1, IDLE_MS);
    await idler.ask('stay', {});
    expect(minded(WEST)!.robotIn).toBe(0);

    table.server.beat(1, IDLE_MS);
    await table.command(idler, { kind: 'collar-signal', signal: '5', on: true });
    expect(minded(WEST)!.robotIn).toBe(0);

    await host.ask('clock', { paused: true });
    table.server.beat(3, IDLE_MS);
    expect(minded(WEST)!.robotIn).toBe(0);
  });

  test('is not one with nothing to do, nor that of someone who plays alone', async () => {
    await table.joinAt(WEST);
    await untilWanted(WEST);
    table.server.beat(3, IDLE_MS);
    expect(minded(WEST)!.robotIn).toBe(0);

    await table.joinAt(EAST);
    table.server.beat(3, IDLE_MS);
    expect([minded(WEST), minded(EAST)?.robotIn]).toEqual([undefined, 0]);
  });

  test("may be a driver's, but not while a signal holds the train", async () => {
    const signaller = await table.joinAt(WEST);

    await untilWanted(WEST);

    const driver = await table.joinAt(FIRST_TRAIN);

    table.server.beat(seconds(5));
    expect(minded(FIRST_TRAIN)!.pressing).toBe(false);

    await signaller.take(null);
    await untilWanted(FIRST_TRAIN);
    table.server.beat(1, IDLE_MS + IDLE_WARNING_MS);
    await eventually(() => driver.me().postKind).toBe('');
    await table.server.runUntil(isMoving, seconds(60));
  });
});

describe('the host', () => {
  test('and nobody else unseats a player, who stays in the game', async () => {
    const [host, sam] = [await table.joinAt(EAST), await table.joinAt(WEST)];
    const unseat = async (by, player) => (await by.ask('unseat', { player })).refusal?.kind;

    expect(await unseat(sam, host.welcome.player)).toBe('not-host');
    expect(await unseat(host, host.welcome.player)).toBe('not-your-post');
    expect(await unseat(host, '99')).toBe('unknown');
    expect(await unseat(host, sam.welcome.player)).toBeUndefined();

    await eventually(() => sam.me().postKind).toBe('');
    expect(await host.take(WEST)).toBeUndefined();
  });

  test('bans a player, who cannot come back even to watch, or after a save', async () => {
    const [host, sam] = [await table.join(), await table.joinAt(WEST)];
    const comeBack = (spectator) =>
      apiFor(table.server).seat(table.code, { token: sam.welcome.token, spectator });

    expect(await host.ask('unseat', { player: sam.welcome.player, ban: true })).toEqual({});
    expect(await sam.closed).toBe(CLOSED_AS_BANNED);
    expect(host.state.players.size).toBe(1);

    table.server.beat();
    expect(table.sitting().game.isHeld(WEST)).toBe(false);
    await expectRefusal(comeBack(true), 403, 'banned');

    await host.ask('save', {});
    await eventually(() => table.server.games.find(table.code)).toBeUndefined();
    await expectRefusal(comeBack(false), 403, 'banned');
  });

  test('and nobody else reverses or re-times a train', async () => {
    const [host, sam] = [await table.join(), await table.joinAt(WEST)];

    await untilWanted(WEST);

    for (const command of [
      { kind: 'reverse-train', train: '2A01' },
      { kind: 'retime-train', train: '2B02', seconds: 0 },
    ]) {
      expect(await sam.ask('command', command)).toMatchObject({ refusal: { kind: 'not-host' } });
      expect(await table.command(host, command)).toBeUndefined();
    }
  });
});
