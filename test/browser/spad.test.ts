import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { trainSight } from '../../server/game/observation.ts';
import { FIRST_TRAIN, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

test('the host fails and mends AWS from the panel, and a SPAD is told to both driver and signaller', async () => {
  const { server } = rig;
  const code = await server.createGame();
  const { game, state } = server.sitting(code);
  const desk = () => state.desks.get(FIRST_TRAIN.id)!;
  const train = () => trainSight(game, FIRST_TRAIN.id);
  const signaller = await rig.join(code, WEST);
  const trains = signaller.getByRole('region', { name: 'Trains' });
  const inspector = signaller.getByRole('region', { name: 'Why?' });
  const press = (card: typeof trains, name: string) =>
    server.judge(code, () => card.getByRole('button', { name, exact: true }).click());

  await server.runUntil(() => state.trains.size > 0 && train().odometer > 0 && train().speed === 0);

  const signal = game.railway.state.signals[twoBoxes.layout.signals.findIndex(({ id }) => id === '1')];
  await signaller.getByRole('button', { name: 'Signal 1', exact: true }).press('w');
  await inspector.getByRole('combobox', { name: 'Fault' }).selectOption({ label: 'AWS magnet dead' });
  await press(inspector, 'Fail');
  expect(signal.magnetDead).toBe(true);
  await press(inspector, 'Mend');
  expect(signal.magnetDead).toBe(false);

  // The robot isolates a failed AWS, and cuts it in again once it is mended.
  await trains.getByRole('button', { name: FIRST_TRAIN.id }).click();
  await trains.getByRole('combobox', { name: 'Fault' }).selectOption({ label: 'AWS fails' });
  await press(trains, 'Fail');
  await server.runUntil(() => desk().awsIsolated, 100);
  await press(trains, 'Mend');
  await server.runUntil(() => !desk().awsIsolated, 100);

  const driver = await rig.join(code, FIRST_TRAIN);
  const told = `${FIRST_TRAIN.id} passed signal 1 at danger`;

  await driver.getByRole('status', { name: 'Signal ahead' }).getByText(/red/).waitFor();
  while (desk().power < 3) await server.judge(code, () => driver.keyboard.press('ArrowUp'));
  await server.runUntil(() => game.railway.state.spads > 0);

  await driver.getByRole('alert').filter({ hasText: told }).waitFor();
  await driver.getByText('You have no authority to move.').waitFor();
  await signaller.getByRole('list', { name: 'Register' }).getByText(told).first().waitFor();
});
