import { Protocol } from '@colyseus/sdk';
import { expect, test } from 'vitest';
import { limits } from '../../../server/access/limits.ts';
import { messageRate, talkRate } from '../../../server/rooms/allowance.ts';
import { LOG_LENGTH, LONGEST_CHAT } from '../../../shared/protocol.ts';
import { WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const MALFORMED: [type: string, message: unknown, cause: string][] = [
  ['command', undefined, 'command message'],
  ['command', 'set-route', 'command message'],
  ['command', { kind: 'admit', train: '2B02', by: 0 }, 'not a command that a player can give'],
  ['command', { kind: 'set-route', signal: 1, exit: '3' }, '"signal"'],
  ['command', { kind: 'set-route', signal: '1' }, '"exit"'],
  ['command', { kind: 'cancel-route', signal: '1', force: true }, 'force'],
  ['command', { kind: 'drive', train: '2A01', power: 6, brake: 0 }, '"power"'],
  ['command', { kind: 'drive', train: '2A01', power: 0, brake: NaN }, '"brake"'],
  ['command', { kind: 'fail', fault: { kind: 'filament', signal: '1', lamp: 'blue' } }, '"fault.lamp"'],
  ['why', { kind: 'track', id: 'AA' }, '"kind"'],
  ['post', { post: { kind: 'box' } }, '"post.id"'],
  ['chat', { text: '   ' }, 'empty'],
  ['chat', { text: 'x'.repeat(LONGEST_CHAT + 1) }, `longer than ${LONGEST_CHAT}`],
  ['name', { name: 'Sam\u202e' }, 'control character'],
  ['clock', { speed: 17 }, '"speed"'],
  ['clock', { speed: 1.5 }, '"speed"'],
];

test('a malformed message, requested or sent, is told what is wrong and changes nothing', async () => {
  const host = await table.joinAt(WEST);
  const before = table.sitting().state.toJSON();

  for (const [type, message, cause] of MALFORMED) {
    const refusal = { kind: 'malformed', text: expect.stringContaining(cause) };

    host.room.send(type, message);
    expect((await host.ask(type, message)).refusal).toMatchObject(refusal);
    expect(host.heard('refused').at(-1)).toMatchObject(refusal);
  }

  expect(host.heard('refused')).toHaveLength(MALFORMED.length);
  expect(table.sitting().running.ordersWaiting).toBe(0);
  expect(table.sitting().state.toJSON()).toEqual(before);
});

test('a message of an unknown type gets an error, and the sender stays connected', async () => {
  const guest = await table.join();

  guest.room.send('derail');
  guest.room.send('__proto__', {});
  guest.room.sendBytes('command', new Uint8Array([1, 2, 3]));
  await expect(guest.ask('derail')).rejects.toThrow('derail');

  expect(guest.heard('refused')).toHaveLength(3);
  expect(guest.heard('refused')[0].text).toContain('command, why, post');
  expect(await guest.take(WEST)).toBeUndefined();
});

test('a frame that is cut short or too large harms nobody else', async () => {
  const host = await table.joinAt(WEST);
  const cutShort = [[], [0xcb], [0xdb, 0xff], [0xa7, 0x63], [0xa4, ...Buffer.from('chat'), 0xde]];
  const frames = [
    [],
    ...[Protocol.ROOM_DATA, Protocol.ROOM_REQUEST, Protocol.ROOM_DATA_BYTES].flatMap((code) =>
      cutShort.map((rest) => [code, ...rest]),
    ),
    new Array(limits['message-bytes'] + 1).fill(Protocol.ROOM_DATA),
  ];

  for (const frame of frames) {
    const sender = await table.join();

    sender.room.connection.send(new Uint8Array(frame));
    await Promise.race([sender.catchUp(), sender.closed]);
  }

  expect(await table.command(host, { kind: 'set-route', signal: '1', exit: '3' })).toBeUndefined();
});

test('chat reaches everyone as it was typed, and a latecomer can read it', async () => {
  const [speaker, listener] = [await table.join({ name: 'Sam' }), await table.join()];
  const said = { kind: 'chat', from: 'Sam', text: '<b>Is line clear?</b>' };

  await speaker.ask('chat', { text: ` ${said.text} ` });

  await eventually(() => listener.heard('log').at(-1)).toMatchObject(said);
  expect((await table.join()).welcome.log).toContainEqual(expect.objectContaining(said));
});

test('the log keeps only its latest entries', async () => {
  for (let line = 0; line < 2 * LOG_LENGTH; line++) table.sitting().log.chat('Sam', String(line));

  const { log } = (await table.join()).welcome;

  expect(log).toHaveLength(LOG_LENGTH);
  expect(log.at(-2)?.text).toBe(String(2 * LOG_LENGTH - 1));
});

test.each([
  ['chat', { text: 'Hello' }, talkRate()],
  ['why', { kind: 'points', id: '999' }, messageRate()],
])('too many %s messages at once are refused', async (type, message, { burst }) => {
  const guest = await table.join();
  const replies = await Promise.all(Array.from({ length: 5 * burst }, () => guest.ask(type, message)));
  const tooFast = replies.map((reply) => reply.refusal?.kind === 'too-fast');

  expect(tooFast.slice(0, burst)).not.toContain(true);
  expect(tooFast).toContain(true);
});

test('two players cannot share a name', async () => {
  const [first, second] = [await table.join({ name: 'Sam' }), await table.join({ name: 'Sam' })];

  expect([first.me().name, second.me().name]).toEqual(['Sam', 'Sam 2']);

  await second.ask('name', { name: 'Alex' });
  expect(second.me().name).toBe('Alex');
});
