import { expect, test } from 'vitest';
import { bestNotch, brakingDistance } from '../../../client/cab/braking-distance.ts';
import { occasionOf } from '../../../client/cab/occasion.ts';
import { promptFor } from '../../../client/cab/prompts/prompt.ts';
import { FULL_POWER, FULL_SERVICE } from '../../../shared/stock.ts';
import { toMph } from '../../../shared/units.ts';
import { footplate } from './footplate.ts';
import { obeyPrompts } from './newcomer.ts';
import { twoStations } from './railways.ts';

function cabIn(weather, id = '2C01', map = twoStations) {
  const cab = footplate(id, map);

  void cab.session.send({ kind: 'weather', rail: 'dry', fog: false, ...weather });
  cab.beat(1);

  return { ...cab, keepSignalsOn: () => cab.game.setHeld({ kind: 'box', id: map.layout.boxes[0].id }, true) };
}

test.each([
  ['2M04', 'leaves', false],
  ['1N03', 'wet', true],
  ['6N41', 'leaves', true],
])('the prompts take %s safely through, on %s rail with fog %s', async (id, rail, fog) => {
  const cab = footplate(id);

  void cab.session.send({ kind: 'weather', rail, fog });
  const { kinds, mishaps } = await obeyPrompts(cab);

  expect([kinds.at(-1), mishaps]).toEqual(['train-finished', []]);
});

test('in fog a signal is read only from 200 m, and the yellow before it is remembered', () => {
  const { look, runUntil, keepSignalsOn, session } = cabIn({ fog: true });

  keepSignalsOn();
  void session.send({ kind: 'cancel-route', signal: 'S2' });
  runUntil(() => look().signal);
  expect(look().signal).toMatchObject({ aspect: 'yellow', distance: expect.closeTo(195, -1.3) });

  runUntil(() => !look().signal);
  expect(twoStations.layout.signals[look().expectedRed!.signal].id).toBe('S2');
  expect(promptFor(look())?.text).toMatch(/be ready to stop|Brake/);
});

test.each(['the best notch', 'full service'])(
  'on leaves, the predicted stop with %s is where the train stops',
  (which) => {
    const { look, runUntil, takeOver, controls } = cabIn({ rail: 'leaves' });

    runUntil(() => look().speed > 12);
    takeOver();
    const notch = which === 'full service' ? FULL_SERVICE : bestNotch(look().braking);
    const start = look().train.motion.odometer;
    const predicted = brakingDistance(look().braking, notch);
    const wheels = new Set();

    controls.setPower(0);
    controls.setBrake(notch);
    runUntil(() => {
      for (const down of [true, false]) controls.hold('aws', down);
      wheels.add(look().desk.wheels);
      return look().speed === 0;
    });

    expect(predicted / (look().train.motion.odometer - start)).toBeCloseTo(1, 1);
    expect(wheels.has('sliding')).toBe(notch === FULL_SERVICE);
  },
);

test('following the advice ends a slip, and a slide', async () => {
  const cab = cabIn({ rail: 'leaves' });
  const { look, controls, runUntil } = cab;

  await obeyPrompts(cab, () => look().speed > 1);
  controls.setPower(FULL_POWER);
  runUntil(() => look().desk.wheels === 'slipping');
  expect((await obeyPrompts(cab, () => !look().desk.wheels)).told).toContain('ease the power');
  expect(look().desk.power).toBe(3);

  runUntil(() => look().speed > 8);
  controls.setBrake(FULL_SERVICE);
  runUntil(() => look().desk.wheels === 'sliding');
  expect((await obeyPrompts(cab, () => !look().desk.wheels)).told).toContain('ease the brake to step 2');
  expect(look().speed).toBeGreaterThan(5);
});

test('a temporary restriction is shown ahead, and then as the limit in force', () => {
  const { look, runUntil } = cabIn({});

  runUntil(() => look().road.limits.length === 2);
  expect(look().road.limits.map(({ speed, temporary }) => [Math.round(toMph(speed)), temporary])).toEqual([
    [20, true],
    [60, false],
  ]);
  expect(look().restricted).toBe(false);

  runUntil(() => look().restricted);
  expect(toMph(look().desk.limit)).toBeCloseTo(20);
});

test('a driver tripped by the TPWS is told to acknowledge, to shut off, and to wait', async () => {
  const cab = cabIn({});
  const { look, controls, runUntil, session } = cab;

  cab.keepSignalsOn();
  void session.send({ kind: 'cancel-route', signal: 'S2' });
  await obeyPrompts(cab, () => look().speed > 1);
  controls.setPower(FULL_POWER);
  runUntil(() => {
    for (const down of [true, false]) if (look().desk.awsSound === 'horn') controls.hold('aws', down);
    return look().desk.tpwsBraking;
  });

  const { told } = await obeyPrompts(cab, () => !look().desk.tpwsBraking);
  expect(told).toMatch(/TPWS has applied the brakes[^]*Shut off power[^]*holds the brakes for a minute/);
  expect(look().desk.power).toBe(0);
});

test('the isolating switch is offered only once the AWS has failed', async () => {
  const cab = cabIn({});
  const { look, session, runUntil } = cab;

  await obeyPrompts(cab, () => look().speed > 5);
  expect(occasionOf(look())).toBeUndefined();
  void session.send({ kind: 'fail', fault: { kind: 'aws', train: '2C01' } });
  runUntil(() => look().desk.awsSound === 'horn');
  expect(occasionOf(look())).toBe('isolate');

  const { told } = await obeyPrompts(cab, () => look().desk.awsIsolated);
  expect(told).toMatch(/will not reset[^]*Isolate it/);
  expect((await obeyPrompts(cab)).kinds.at(-1)).toBe('train-finished');
});
