import fc from 'fast-check';
import { describe, test } from 'vitest';
import {
  expectIncrementalToEqualWhole,
  expectRestoredToRunOn,
  expectSloppyLayoutsToBeSafe,
  isIncremental,
  isRestorable,
  isSafe,
} from './properties.ts';
import { eachShipped, isLarge } from '../shipped-maps.ts';

const runs = (numRuns: number) => ({ numRuns, seed: 1, unbiased: true, endOnFailure: true });

describe('on random layouts', () => {
  test('the tables compile, and random play finds no violation', () => fc.assert(isSafe(15), runs(12)));
  test('incremental evaluation equals evaluation from nothing', () => fc.assert(isIncremental(10), runs(3)));
  test('a railway made from a copy of its state runs on the same', () =>
    fc.assert(isRestorable(10), runs(3)));
});

test("random play finds no violation on a beginner's layouts", () => expectSloppyLayoutsToBeSafe(160, 20));

describe.each(eachShipped())('on $id', ({ map }) => {
  const minutes = isLarge(map) ? 2 : 10;

  test('incremental evaluation equals evaluation from nothing', () =>
    expectIncrementalToEqualWhole(map, 1, minutes));
  test('a railway made from a copy of its state runs on the same', () =>
    expectRestoredToRunOn(map, 1, minutes, 37));
});
