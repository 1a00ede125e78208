import { expect, test, vi } from 'vitest';
import { log } from '../../../server/operations/log.ts';
import { Game } from '../../../server/game/game.ts';
import { stateHash } from '../../../server/game/outcome.ts';
import { BEAT_MS } from '../../../server/rooms/metronome.ts';
import { MOST_CATCH_UP_MS, RunningGame } from '../../../server/rooms/running-game.ts';
import { signalIndex, twoBoxes, WEST } from '../two-boxes/two-boxes.ts';
import { eventually, useTable } from './table.ts';

const table = useTable();

const SET_ROUTE = { kind: 'set-route', signal: '1', exit: '3' };
const tick = (code = table.code) => table.server.sitting(code).game.railway.state.tick;

test('the clock waits for the first player', async () => {
  table.server.beat(10);
  expect(tick()).toBe(0);

  await table.join();
  table.server.beat(10);
  expect(tick()).toBe(10);
});

test('the host sets the speed and pauses, and nobody else can', async () => {
  const [host, guest] = [await table.join(), await table.join()];

  expect((await guest.ask('clock', { paused: true })).refusal?.kind).toBe('not-host');

  await host.ask('clock', { speed: 16 });
  table.server.beat(3);
  expect(tick()).toBe(48);

  await host.ask('clock', { paused: true });
  table.server.beat(3);
  await guest.catchUp();
  expect(guest.state).toMatchObject({ tick: 48, speed: 16, paused: true });
});

test('a command is refused during a pause, and so is one that the pause overtakes', async () => {
  const host = await table.joinAt(WEST);
  const overtaken = host.ask('command', SET_ROUTE);

  await host.ask('clock', { paused: true });
  expect((await overtaken).refusal?.kind).toBe('paused');
  expect((await host.ask('command', SET_ROUTE)).refusal?.kind).toBe('paused');

  await host.ask('clock', { paused: false });
  table.server.beat(5);
  expect(table.sitting().state.signals[signalIndex('1')].route).toBe(-1);
});

test('an uneven timer still gives one tick to a beat, and loses no time', async () => {
  await table.join();

  for (const [beat, elapsedMs] of [97, 104, 99, 92, 108].entries()) {
    table.server.beat(1, elapsedMs);
    expect(tick()).toBe(beat + 1);
  }

  table.server.beat(100, 103);
  expect(tick()).toBe(5 + 103);
});

test('after a stall, time slips', async () => {
  await table.join();
  table.server.beat(1, 30_000);

  expect(tick()).toBe(MOST_CATCH_UP_MS / BEAT_MS);
});

test('the same commands at the same ticks give the same state at 1x and 16x', async () => {
  const script: [tick: number, command: object][] = [
    [160, SET_ROUTE],
    [320, { kind: 'set-route', signal: '5', exit: '3' }],
    [1120, { kind: 'ask-slot', box: 'west', exit: '7', on: true }],
    [1280, { kind: 'set-route', signal: '3', exit: '7' }],
    [1440, { kind: 'cancel-route', signal: '1' }],
    [3200, { kind: 'set-route', signal: '5', exit: '3' }],
  ];

  async function play(speed: number) {
    const code = await table.server.createGame();
    const host = await table.join({}, code);
    const answers = [];

    await host.take(WEST);
    await host.ask('clock', { speed });

    for (const [at, command] of script) {
      await table.server.runUntil(() => tick(code) === at);
      answers.push(await table.command(host, command, code));
    }
    await table.server.runUntil(() => tick(code) === 4800);

    return { answers, railway: structuredClone(table.server.sitting(code).game.railway.state) };
  }

  const [slow, fast] = [await play(1), await play(16)];

  expect(slow.answers.map(Boolean)).toEqual([false, true, false, false, false, false]);
  expect(fast).toEqual(slow);
});

test('and the same at 1x, at 64x and flat out, with robots coping with failures', () => {
  const script = new Map<number, object>([
    [128, { kind: 'fail', fault: { kind: 'flickering', track: 'AH' } }],
    [3200, { kind: 'fail', fault: { kind: 'mains' } }],
  ]);
  const END = 6400;

  function play(speed?: number) {
    const game = new Game(twoBoxes, 1);
    const running = Object.assign(new RunningGame(game), { speed });
    const events = [];

    while (game.railway.state.tick < END) {
      const command = script.get(game.railway.state.tick);

      if (command && speed) running.order(command);
      else if (command) game.submit(command);
      events.push(...(speed ? running.advance(BEAT_MS) : game.step()));
    }

    return { hash: stateHash(game), events };
  }

  const flatOut = play();

  expect(flatOut.events.map(({ kind }) => kind)).toEqual(expect.arrayContaining(['train-entered', 'alarm']));
  expect([play(1), play(64)]).toEqual([flatOut, flatOut]);
});

test('an exception pauses its own game and no other, and the host can go on', async () => {
  const other = await table.server.createGame();
  const host = await table.joinAt(WEST);
  const logged = vi.spyOn(log, 'error').mockImplementation(() => {});

  await table.join({}, other);
  vi.spyOn(table.sitting().game, 'step').mockImplementationOnce(() => {
    throw new Error('A broken rail');
  });

  const refusal = await table.command(host, SET_ROUTE);

  table.server.beat(9);
  expect(refusal?.kind).toBe('paused');
  expect(host.state).toMatchObject({ paused: true, broken: true });
  expect(JSON.stringify(host.heard('log'))).not.toContain('broken rail');
  expect(logged).toHaveBeenCalledExactlyOnceWith(
    { game: table.code, err: new Error('A broken rail') },
    'An error has paused a game',
  );
  expect([tick(), tick(other)]).toEqual([0, 10]);
  logged.mockRestore();

  await host.ask('clock', { paused: false });
  table.server.beat();
  await eventually(() => host.state).toMatchObject({ tick: 1, paused: false, broken: false });
});

test('everyone hears the events, and is told when the timetable ends', async () => {
  const host = await table.join();

  await host.ask('clock', { speed: 16 });
  await table.server.runUntil(() => table.sitting().game.finished);
  table.server.beat(2);
  await host.catchUp();

  const finishes = host
    .heard('events')
    .flat()
    .filter((event) => event.kind === 'train-finished');
  const endings = host.heard('log').filter((entry) => entry.text === 'The timetable has ended.');

  expect(finishes).toHaveLength(2);
  expect(endings).toHaveLength(1);
  expect(host.state.finished).toBe(true);
});
