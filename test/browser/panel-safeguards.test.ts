import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { seconds } from '../../shared/units.ts';
import { junction } from '../server/layouts.ts';
import { compiled } from '../server/plan/compiled.ts';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [compiled(junction(), '1A01,suburban,West,,,10:00,\n1A01,,East,,10:06,,')] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

async function takeBox() {
  const code = await rig.server.createGame();
  const page = await rig.join(code, { kind: 'box', id: 'panel' });
  const button = (name: string) => page.getByRole('button', { name, exact: true });

  return {
    page,
    button,
    game: rig.server.sitting(code).game,
    press: (name: string) => rig.server.judge(code, () => button(name).click()),
    stateOf: (name: string) => expect.poll(() => button(name).getAttribute('aria-description')),
    register: () => expect.poll(() => page.getByRole('region', { name: 'Alarms and register' }).innerText()),
  };
}

test('a warning route is set by its own exit button, and its release counts down', async () => {
  const { page, button, press, stateOf, game } = await takeBox();

  await button('Signal 14').click();
  await press('Signal A5');
  await button('Signal 10').click();
  await press('Warning route to 12');
  await stateOf('Signal 10').toContain('route 10B(W) set');

  await rig.server.runUntil(
    () => game.railway.state.trains[0]?.berth === game.railway.wiring.ids.exit.get('10'),
  );
  await button('Why? 10').click();
  await rig.server.runUntil(
    () => game.railway.state.tracks[game.railway.wiring.ids.track.get('T9')].occupied,
  );
  await expect
    .poll(() => page.getByRole('region', { name: 'Why?' }).innerText())
    .toMatch(/✕\s+Train at the signal: track T9 occupied long enough\s+\d+ s/);
});

test('points are wound by the crank handle', async () => {
  const { button, press, stateOf, register } = await takeBox();

  await button('Points 101').click();
  await press('Take crank handle');
  await press('Wind reverse');
  await stateOf('Points 101').toContain('not detected');

  rig.server.beat(seconds(60));
  await press('Return crank handle');
  await stateOf('Points 101').toBe('detected reverse, key centre, clipped');
  await register().toContain('The crank handle for 101 points is taken out.');
});

test('a call-on is cleared over a failed track by the override', async () => {
  const { button, press, stateOf, register, game } = await takeBox();

  for (const track of ['AB', 'AD', 'T9'])
    game.submit({ kind: 'fail', fault: { kind: 'stuck-occupied', track } });
  rig.server.beat(seconds(70));
  await button('Signal 10').click();
  await press('Signal 12');
  await stateOf('Signal 10').toMatch(/^on.*route 10B\(C\) set/);

  await button('Why? 10').click();
  await press('Override tracks');
  await stateOf('Signal 10').toContain('position light off');
  await register().toContain('overridden for one move');
});

test('a route that a failed track holds is freed by emergency release, once the host has removed its train', async () => {
  const { page, button, press, stateOf, register, game } = await takeBox();
  const { state, wiring } = game.railway;

  await button('Signal 10').click();
  await press('Signal 12');
  await rig.server.runUntil(() => state.tracks[wiring.ids.track.get('AD')].occupied);
  game.submit({ kind: 'fail', fault: { kind: 'stuck-occupied', track: 'AA' } });
  await button('Why? 10').click();
  await press('Pull button');

  await page.getByRole('region', { name: 'Trains' }).getByText('1A01').click();
  await button('Remove…').click();
  await press('Remove');
  await stateOf('Track AD').toBe('clear, route locked');

  await button('Emergency release…').click();
  await press('Emergency release');
  rig.server.beat(seconds(120));
  await stateOf('Track AD').toBe('clear');
  await register().toContain('Emergency release of route 10B.');
});
