/** Where Colyseus, left to itself, would do something that a game cannot have. */

import { Client, Protocol } from '@colyseus/sdk';
import { afterEach, expect, test, vi } from 'vitest';
import { log } from '../../../server/operations/log.ts';
import { NoRoom } from '../../../server/rooms/limits.ts';
import { apiFor } from '../store/premises.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

afterEach(() => void vi.restoreAllMocks());

test('a game closes at once though a seat is reserved, and that seat is then of no use', async () => {
  const { server, code } = table;
  const host = await table.join();
  const room = server.games.find(code)!;
  const { reservation } = await apiFor(server).seat(code, {});

  await host.ask('save', {});
  await host.closed;

  expect(server.games.find(code)).toBeUndefined();
  await expect(new Client(server.url).consumeSeatReservation(reservation)).rejects.toThrow('expired');
  await expect(server.games.reserveSeat(room, {})).rejects.toThrow(NoRoom);
  expect((await table.join()).state.paused).toBe(true);
});

test("an exception in Colyseus's own patch timer pauses the game, and not the process", async () => {
  const host = await table.join();
  const room = table.server.games.find(table.code)!;

  vi.spyOn(log, 'error').mockImplementation(() => {});
  vi.spyOn(room['_serializer'], 'applyPatches').mockImplementationOnce(() => {
    throw new Error('A slip of the code');
  });

  // Nothing here beats, so only the timer can send a patch.
  await eventually(() => room.state.broken).toBe(true);
  table.server.beat();
  await eventually(() => host.state.paused).toBe(true);
});

test.each([
  ['a short type', [Protocol.ROOM_DATA, 0xa1, 0xff]],
  ['a long type', [Protocol.ROOM_DATA_BYTES, 0xda, 1, 0, 0x80]],
  ["a request's type", [Protocol.ROOM_REQUEST, 0xcd, 1, 1, 0xa1, 0xff]],
  ['a body', [Protocol.ROOM_DATA, 0xa1, 0x61, 0xc1, 0xc1, 0xc1]],
])('%s that cannot be read closes the socket, and prints nothing', async (_, frame) => {
  const printed = vi.spyOn(console, 'error');
  const guest = await table.join();

  guest.room.connection.send(Uint8Array.from(frame));

  expect(await guest.closed).toBe(4002);
  expect(printed).not.toHaveBeenCalled();
});
