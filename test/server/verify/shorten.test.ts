import { expect, test } from 'vitest';
import { shorten } from '../../../server/verify/shorten.ts';

const hundred = [...Array(100).keys()];

test('keeps just the items that the failure needs, in order', () => {
  const fails = (items: number[]) => [7, 41, 98].every((it) => items.includes(it));

  expect(shorten(hundred, fails, 1000)).toEqual([7, 41, 98]);
});

test('keeps nothing when the failure needs nothing', () => {
  expect(shorten(hundred, () => true, 1000)).toEqual([]);
});

test('stops when its tries run out, with a list that still fails', () => {
  let tries = 0;
  const kept = shorten(hundred, (items) => ++tries > 0 && items.includes(60), 4);

  expect(tries).toBe(4);
  expect(kept).toContain(60);
  expect(kept.length).toBeLessThan(100);
});
