import { expect, test } from 'vitest';
import { brakingDistance } from '../../../client/cab/braking-distance.ts';
import { signalInWords } from '../../../client/cab/signal-ahead.ts';
import { bookedText, distanceText, gradientText, latenessText } from '../../../client/cab/wording.ts';
import { EMERGENCY, FULL_SERVICE } from '../../../shared/stock.ts';
import { toMph } from '../../../shared/units.ts';
import { footplate, kesterby } from './footplate.ts';

test('the road ahead follows the points on to the branch, with its limit and signals', () => {
  const { look, runUntil } = footplate('5H91');

  runUntil(() => look().signal?.signal.id === '21');
  const { road } = look();

  expect(road.signals.map(({ signal }) => kesterby.layout.signals[signal].id).slice(0, 2)).toEqual([
    '21',
    'DB1',
  ]);
  expect(road.limits.map(({ speed }) => Math.round(toMph(speed)))).toEqual([50, 70]);
  expect(road.limits[0].distance - road.signals[0].distance).toBeCloseTo(260);
});

test('a gradient that rises to the right falls for a train going left', () => {
  const { look } = footplate('1M02');

  expect(gradientText(look().road.gradients[0].gradient)).toBe('↗ 1 in 400');
});

test('a signal is named only once it is in sight', () => {
  const { look, runUntil } = footplate('1N03');

  expect(signalInWords(look().chart, look().signal)).toBe('No signal in sight');
  runUntil(() => look().signal);
  expect(signalInWords(look().chart, look().signal)).toMatch(/^Signal D1: \w/);
  expect(look().signal!.distance).toBeGreaterThan(700);
});

test('the schedule counts down to the mark of the next stop, and then turns to the one after', () => {
  const { look, runUntil } = footplate('2M04');

  expect(look().next).toMatchObject({ name: 'Withy Cross', platform: { id: '2' }, alongside: false });
  runUntil(() => look().desk.station === 'boarding');
  expect(look().next).toMatchObject({ alongside: true, wayOutIsBehind: false });
  expect(Math.abs(look().next.distance)).toBeLessThan(10);

  runUntil(() => look().desk.station === '');
  expect(look().next.name).toBe('Kesterby');
});

test.each([
  ['1N03', FULL_SERVICE],
  ['1M06', EMERGENCY],
  ['6N41', FULL_SERVICE],
  ['2M04', 3],
])('the predicted stopping point of %s at brake step %i is where it stops', (train, brake) => {
  const { session, look, runUntil, takeOver } = footplate(train);

  runUntil(() => look().speed > 20);
  takeOver();
  const start = look().train.motion.odometer;
  const predicted = brakingDistance(look().braking, brake);

  void session.send({ kind: 'drive', train, power: 0, brake });
  runUntil(() => {
    for (const pressed of [true, false]) void session.send({ kind: 'aws-button', train, pressed });
    return look().speed === 0;
  });

  expect(predicted / (look().train.motion.odometer - start)).toBeCloseTo(1, 1);
});

test('distances, times and lateness read as they would on a card', () => {
  expect([7.4, 436, 996, 12_340].map(distanceText)).toEqual(['7 m', '440 m', '1.0 km', '12.3 km']);
  expect([25_200, 25_410, 86_460].map(bookedText)).toEqual(['07:00', '07:03½', '00:01']);
  expect([0, 30, 150, -60].map(latenessText)).toEqual([
    'On time',
    '½ min late',
    '2½ min late',
    '1 min early',
  ]);
});
