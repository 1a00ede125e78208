import { expect, test } from 'vitest';
import { measureBraking } from '../../../server/measures/braking.ts';
import { BUILT_IN_STOCK } from '../../../server/plan/stock.ts';
import { kmh } from '../../../shared/units.ts';

const stop = (id: string, speed: number, more = {}) =>
  measureBraking({
    stock: BUILT_IN_STOCK.find((stock) => stock.id === id)!,
    speed: kmh(speed),
    gradient: 0,
    emergency: false,
    ...more,
  });

test.each([
  ['hauled', 97, 622],
  ['hauled', 121, 1020],
  ['hauled', 130, 1189],
  ['hauled', 133, 1250],
  ['hauled', 160, 2039],
  ['high-speed', 200, 2039],
])('%s stops from %i km/h within a twentieth of the published %i m', (id, speed, metres) => {
  expect(Math.abs(stop(id, speed).metres / metres - 1)).toBeLessThan(0.05);
});

test('an emergency stop is about a tenth shorter', () => {
  expect(stop('hauled', 160, { emergency: true }).metres / stop('hauled', 160).metres).toBeCloseTo(0.9, 1);
});

test('a falling gradient lengthens the stop, and a rising one shortens it', () => {
  const [falling, level, rising] = [-1 / 200, 0, 1 / 200].map((gradient) =>
    stop('hauled', 130, { gradient }),
  );

  expect(falling.metres).toBeGreaterThan(level.metres * 1.05);
  expect(rising.metres).toBeLessThan(level.metres * 0.95);
  expect(falling.seconds).toBeGreaterThan(level.seconds);
});

test('a train whose brakes cannot hold it on the gradient does not stop', () => {
  expect(stop('unfitted', 50, { gradient: -1 / 30 })).toBeUndefined();
});
