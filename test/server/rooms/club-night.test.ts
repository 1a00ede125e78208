/** The largest railway at its peak, with a whole club on it. */

import { Encoder, Schema } from '@colyseus/schema';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { stateBytes } from '../../../server/rooms/games.ts';
import { postsOf } from '../../../server/rooms/permissions.ts';
import { MOST_CATCH_UP_MS } from '../../../server/rooms/running-game.ts';
import type { Sitting } from '../../../server/rooms/sitting.ts';
import type { Post } from '../../../shared/posts.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { plain } from '../recording/studio.ts';
import { apiFor, railwayOf } from '../store/premises.ts';
import { startTestServer, type TestServer } from '../test-server.ts';
import { eventually, serversViewFor, sitDown, type Guest } from './table.ts';
import { shippedMaps } from '../shipped-maps.ts';

const CLUB = 20;
const PEAK = 7.5 * 3600;
const HOUR = seconds(3600);
const SETTING_UP_MS = 10 * 60_000;

const [largest] = shippedMaps().toSorted(
  (one, other) => other.layout.signals.length - one.layout.signals.length,
);

const move = fc.record({
  who: fc.noBias(fc.nat(CLUB - 1)),
  act: fc.noBias(
    fc.constantFrom('box', 'add', 'train', 'work', 'work', 'work', 'drop', 'watch', 'reconnect'),
  ),
  which: fc.noBias(fc.nat()),
});

let server: TestServer;
let code: string;
const guests: Guest[] = [];
const accepted = { box: 0, train: 0 };
let mostBytes = 0;

const pick = <Item>(items: readonly Item[], which: number) => items[which % items.length];

/** Something that the holder of the post may try. In a frame, it is what the prompt advises. */
function workAt({ map: { layout, tables }, state }: Sitting, post: Post, which: number): object {
  if (post.kind === 'train') return { kind: 'drive', train: post.id, power: 0, brake: which % 3 };

  const box = layout.boxes.findIndex(({ id }) => id === post.id);
  const routes = tables.routes.filter(({ entrance }) => {
    const signal = layout.signals[entrance];

    return signal?.box === box && signal.type === 'main' && !signal.semaphore;
  });

  if (state.boxes[box].step) return JSON.parse(state.boxes[box].step);
  if (routes.length === 0) return { kind: 'acknowledge-alarms', box: post.id };

  const { entrance, exit } = pick(routes, which);
  const signal = layout.signals[entrance].id;

  return which % 5
    ? { kind: 'set-route', signal, exit: layout.exits[exit].id }
    : { kind: 'cancel-route', signal };
}

async function play({ who, act, which }): Promise<void> {
  const sitting = server.sitting(code);
  const guest = guests[who];
  const own = pick(postsOf(sitting.roster.players.find(({ id }) => id === guest.welcome.player)!), which);
  const box: Post = { kind: 'box', id: pick(largest.layout.boxes, which).id };

  if (act === 'reconnect') {
    await guest.drop();
    server.beat();
    guests[who] = await sitDown(server, code, { token: guest.welcome.token });
  } else if (act === 'work' && own) {
    const { refusal } = await server.judge(code, () => guest.ask('command', workAt(sitting, own, which)));

    if (!refusal) accepted[own.kind]++;
  } else if (act === 'drop' && own) await guest.ask('hand-back', { post: own });
  else if (act === 'watch') await guest.take(null);
  else if (act === 'train') await guest.take({ kind: 'train', id: pick(sitting.game.trainIds(), which) });
  else await guest.ask('post', { post: box, keep: act === 'add' });
}

beforeAll(async () => {
  server = await startTestServer({ maps: [largest] });
  code = await server.createGame({ from: PEAK });

  const { running } = server.sitting(code);
  const end = running.tick + HOUR;

  while (guests.length < CLUB) guests.push(await sitDown(server, code, {}));
  await guests[0].ask('clock', { speed: 16 });

  for (const each of fc.sample(move, { seed: 1, numRuns: 1000 })) {
    if (running.tick >= end) break;

    await play(each);
    server.beat(1, MOST_CATCH_UP_MS);
  }
  expect(running.tick).toBeGreaterThanOrEqual(end);

  // A spectator is sent everything, so their first message is the largest that there is.
  const spectator = await sitDown(server, code, { spectator: true });
  const room = server.games.find(code)!;

  guests.push(spectator);
  mostBytes = (room as any)._serializer.getFullState(room.clients.get(spectator.room.sessionId)).length;
  await server.games.find(code)!.keeper.secure();
}, SETTING_UP_MS);

afterAll(() => server.close());

test("after an hour of taking, working and dropping posts at random, every copy equals the server's view", async () => {
  const { state, game } = server.sitting(code);

  expect(Math.min(accepted.box, accepted.train)).toBeGreaterThan(5);
  expect([state.broken, game.monitor.violations]).toEqual([false, []]);

  for (const guest of guests) {
    await guest.catchUp();
    expect(guest.state.toJSON()).toEqual(serversViewFor(server, guest));
  }
});

test('the state is flat collections, and no record in it has two parents', () => {
  const { state } = server.sitting(code);
  const isObject = (value: unknown) => typeof value === 'object' && value !== null;
  const fieldsOf = (record: Schema) => Object.keys(record.toJSON()).map((key) => record[key]);
  const records = fieldsOf(state)
    .filter(isObject)
    .flatMap((collection) => [...collection.values()]);

  expect(records.length).toBeGreaterThan(1000);
  expect(records.every((record) => record instanceof Schema)).toBe(true);
  expect(new Set(records).size).toBe(records.length);
  expect(records.flatMap(fieldsOf).filter(isObject)).toEqual([]);
});

test("the whole state fits the encoder's buffer twice over", () => {
  expect(mostBytes).toBeGreaterThan(30_000);
  expect(2 * mostBytes).toBeLessThan(stateBytes(server.sitting(code).map));
  expect(Encoder.BUFFER_SIZE).toBeGreaterThanOrEqual(stateBytes(server.sitting(code).map));
});

test('its recording reads back as the game stands', async () => {
  const { recording: id, state } = server.sitting(code);
  const recording = await openRecording(await apiFor(server).recordingFile(id));
  const playhead = new Playhead(recording);

  playhead.seek(state.tick);
  expect(recording.lastTick - recording.firstTick).toBeGreaterThanOrEqual(HOUR);
  expect(plain(playhead.state)).toEqual(plain(state));
});

test('its save brings back the railway, the delays and the train graph', async () => {
  const kept = () => {
    const { delays, traces } = server.sitting(code).game;

    return JSON.parse(JSON.stringify([railwayOf(server, code), delays.state, traces.state]));
  };
  const before = kept();
  const host = guests.find((guest) => guest.me().host)!;

  expect(await host.ask('save', {})).toEqual({});
  await eventually(() => server.games.find(code)).toBeUndefined();

  const back = await sitDown(server, code, { token: host.welcome.token });

  expect(kept()).toEqual(before);
  expect(back.state.delays.length).toBeGreaterThan(10);
  expect((await back.ask('graph', { since: 0 })).traces!.length).toBeGreaterThan(40);
});
