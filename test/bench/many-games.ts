/** A hundred games of the first railway at its peak, each with a signaller, a driver and a spectator, in one process. */

import { setTimeout } from 'node:timers/promises';
import { Api } from '../../client/net/api.ts';
import { INTERVALS_WHILE_BUSY, Line, PING_INTERVAL_MS } from '../../client/net/line.ts';
import { loadRailways } from '../../server/http/railways.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { busiestOf } from './busiest.ts';
import { Hands } from './hands.ts';
import { Onlooker } from './onlooker.ts';
import { report } from './report.ts';
import { lineclearServe, mostSent, withServer, type Served, type Usage } from './served.ts';

const GAMES = 100;
const WARM_UP_MS = 20_000;
const MEASURED_MS = 60_000;
const COMMAND_EVERY_MS = 5000;

async function measure(server: Served): Promise<void> {
  const { url } = server;
  const api = new Api(url);
  const { map, peak } = busiestOf(loadRailways().maps.slice(0, 1));
  const hands = new Hands(COMMAND_EVERY_MS);
  const codes: string[] = [];
  const games: { signaller: Line; driver: Line; spectator: Onlooker }[] = [];

  // A game's clock waits for its first player.
  while (codes.length < GAMES) codes.push((await api.createGame({ railway: map.id, from: peak })).code);

  for (const code of codes) {
    const signaller = await Line.open(url, await api.seat(code, {}));
    const driver = await Line.open(url, await api.seat(code, {}));
    const { reservation } = await api.seat(code, { spectator: true });

    games.push({
      signaller,
      driver,
      spectator: await Onlooker.join(url, reservation, INTERVALS_WHILE_BUSY * PING_INTERVAL_MS),
    });
    await hands.take(signaller, map, { kind: 'box', id: map.layout.boxes[0].id });
    await hands.take(driver, map, { kind: 'train', id: [...driver.state.trains.keys()].at(-1)! });
  }

  const reading = async () => ({
    ...(await server.ask<Usage>('usage')),
    seconds: performance.now() / 1000,
    ticks: games.map(({ signaller }) => signaller.state.tick),
  });

  await setTimeout(WARM_UP_MS);

  hands.takeWaits();

  const before = await reading();

  await setTimeout(MEASURED_MS);

  const after = await reading();
  const seconds = after.seconds - before.seconds;
  const slowest = TICK_SECONDS * Math.min(...after.ticks.map((tick, game) => tick - before.ticks[game]));
  const cores = (after.cpuSeconds - before.cpuSeconds) / seconds;
  const kilobytes = mostSent(before, after) / 1000 / seconds;
  const { slow } = hands.takeWaits();

  hands.stop();
  for (const { spectator } of games) spectator.checkConnected();
  for (const line of games.flatMap(({ signaller, driver }) => [signaller, driver])) line.leave();

  console.log(
    `${map.layout.name}: ${kilobytes.toFixed(2)} kB/s at most to a client, and 99% of commands shown in ${slow.toFixed(0)} ms\n`,
  );
  report(
    `Time lost by ${GAMES} games`,
    100 * (1 - slowest / seconds),
    '%',
    1,
    `the slowest played ${slowest.toFixed(1)} s in ${seconds.toFixed(1)} s, on ${cores.toFixed(2)} core`,
  );
  report(`Memory for ${GAMES} games`, after.mostBytes / 1e6, 'MB', 1000, 'the greatest resident size');
}

export const benchManyGames = (): Promise<void> => withServer(lineclearServe, measure);
