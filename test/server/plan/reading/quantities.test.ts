import { expect, test } from 'vitest';
import {
  readClock,
  readDuration,
  readGradient,
  readLength,
  readSpeed,
} from '../../../../server/plan/reading/quantities.ts';
import { kmh, mph } from '../../../../shared/units.ts';

test.each([
  ['300', 300],
  ['300 m', 300],
  ['12m', 12],
  ['-40', -40],
  ['440 yd', 402.336],
  ['1.1 km', 1100],
  ['34ch', 683.971],
  ['12m 34ch', 19996.099],
  ['12m34ch', 19996.099],
])('the length %s is %d metres', (text, metres) => {
  expect(readLength(text)).toBe(metres);
});

test.each(['', 'far', '1e3', '1,200', '3 miles', 'Infinity', '0x10', '5 constructor'])(
  '"%s" is not a length',
  (text) => {
    expect(readLength(text)).toBeUndefined();
  },
);

test('a speed needs its unit, and is exactly the figure that the rules compare with', () => {
  for (let speed = 5; speed <= 125; speed += 5) {
    expect(readSpeed(`${speed} mph`)).toBe(mph(speed));
    expect(readSpeed(`${speed}km/h`)).toBe(kmh(speed));
  }
  expect(readSpeed('60')).toBeUndefined();
});

test('gradients are ratios or percentages, rising to the right', () => {
  expect(['1/200', '-1 in 200', '0.5%', 'level', '200'].map(readGradient)).toEqual([
    0.005,
    -0.005,
    0.005,
    0,
    undefined,
  ]);
});

test('durations carry units, and may have several parts', () => {
  expect(['90s', '3 min', '30m', '1.5h', '1h30m', '45', '-1h', ''].map(readDuration)).toEqual([
    90,
    180,
    1800,
    5400,
    5400,
    undefined,
    undefined,
    undefined,
  ]);
});

test('clock times may pass midnight, or come from a twelve-hour spreadsheet', () => {
  expect(['6:05', '06:05:30', '24:10', '12:10 AM', '6:05:00 PM'].map(readClock)).toEqual([
    21900, 21930, 87000, 600, 65100,
  ]);
  expect(['06:60', '605', '6.05', '13:00 PM'].map(readClock)).toEqual([
    undefined,
    undefined,
    undefined,
    undefined,
  ]);
});
