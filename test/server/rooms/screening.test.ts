import { Client } from '@colyseus/sdk';
import { expect, test } from 'vitest';
import { EMPTY_SCREENING_KEPT_MS } from '../../../server/rooms/limits.ts';
import { TOP_REPLAY_SPEED, type Reply, type ScreeningMessages } from '../../../shared/protocol.ts';
import { apiFor, expectRefusal } from '../store/premises.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const PLAYING = { tick: 100, speed: 4, paused: false };

async function screening() {
  const api = apiFor(table.server);
  const { recording } = table.sitting();
  const { code } = await api.createScreening(recording);
  const seat = (name: string) => api.screeningSeat(recording, code, { name });

  async function join(name: string) {
    const room = await new Client(api.origin).consumeSeatReservation((await seat(name)).reservation);
    const told: Partial<ScreeningMessages> = {};

    room.reconnection.enabled = false;
    room.onMessage('*', (type, message) => (told[type as keyof ScreeningMessages] = message));
    await eventually(() => told.audience).toBeDefined();

    return {
      room,
      told,
      drives: () => told.audience!.driver === told.audience!.you,
      ask: async (type: string, message: object) =>
        (await room.request<unknown, Reply>(type, message)).refusal,
    };
  }

  return { seat, join };
}

test('the first to join drives, the rest follow, and a latecomer starts where they have got to', async () => {
  const { join } = await screening();
  const [sam, ann] = [await join('Sam'), await join('Ann')];

  expect(await ann.ask('timeline', PLAYING)).toMatchObject({ kind: 'not-host' });
  expect(await sam.ask('timeline', { ...PLAYING, speed: TOP_REPLAY_SPEED + 1 })).toMatchObject({
    kind: 'malformed',
  });
  expect(await sam.ask('timeline', PLAYING)).toBeUndefined();
  await eventually(() => ann.told.timeline).toEqual(PLAYING);

  table.server.beat(10);

  const late = await join('Joe');

  await eventually(() => late.told.timeline).toEqual({ ...PLAYING, tick: 140 });
});

test('the timeline is handed over, and passes to the longest there when its driver goes', async () => {
  const { join } = await screening();
  const [sam, ann, joe] = [await join('Sam'), await join('Ann'), await join('Joe')];

  expect(await sam.ask('hand-over', { viewer: 'nobody' })).toMatchObject({ kind: 'unknown' });
  await sam.ask('hand-over', { viewer: joe.told.audience!.you });
  await eventually(joe.drives).toBe(true);
  expect(await sam.ask('timeline', PLAYING)).toMatchObject({ kind: 'not-host' });

  await joe.room.leave();
  await eventually(sam.drives).toBe(true);
  await eventually(() => ann.told.audience!.viewers).toMatchObject([{ name: 'Sam' }, { name: 'Ann' }]);
});

test('an empty screening ends', async () => {
  const { seat } = await screening();

  table.server.beat(1, EMPTY_SCREENING_KEPT_MS);
  await expectRefusal(seat('Sam'), 404, 'Nobody is watching together');
});
