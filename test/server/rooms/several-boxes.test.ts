import { expect, test } from 'vitest';
import { PLACE_KEPT_MS } from '../../../server/rooms/limits.ts';
import { seconds } from '../../../shared/units.ts';
import { EAST, FIRST_TRAIN, WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const collar = (signal: string) => ({ kind: 'collar-signal', signal, on: true });

function heldByPeople() {
  table.server.beat();

  return table
    .sitting()
    .game.snapshot()
    .held.map(({ id }) => id)
    .sort();
}

async function joinAtBoth() {
  const guest = await table.joinAt(WEST, { name: 'Sam' });

  expect(await guest.ask('post', { post: EAST, keep: true })).toEqual({});

  return guest;
}

test('one person works two boxes, goes between them, and nobody else can take either', async () => {
  const [sam, other] = [await joinAtBoth(), await table.join()];

  expect(sam.me()).toMatchObject({ postId: 'east', otherBoxes: '0' });
  expect(await table.command(sam, collar('1'))).toBeUndefined();
  expect(await table.command(sam, collar('7'))).toBeUndefined();

  await sam.take(WEST);
  expect(sam.me()).toMatchObject({ postId: 'west', otherBoxes: '1' });
  expect(heldByPeople()).toEqual(['east', 'west']);
  expect(await other.take(EAST)).toMatchObject({ kind: 'post-taken' });
  expect(await other.ask('hand-back', { post: EAST })).toMatchObject({ refusal: { kind: 'not-your-post' } });
});

test('handing one back leaves them at the other', async () => {
  const sam = await joinAtBoth();

  await sam.ask('hand-back', { post: EAST });
  expect(sam.me()).toMatchObject({ postId: 'west', otherBoxes: '' });
  expect(heldByPeople()).toEqual(['west']);
  expect(await sam.ask('command', collar('7'))).toMatchObject({ refusal: { kind: 'not-your-post' } });
});

test('a driver keeps no box', async () => {
  await table.join();
  await table.untilOnRailway();

  await (await joinAtBoth()).ask('post', { post: FIRST_TRAIN, keep: true });
  expect(heldByPeople()).toEqual(['2A01']);
});

test('a box that is out of sight says what is waiting there, until it is done', async () => {
  const sam = await joinAtBoth();
  const west = () => table.sitting().state.posts.get('box:west')!;

  await table.server.runUntil(() => west().wants !== '');
  expect(west()).toMatchObject({ wants: '2A01 needs a route from signal 1.', pressing: false });

  await table.server.runUntil(() => west().pressing);
  await eventually(() => sam.state.posts.get('box:west')!.wants).toBe('2A01 is waiting at signal 1.');

  await table.command(sam, { kind: 'set-route', signal: '1', exit: '3' });
  table.server.beat(seconds(3));
  expect(west().wants).not.toContain('signal 1');
});

test('a slot that is asked for is wanted of the box that gives it, and excuses the box that waits', async () => {
  const sam = await joinAtBoth();
  const wants = (box: string) => table.sitting().state.posts.get(`box:${box}`)!.wants;

  await table.command(sam, { kind: 'set-route', signal: '1', exit: '3' });
  await table.server.runUntil(() => wants('west') === '2A01 is waiting at signal 3.', seconds(600));

  await table.command(sam, { kind: 'ask-slot', box: 'west', exit: '7', on: true });
  table.server.beat(seconds(3));
  expect(wants('east')).toBe('A slot is wanted to 7.');
  expect(wants('west')).not.toContain('signal 3');
});

test('robots cover both through a lost connection, and whichever nobody took comes back', async () => {
  const [sam, other] = [await joinAtBoth(), await table.join()];

  await sam.drop();
  expect(heldByPeople()).toEqual([]);

  const back = await table.join({ token: sam.welcome.token });

  expect(heldByPeople()).toEqual(['east', 'west']);

  await back.drop();
  table.server.beat(1, PLACE_KEPT_MS);
  await other.take(EAST);
  expect((await table.join({ token: sam.welcome.token })).me()).toMatchObject({
    postId: 'west',
    otherBoxes: '',
  });
});

test('a save keeps both', async () => {
  const sam = await joinAtBoth();

  await sam.ask('save', {});
  await eventually(() => table.server.games.find(table.code)).toBeUndefined();

  const back = await table.join({ token: sam.welcome.token });

  await back.ask('clock', { paused: false });
  expect(back.me()).toMatchObject({ postId: 'east', otherBoxes: '0' });
  expect(heldByPeople()).toEqual(['east', 'west']);
});
