import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { plainLine } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

function inWeather(rail, stock, speed) {
  const box = signalBox(plainLine(Array(6).fill('type: auto'), { speed: '100 mph' }));

  box.give({ kind: 'weather', rail, fog: false });

  return { box, train: box.train('main@500', { stock }).coast(speed) };
}

describe('braking harder than the rail allows makes the wheels slide', () => {
  function stop(rail, brake) {
    const { box, train } = inWeather(rail, 'suburban', mph(40));
    const wheels = new Set();

    train.give('drive', { power: 0, brake });
    box.until(() => wheels.add(train.desk.wheels) && train.state.speed === 0);

    return { metres: train.position - 500, slid: wheels.has('sliding') };
  }

  test('never on a dry rail, even in an emergency', () => {
    expect(stop('dry', 7).slid).toBe(false);
  });

  test.each([
    ['wet', 5],
    ['leaves', 2],
  ])('on %s, full service stops a unit in more than notch %i does', (rail, notch) => {
    const [full, gentle] = [stop(rail, 6), stop(rail, notch)];

    expect([full.slid, gentle.slid]).toEqual([true, false]);
    expect(full.metres).toBeGreaterThan(gentle.metres);
  });
});

test('too much power on leaves makes the wheels slip, and the train gets away more slowly', () => {
  const getAway = (power) => {
    const { box, train } = inWeather('leaves', 'hauled', 0);

    train.give('drive', { power, brake: 0 });
    box.wait(15);

    return { speed: train.state.speed, wheels: train.desk.wheels };
  };
  const [full, gentle] = [getAway(5), getAway(3)];

  expect([full.wheels, gentle.wheels]).toEqual(['slipping', '']);
  expect(full.speed).toBeLessThan(gentle.speed);
});

test('a train left without brakes on a rising gradient rolls back', () => {
  const box = signalBox(plainLine(['type: auto'], { line: 'gradients: { 0..3000: 1/100 },' }));
  const train = box.train('main@700').coast(0);

  train.give('drive', { power: 0, brake: 0 });
  box.wait(20);
  expect(train.state.odometer).toBeLessThan(-10);
});
