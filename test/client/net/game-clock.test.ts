import { expect, test } from 'vitest';
import { GameClock } from '../../../client/net/game-clock.ts';

/** Runs a server for ten seconds, and reads a client's clock every 10 ms. */
function readings(speed: number, delayMs: number, jitterMs: (beat: number) => number = () => 0): number[] {
  const clock = new GameClock();
  const read: number[] = [];
  let beat = 0;

  for (let atMs = 0; atMs <= 10_000; atMs += 10) {
    while (beat * 100 + delayMs + jitterMs(beat) <= atMs) {
      clock.report({ tick: beat++ * speed, speed, paused: false }, atMs, delayMs);
    }
    read.push(clock.now(atMs));
  }

  return read;
}

test.each([1, 16])("near and far clients both show the server's time at %ix", (speed) => {
  expect(readings(speed, 0).at(-1)).toBeCloseTo(100 * speed);
  expect(readings(speed, 250).at(-1)).toBeCloseTo(100 * speed);
});

test('it runs smoothly through uneven reports', () => {
  const read = readings(1, 20, (beat) => (beat * 37) % 80).slice(100);
  const steps = read.slice(1).map((tick, index) => tick - read[index]);

  expect(Math.min(...steps)).toBeGreaterThan(0.08);
  expect(Math.max(...steps)).toBeLessThan(0.12);
});

test('it never runs backwards, even when reports are held up and then come together', () => {
  const read = readings(4, 20, (beat) => (beat >= 40 && beat < 60 ? (60 - beat) * 100 : 0));

  expect(read).toEqual(read.toSorted((one, other) => one - other));
  expect(read.at(-1)).toBeCloseTo(400, 0);
});

test('it stops soon after reports do, and at once for a pause', () => {
  const clock = new GameClock();

  clock.report({ tick: 50, speed: 1, paused: false }, 0, 0);
  expect(clock.now(60_000)).toBeCloseTo(54);

  clock.report({ tick: 51, speed: 1, paused: true }, 60_000, 0);
  expect(clock.now(120_000)).toBe(51);
});
