/** One game at its peak with 500 people on real sockets, beside a bare Colyseus room with as many. */

import { setTimeout } from 'node:timers/promises';
import { Client } from '@colyseus/sdk';
import { Api } from '../../client/net/api.ts';
import { INTERVALS_WHILE_BUSY, Line, PING_INTERVAL_MS } from '../../client/net/line.ts';
import { loadRailways } from '../../server/http/railways.ts';
import { BEAT_MS } from '../../server/rooms/metronome.ts';
import type { Post } from '../../shared/posts.ts';
import type { Seat } from '../../shared/protocol.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { BareState, ENTITIES } from './bare-state.ts';
import { busiestOf, largestOf } from './busiest.ts';
import { Hands, watch } from './hands.ts';
import { Onlooker } from './onlooker.ts';
import { report } from './report.ts';
import { lineclearServe, mostSent, script, withServer, type Served, type Usage } from './served.ts';

const PLAYERS = 50;
const SPECTATORS = 450;
const WARM_UP_MS = 20_000;
const MEASURED_MS = 40_000;
const COMMAND_EVERY_MS = 1000;
const CHAT_EVERY_MS = 30_000;

interface Crowd {
  hands: Hands;
  spectators: Onlooker[];
  /** How many of the room's beats have reached a player. */
  beats(): number;
}

async function measure(server: Served, { hands, spectators, beats }: Crowd) {
  const reading = async () => ({
    ...(await server.ask<Usage>('usage')),
    beats: beats(),
  });

  await setTimeout(WARM_UP_MS);

  hands.takeWaits();

  const before = await reading();

  await setTimeout(MEASURED_MS);

  const after = await reading();
  // A server that is starved of CPU sends fewer patches. Counting them means that it gains nothing by that.
  const seconds = (after.beats - before.beats) * TICK_SECONDS;

  hands.stop();
  for (const spectator of spectators) spectator.checkConnected();

  return {
    cores: (after.cpuSeconds - before.cpuSeconds) / seconds,
    kilobytes: mostSent(before, after) / 1000 / seconds,
    ...hands.takeWaits(),
  };
}

async function inTurn<Made>(count: number, make: () => Promise<Made>): Promise<Made[]> {
  const made: Made[] = [];

  while (made.length < count) made.push(await make());

  return made;
}

async function atTheRailway(server: Served) {
  const { url } = server;
  const api = new Api(url);
  const { map, peak } = busiestOf([largestOf(loadRailways().maps)]);
  const { code } = await api.createGame({ railway: map.id, from: peak });
  const host = await Line.open(url, await api.seat(code, {}));
  const hands = new Hands(COMMAND_EVERY_MS);

  await host.request('clock', { paused: true });

  const players = await inTurn(PLAYERS - 1, async () => Line.open(url, await api.seat(code, {})));
  const spectators = await inTurn(SPECTATORS, async () =>
    Onlooker.join(
      url,
      (await api.seat(code, { spectator: true })).reservation,
      INTERVALS_WHILE_BUSY * PING_INTERVAL_MS,
    ),
  );
  const posts: Post[] = [
    ...map.layout.boxes.map(({ id }): Post => ({ kind: 'box', id })),
    ...[...host.state.trains.keys()].map((id): Post => ({ kind: 'train', id })),
  ].slice(0, players.length);

  await host.request('clock', { paused: false });
  await Promise.all(posts.map((post, index) => hands.take(players[index], map, post)));
  for (const line of players.slice(posts.length))
    hands.every(CHAT_EVERY_MS, () => void line.request('chat', { text: 'Is anybody giving up a train?' }));

  const ticksShown = new Set<number>();

  watch(host, () => ticksShown.add(host.state.tick));

  const figures = await measure(server, { hands, spectators, beats: () => ticksShown.size });
  const moving = [...host.state.trains.values()].filter(({ speed }) => speed !== 0).length;

  console.log(
    `${map.layout.name}: ${posts.length} posts held, and ${moving} of ${host.state.trains.size} trains moving at the end\n`,
  );
  for (const line of [host, ...players]) line.leave();

  return { ...figures, posts: posts.length };
}

async function inTheBareRoom(server: Served, commanders: number) {
  const { url } = server;
  const reserve = async () => (await (await fetch(url)).json()) as Seat['reservation'];
  const hands = new Hands(COMMAND_EVERY_MS);
  const players = await inTurn(PLAYERS, async () =>
    new Client(url).consumeSeatReservation<BareState>(await reserve(), BareState),
  );
  const spectators = await inTurn(SPECTATORS, async () => Onlooker.join(url, await reserve()));

  players.slice(0, Math.min(commanders, ENTITIES)).forEach((room, entity) => {
    room.onStateChange(
      hands.work({
        shows: () => room.state.entities[entity].lit,
        turn: (on) => room.send('light', { entity, on }),
      }),
    );
  });

  let beats = 0;

  players[0].onStateChange(() => beats++);

  const figures = await measure(server, { hands, spectators, beats: () => beats });

  await Promise.all(players.map((room) => room.leave()));

  return figures;
}

export async function benchCrowd(): Promise<void> {
  const ours = await withServer(lineclearServe, atTheRailway);
  const bare = await withServer(script('bare-server.ts'), (server) => inTheBareRoom(server, ours.posts));
  const waits = ({ slow, median, commands }: typeof bare) =>
    `${slow.toFixed(0)} ms (median ${median.toFixed(0)}, of ${commands})`;

  report(
    'CPU for 500, to a bare room',
    ours.cores / bare.cores,
    'times',
    1.5,
    `${ours.cores.toFixed(3)} core against ${bare.cores.toFixed(3)}`,
  );
  report(
    'Most sent to one client',
    ours.kilobytes,
    'kB/s',
    5,
    `the bare room sends ${bare.kilobytes.toFixed(2)}`,
  );
  report(
    'Added wait, 99th percentile',
    ours.slow - bare.slow,
    'ms',
    BEAT_MS,
    `${waits(ours)} against ${waits(bare)}`,
  );
}
