import fc from 'fast-check';
import { expect, test } from 'vitest';
import * as observe from '../../../server/game/observation.ts';
import { MOST_STRAY_METRES } from '../../../server/rooms/reckoning.ts';
import type { Sitting } from '../../../server/rooms/sitting.ts';
import type { Post } from '../../../shared/posts.ts';
import { seconds, TICK_SECONDS } from '../../../shared/units.ts';
import { startTestServer } from '../test-server.ts';
import { FIRST_TRAIN, SECOND_TRAIN, signalIndex, WEST } from '../two-boxes/two-boxes.ts';
import { GROUND, serversViewFor, useTable, type Guest } from './table.ts';
import { shippedMaps } from '../shipped-maps.ts';

const table = useTable();

const keysOf = (guest: Guest, collection: (typeof GROUND)[number]) =>
  [...(guest.state[collection]?.keys() ?? [])].sort();
const signalKeys = (...ids: string[]) => ids.map((id) => String(signalIndex(id))).sort();

function expectMirrored({ state, game, map: { layout, timetable } }: Sitting) {
  const each = (things: unknown[], look: (...args: any[]) => object) =>
    things.map((_, index) => look(game, index));

  expect(state.toJSON()).toMatchObject({
    tracks: each(layout.tracks, observe.trackIndication),
    segments: observe.segmentIndications(game),
    signals: each(layout.signals, observe.signalIndication),
    points: each(layout.points, observe.pointsIndication),
    berths: observe.berthIndications(game),
    alarms: observe.alarmIndications(game),
    workings: each(timetable.workings, observe.workingIndication),
    signalSights: { ...each(layout.signals, observe.signalSight) },
    pointsSights: { ...each(layout.points, observe.pointsSight) },
  });
}

test('a signaller is sent none of the ground, a driver what is near, and a spectator all', async () => {
  const spectator = await table.join();

  await table.untilOnRailway(SECOND_TRAIN);

  const [signaller, driver] = [await table.joinAt(WEST), await table.joinAt(SECOND_TRAIN)];

  await spectator.catchUp();

  expect(GROUND.flatMap((collection) => keysOf(signaller, collection))).toEqual([]);
  expect(signaller.state.tracks.some((track) => track.occupied)).toBe(true);

  expect(keysOf(driver, 'signalSights')).toEqual(signalKeys('1', '3', '5'));
  expect(keysOf(driver, 'pointsSights')).toEqual(['0']);
  expect(keysOf(driver, 'trains')).toEqual(['2B02']);
  expect(keysOf(driver, 'desks')).toEqual(['2B02']);

  expect(keysOf(spectator, 'signalSights')).toEqual(signalKeys('1', '3', '5', '7', '9'));
  expect(keysOf(spectator, 'desks')).toEqual(['2A01', '2B02']);
});

test("a driver's view moves with the train", async () => {
  await table.join();
  await table.untilOnRailway();
  table.server.beat(seconds(45));

  const driver = await table.joinAt(FIRST_TRAIN);

  await table.command(driver, { kind: 'drive', train: '2A01', power: 3, brake: 0 });
  expect(keysOf(driver, 'signalSights')).toEqual(signalKeys('1', '3', '5'));

  const { state } = table.sitting();

  while (state.trains.get('2A01')!.odometer < 6500) {
    await table.server.runUntil(
      () => state.desks.get('2A01')!.awsSound === 'horn' || state.trains.get('2A01')!.odometer >= 6500,
    );
    for (const pressed of [true, false])
      await table.command(driver, { kind: 'aws-button', train: '2A01', pressed });
  }

  expect(keysOf(driver, 'signalSights')).toEqual(signalKeys('7', '9'));
});

test('a train is reported seldom, yet reckoning from its last report never strays', async () => {
  await table.join();
  await table.untilOnRailway();

  const { state, game } = table.sitting();
  const ticks = seconds(300);
  const reports = new Set<number>();

  for (let beat = 0; beat < ticks; beat++) {
    table.server.beat();

    const { tick, odometer, speed, acceleration } = state.trains.get('2A01')!;
    const time = (state.tick - tick) * TICK_SECONDS;
    const reckoned = odometer + speed * time + (acceleration * time * time) / 2;

    expect(Math.abs(reckoned - observe.trainSight(game, '2A01').odometer)).toBeLessThanOrEqual(
      MOST_STRAY_METRES + 1e-9,
    );
    reports.add(tick);
  }

  expect(reports.size).toBeLessThan(ticks / 10);
});

test("every client's copy equals the server's view, through joining, changing post and reconnecting", async () => {
  const maps = shippedMaps();

  await table.server.close();
  table.server = await startTestServer({ maps });
  table.code = await table.server.createGame();

  const guests = [await table.join(), await table.join(), await table.join()];
  const move = fc.record({
    who: fc.nat(guests.length - 1),
    act: fc.constantFrom('box', 'train', 'train', 'watch', 'reconnect'),
    which: fc.nat(),
    beats: fc.constantFrom(0, 1, 30),
  });

  await guests[0].ask('clock', { speed: 16 });

  for (const { who, act, which, beats } of fc.sample(move, { seed: 1, numRuns: 150 })) {
    const trains = table.sitting().game.trainIds();
    const posts: Record<string, Post> = {
      box: { kind: 'box', id: maps[0].layout.boxes[0].id },
      train: { kind: 'train', id: trains[which % trains.length] ?? 'none' },
    };

    if (act === 'reconnect') await guests[who].drop();
    else await guests[who].take(posts[act] ?? null);

    table.server.beat(beats);
    if (act === 'reconnect') guests[who] = await table.join({ token: guests[who].welcome.token });

    expectMirrored(table.sitting());
    for (const guest of guests) {
      await guest.catchUp();
      expect(guest.state.toJSON()).toEqual(serversViewFor(table.server, guest));
    }
  }
});
