/** What a game does differently when it is very full. */

import { expect, test } from 'vitest';
import { CROWD } from '../../../server/rooms/gallery.ts';
import { THRONG } from '../../../server/rooms/keeper.ts';
import { CLOSED_AS_SAVED } from '../../../shared/protocol.ts';
import { WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const many = (count: number, request = {}) =>
  Promise.all(Array.from({ length: count }, () => table.join(request)));

test('spectators in a crowd are sent their patches in pairs, and all hear when the game closes', async () => {
  const host = await table.joinAt(WEST);
  const spectators = await many(CROWD + 2, { spectator: true });
  const shown = (tick: number) => spectators.filter(({ state }) => state.tick === tick).length;

  table.server.beat(2);
  await eventually(() => [shown(1), shown(2)]).toEqual([spectators.length / 2, spectators.length / 2]);
  await eventually(() => host.state.tick).toBe(2);

  await host.ask('save', {});
  expect(new Set(await Promise.all(spectators.map(({ closed }) => closed)))).toEqual(
    new Set([CLOSED_AS_SAVED]),
  );
});

test('in a throng, a command shows at once, and is answered with the next write', async () => {
  const host = await table.joinAt(WEST);
  const { running, recording } = table.sitting();
  let answered = false;

  await many(THRONG);

  const asking = host
    .ask('command', { kind: 'collar-signal', signal: '1', on: true })
    .then(() => (answered = true));

  await eventually(() => running.ordersWaiting).toBe(1);
  table.server.beat();
  await host.catchUp();
  expect([host.state.signals.some(({ collar }) => collar), answered]).toEqual([true, false]);

  table.server.beat(3);
  await asking;
  expect((await table.server.store.saves.load(recording))!.moment.turns.at(-1)!.commands).toHaveLength(1);
});
