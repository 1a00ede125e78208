import { expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, plainLine, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

/** A train that has just crossed the magnet, 183 m in rear of the signal at `position`. */
function overMagnet(position, box = signalBox(junction())) {
  const train = box.train(`main@${position - 250}`).coast(mph(40));

  return { box, train, cross: () => box.until(() => train.position > position - 183) };
}

const press = (train, pressed) => train.give('aws-button', { pressed });

test('at green a bell rings for a second', () => {
  const { box, train, cross } = overMagnet(2000);

  cross();
  expect(train.desk.awsSound).toBe('bell');
  expect(box.until(() => train.desk.awsSound === '')).toBe(1);
  box.wait(10);
  expect(train.desk.awsBraking).toBe(false);
});

test('at a caution the horn sounds after 1 s, and 3 s later the brakes go on until the train stops', () => {
  const { box, train, cross } = overMagnet(3000);

  cross();
  expect(box.until(() => train.desk.awsSound === 'horn')).toBe(1);
  expect(box.until(() => train.desk.awsBraking)).toBe(3);
  train.give('drive', { power: 5, brake: 0 });
  expect(box.until(() => train.state.speed === 0)).toBeLessThan(25);
});

test('pressing and releasing the button silences it, shows the sunflower, and leaves the braking to the driver', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.awsSound === 'horn');
  press(train, true);
  expect(train.desk.awsSound).toBe('horn');
  press(train, false);
  box.wait(10);
  expect(train.desk).toMatchObject({ awsSound: '', sunflower: true, brakeForce: 0 });
});

test('acknowledging late ends the braking', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.brakeForce > 0.5);
  press(train, true);
  press(train, false);
  box.wait(3);
  expect(train.desk).toMatchObject({ awsBraking: false, sunflower: true, brakeForce: 0 });
  expect(train.state.speed).toBeGreaterThan(mph(30));
});

test('holding the button down beforehand does nothing', () => {
  const { box, train } = overMagnet(3000);

  press(train, true);
  box.until(() => train.desk.awsSound === 'horn');
  press(train, false);
  expect(box.until(() => train.desk.awsBraking)).toBeCloseTo(2.9);
});

test('crossing the next magnet blacks the indicator', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.awsSound === 'horn');
  press(train, true);
  press(train, false);
  train.runTo(3810);
  expect(train.desk.sunflower).toBe(true);
  train.runTo(3820);
  expect(train.desk.sunflower).toBe(false);
});

test('a flashing aspect gives the horn', () => {
  const { box, train, cross } = overMagnet(3000, signalBox(junction()).setRoute('10', '16'));

  cross();
  box.wait(1);
  expect([box.aspect('6'), train.desk.awsSound]).toEqual(['flashing-double-yellow', 'horn']);
});

test('on a two-way line a magnet is suppressed for moves the other way', () => {
  const box = signalBox(twoWay);
  const train = box.train('single@700', { heading: 'left' }).coast(mph(30));

  box.until(() => train.position < 500);
  expect(train.desk).toMatchObject({ awsSound: '', awsBraking: false });
});

test('a signal that cannot show a caution has no magnet', () => {
  const { layout } = signalBox(plainLine(['type: distant', 'aspects: 2'])).game.map;

  expect(layout.markersOn.flat().map(({ signal }) => layout.signals[signal].id)).toEqual(['S1']);
});
