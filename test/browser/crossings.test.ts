import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig();
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

test('a signaller lowers the barriers, sees a vehicle shut in, lets it out and clears the crossing', async () => {
  const code = await rig.server.createGame({ railway: 'wend-valley' });
  const page = await rig.join(code, { kind: 'box', id: 'carrowby' });
  const { railway } = rig.server.sitting(code).game;
  const road = railway.state.crossings[railway.wiring.ids.crossing.get('Station Road')];
  const card = page.getByRole('region', { name: 'Level crossings' });
  const button = (name: string) => card.getByRole('button', { name, exact: true });
  const press = (name: string) => rig.server.judge(code, () => button(name).click());
  const picture = (words: string) =>
    card.getByRole('img', { name: `Station Road crossing: ${words}` }).waitFor();

  await press('Clear');
  await card.getByText('Switch on the picture of Station Road crossing first.').waitFor();
  await card.getByLabel('Fault').selectOption({ label: 'Vehicle is shut in' });
  await press('Fail');

  await press('Picture');
  await button('Lower').hover();
  await rig.server.judge(code, () => page.mouse.down());
  await rig.server.runUntil(() => road.phase === 'closed');
  await rig.server.judge(code, () => page.mouse.up());
  await picture('a vehicle is on it');

  await press('Raise');
  await rig.server.runUntil(() => road.phase === 'open');
  await button('Lower').focus();
  await rig.server.judge(code, () => page.keyboard.down('Space'));
  await rig.server.runUntil(() => road.phase === 'closed');
  await rig.server.judge(code, () => page.keyboard.up('Space'));
  await picture('it is empty');

  await press('Clear');
  await card.getByText('Down and clear.').waitFor();
  expect(road.clear).toBe(true);
});
