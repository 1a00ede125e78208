import { expect, test } from 'vitest';
import { remakeMap } from '../../../server/library/load-map.ts';
import { junctions } from '../../bench/junctions.ts';
import { PAST_LIMITS } from './past-limits.ts';

test.each(Object.entries(PAST_LIMITS))('past the limit on %s, the refusal names it', (_, [says, files]) => {
  const { map, errors } = remakeMap({ id: 'test', ...files() });

  expect(map).toBeUndefined();
  expect(errors.some(({ message }) => message.includes(says))).toBe(true);
});

test('a map of 2,000 signals is within them all', () => {
  const { map, errors } = remakeMap({ id: 'test', ...junctions(2000) });

  expect(errors).toEqual([]);
  expect(map.layout.signals.length).toBeGreaterThanOrEqual(2000);
});
