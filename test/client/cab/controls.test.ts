import { expect, test } from 'vitest';
import { FULL_POWER, FULL_SERVICE } from '../../../shared/stock.ts';
import { footplate } from './footplate.ts';

function desk() {
  const { game, session, look, takeOver, controls, refusals } = footplate('2N01');
  const tick = async () => {
    game.step();
    await new Promise(setImmediate);
  };
  takeOver();

  return { session, controls, look, tick, refusals };
}

test('the combined keys run from full service to full power and back, before any answer, and never to emergency', async () => {
  const { controls, look, tick } = desk();

  for (let press = 0; press < 20; press++) controls.step('faster');
  expect(controls.handles).toEqual({ power: FULL_POWER, brake: 0 });
  await tick();
  expect(look().desk).toMatchObject({ power: FULL_POWER, brake: 0 });

  for (let press = 0; press < 20; press++) controls.step('slower');
  await tick();
  expect(look().desk).toMatchObject({ power: 0, brake: FULL_SERVICE });
});

test('the handles follow the server when it moves them', async () => {
  const { controls, tick } = desk();

  controls.setBrake(2);
  await tick();
  controls.changeEnds();
  await tick();

  expect(controls.handles).toEqual({ power: 0, brake: FULL_SERVICE });
});

test('a refused movement springs back, and the reason is given', async () => {
  const { session, controls, tick, refusals } = desk();
  const before = controls.handles;

  session.send = () => Promise.resolve({ kind: 'paused', text: 'The game is paused.', things: [] });
  controls.setPower(3);
  expect(controls.handles.power).toBe(3);
  await tick();

  expect(controls.handles).toEqual(before);
  expect(refusals).toEqual(['The game is paused.']);
});

test('letting go releases a held horn', async () => {
  const { controls, look, tick } = desk();

  controls.hold('horn', true);
  await tick();
  expect(look().train.sight.horn).toBe(true);

  controls.hold('horn', false);
  await tick();
  expect(look().train.sight.horn).toBe(false);
});
