import { expect, test } from 'vitest';
import type { Line } from '../../../client/net/line.ts';
import { eventually } from '../rooms/table.ts';
import { WEST } from '../two-boxes/two-boxes.ts';
import { expectToOutlive, newFolder, postOf, standBy } from './killing.ts';

test('after a kill, the game is back, paused, with every acknowledged command and at most 2 s gone', () =>
  expectToOutlive(2));

test('SIGTERM saves every game to its last tick, and the server exits', async () => {
  const folder = newFolder();
  const startSecond = standBy(folder);
  const first = await standBy(folder)();
  const games: { code: string; line: Line }[] = [];

  for (const speed of [1, 2]) {
    const { code } = await first.api.createGame({ railway: 'mine', playNow: true });
    const line = await first.join(code);
    const { tick } = line.state;

    await line.request('clock', { speed });
    await eventually(() => line.state.tick).toBeGreaterThan(tick);
    games.push({ code, line });
  }
  expect(await first.stop('SIGTERM')).toBe(0);

  const second = await startSecond();

  for (const { code, line } of games) {
    const back = await second.join(code, line.welcome.token);

    expect(back.state.tick).toBe(line.state.tick);
    expect(postOf(back)).toBe(WEST.id);
  }
});
