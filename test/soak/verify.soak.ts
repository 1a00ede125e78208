import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { listMaps } from '../../server/library/load-map.ts';
import { verify } from '../../server/verify/verify.ts';
import { FRAME_RAILWAYS } from '../server/verify/frame-railways.ts';
import {
  expectIncrementalToEqualWhole,
  expectRestoredToRunOn,
  expectSloppyLayoutsToBeSafe,
  isIncremental,
  isRestorable,
  isSafe,
  violationsOfAimedPlay,
} from '../server/verify/properties.ts';

const SEEDS = [1, 2, 3, 4, 5];

describe.each(listMaps())('$id', ({ map }) => {
  // In parts, so that the runner hears from the test now and then.
  test.each([...Array(20).keys()])(
    'has no violation in 1,000 hours of random play: 50 from seed %i',
    (seed) => {
      const { violations, simulatedHours, commands } = verify(map!, { hours: 50, seed });

      expect(violations).toEqual([]);
      expect(commands / simulatedHours).toBeGreaterThanOrEqual(500);
    },
  );

  test('has no violation under aimed play', () => expect(violationsOfAimedPlay(map!)).toEqual([]));
  test.each(SEEDS)('is never stale, seed %i', (seed) => expectIncrementalToEqualWhole(map!, seed, 60));
  test.each(SEEDS)('runs on the same from any state, seed %i', (seed) =>
    expectRestoredToRunOn(map!, seed, 60, 13),
  );
});

test.each(Object.entries(FRAME_RAILWAYS))('%s has no violation in 50 hours of random play', (_, map) =>
  expect(verify(map, { hours: 50, seed: 0 }).violations).toEqual([]),
);

describe.each(SEEDS)('random layouts from seed %i', (seed) => {
  const runs = (numRuns: number) => ({ numRuns, seed: 100 + seed, unbiased: true, endOnFailure: true });

  test('have no violation', () => fc.assert(isSafe(30), runs(100)));
  test("have none when they are a beginner's", () => expectSloppyLayoutsToBeSafe(200 * (seed - 1), 200));
  test('are never stale', () => fc.assert(isIncremental(30), runs(10)));
  test('run on the same from any state', () => fc.assert(isRestorable(30), runs(10)));
});
