import { expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { conditionsOf } from '../../../server/verify/mutation/conditions.ts';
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

test.each([...new Set(conditionsOf(station).map(({ kind }) => kind))])(
  'play aimed at %s raises no violation while the tables are whole',
  (kind) => expect(violationsOfAimedPlay(station, kind)).toEqual([]),
);
