import { expect, test } from 'vitest';
import { Pacing } from '../../../client/scene/pacing.ts';

const FRAME = 16;

/** A machine on which a drawing takes so many milliseconds. Each run returns the resolutions that it drew at. */
function machine(devicePixelRatio: number) {
  const pacing = new Pacing(devicePixelRatio);
  let now = 0;

  return (duration: number, cost: number, changing = true) => {
    const drawn: number[] = [];

    for (const end = now + duration; now < end;) {
      const resolution = pacing.next(now, changing);
      if (resolution !== undefined) drawn.push(resolution);
      now += resolution === undefined ? FRAME : Math.max(cost, FRAME);
    }

    return drawn;
  };
}

test('a quick machine draws every frame at the resolution of its screen', () => {
  expect(machine(2)(100 * FRAME, 5)).toEqual(Array(100).fill(2));
});

test('one long hitch costs no detail', () => {
  const run = machine(1);

  run(1, 5000);
  expect(run(1000, 5).at(-1)).toBe(1);
});

test('a slow machine draws more coarsely and rests between frames, and recovers when it can', () => {
  const run = machine(1);
  const drawn = run(10_000, 100);

  expect(drawn.at(-1)).toBe(0.5);
  expect(drawn.length).toBeLessThan(55);
  expect(run(60_000, 5).at(-1)).toBe(1);
});

test('a picture that stands still is drawn once more, finely', () => {
  const run = machine(1);

  run(10_000, 100);
  expect(run(10_000, 100, false)).toEqual([1]);
});
