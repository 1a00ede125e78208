import fc from 'fast-check';
import { describe, test } from 'vitest';
import { listMaps } from '../../../server/library/load-map.ts';
import {
  expectIncrementalToEqualWhole,
  expectRestoredToRunOn,
  isIncremental,
  isRestorable,
  isSafe,
} from './properties.ts';

const runs = (numRuns: number) => ({ numRuns, seed: 1, unbiased: true, endOnFailure: true });

describe('on random layouts', () => {
  test('the tables compile, and random play finds no violation', () => fc.assert(isSafe(15), runs(20)));
  test('incremental evaluation equals evaluation from nothing', () => fc.assert(isIncremental(10), runs(5)));
  test('a railway made from a copy of its state runs on the same', () =>
    fc.assert(isRestorable(10), runs(5)));
});

describe.each(listMaps())('on $id', ({ map }) => {
  test('incremental evaluation equals evaluation from nothing', () =>
    expectIncrementalToEqualWhole(map!, 1, 15));
  test('a railway made from a copy of its state runs on the same', () =>
    expectRestoredToRunOn(map!, 1, 15, 37));
});
