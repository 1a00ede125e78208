import { expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { mutate } from '../../../server/verify/mutation/mutate.ts';
import { violationsOfAimedPlay } from './properties.ts';

const station = loadMap('sundarvati-road', { timetable: null }).map!;

test('the monitor catches at least 95 % of at least 100 mutants', () => {
  const { total, caught, survivors, covered, unsafe } = mutate(station);

  expect(total).toBeGreaterThanOrEqual(100);
  expect(caught / total).toBeGreaterThanOrEqual(0.95);
  expect(survivors).toHaveLength(total - caught);
  expect(covered.reduce((sum, { count }) => sum + count, 0)).toBeLessThan(total / 2);
  expect(unsafe).toEqual([]);
});

test('no aimed play raises a violation while the tables are whole', () => {
  expect(violationsOfAimedPlay(station)).toEqual([]);
});
