import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { loadMap } from '../../server/library/load-map.ts';
import { QUARRY_FOLDER } from '../server/quarry/quarry.ts';
import { startRig, type Rig } from './rig.ts';

const PANEL = { kind: 'box', id: 'panel' } as const;

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [loadMap(QUARRY_FOLDER).map] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

async function take(code, post) {
  const page = await rig.join(code, post);
  const button = (name) => page.getByRole('button', { name, exact: typeof name === 'string' });

  return { page, button, press: (name, how = {}) => rig.server.judge(code, () => button(name).click(how)) };
}

test('a signaller releases a siding key, and a driver works it', async () => {
  const { server } = rig;
  const code = await server.createGame();
  const { game, state } = server.sitting(code);
  const next = () => state.desks.get('6A01')?.groundFrame;
  const signaller = await take(code, PANEL);

  await signaller.press('Signal 1', { button: 'right' });
  await server.runUntil(() => next() === 'ask');

  const driver = await take(code, { kind: 'train', id: '6A01' });

  await driver.press(/Ask for release/);
  await server.runUntil(() => state.signals[0].lamp === 'on');
  await signaller.press('Release siding key 111');
  await driver.press(/Reverse points/);
  await server.runUntil(() => next() === 'signal');
  await driver.button(/Clear signal/).waitFor();
  await server.judge(code, () => driver.page.keyboard.press('g'));
  await server.runUntil(() => game.railway.state.signals[0].aspect === 'position-light');

  await expect.poll(() => signaller.button('Lock siding key 111').isDisabled()).toBe(true);
});

test('a host fails a link, and works the override switch', async () => {
  const code = await rig.server.createGame();
  const { game } = rig.server.sitting(code);
  const { page, button, press } = await take(code, PANEL);

  await button('Why? 5').click();
  await press('Fail the link');
  await page.getByText('the box can tell nothing of it').waitFor();
  await expect.poll(() => button('Signal 5').getAttribute('aria-description')).toBe('no indication');
  await press('Auto');
  await rig.server.runUntil(() => game.railway.state.signals[3].aspect === 'green');

  await press('Mend the link');
  await press('Normal');
  await button('Normal').waitFor({ state: 'detached' });
});
