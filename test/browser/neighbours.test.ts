import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { EAST, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { startRig, type Rig } from './rig.ts';
import { shippedMap } from '../server/shipped-maps.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes, shippedMap('wend-valley')] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

async function takeBox(code, post) {
  const page = await rig.join(code, post);
  const button = (name) => page.getByRole('button', { name, exact: true });

  return {
    page,
    button,
    press: (name, how = {}) => rig.server.judge(code, () => button(name).click(how)),
    stateOf: (name) => expect.poll(() => button(name).getAttribute('aria-description')),
    textOf: (role, name) => expect.poll(() => page.getByRole(role, { name, exact: true }).innerText()),
    async type(text) {
      await page.getByRole('textbox', { name: 'Type a route or command' }).fill(text);
      await page.keyboard.press('Enter');
    },
  };
}

test('one panel asks for a slot, and the other gives it and takes it back', async () => {
  const code = await rig.server.createGame({ railway: twoBoxes.id });
  const [west, east] = [await takeBox(code, WEST), await takeBox(code, EAST)];

  await west.button('Signal 3').click();
  await west.press('Signal 7');
  await west.page.getByText('needs the slot to 7 from East').waitFor();

  await west.press('Slot to 7');
  await east.textOf('status', 'Slots').toContain('West asks for the slot to 7.');
  await east.press('Give');
  await west.stateOf('Slot to 7').toBe('given');

  await rig.server.judge(code, () => west.type('3 7'));
  await west.stateOf('Signal 3').toMatch(/^off/);

  await east.press('Slot to 7', { button: 'right' });
  await west.stateOf('Signal 3').toMatch(/^on/);
});

test('a signaller hands a train to automatic route setting, and changes and looks up its description', async () => {
  const code = await rig.server.createGame({ railway: twoBoxes.id });
  const west = await takeBox(code, WEST);
  const { state } = rig.server.sitting(code);

  await rig.server.judge(code, () => west.page.getByRole('switch', { name: 'for 2A01' }).click());
  await rig.server.runUntil(() => [...state.register.values()].length > 0);
  await west.textOf('list', 'Register').toContain('2A01 passed 1.');

  await west.type('find 2a01');
  await west.page.getByRole('heading', { name: 'Berth 3' }).waitFor();
  await west.page.getByRole('textbox', { name: 'Headcode' }).fill('1z99');
  await west.press('Interpose');
  await west.stateOf('Berth 3').toBe('1Z99');
  await west.press('Cancel description');
  await west.stateOf('Berth 3').toBe('empty');
});

test('a panel works its block section to a lever frame', async () => {
  const code = await rig.server.createGame({ railway: 'wend-valley' });
  const carrowby = await takeBox(code, { kind: 'box', id: 'carrowby' });
  const { state } = rig.server.sitting(code);

  await carrowby.press('Train on Line');
  await carrowby.textOf('group', 'Block to Nether Askel').toContain('Coming Train on Line');

  // One beat, and then the end of the code.
  await rig.server.judge(code, () => carrowby.button('Bell').click(), 2);
  await rig.server.runUntil(
    () => state.sectionEnds.filter((end) => end.understood === 'call-attention').length > 1,
  );
  await carrowby.textOf('status', 'Heard').toContain('Call attention');

  // The train that was accepted does not come.
  await carrowby.press('Normal');
  await carrowby.press('Line Clear');
  await carrowby.button('Release…').click();
  await carrowby.press('Release');
  await carrowby.page.getByRole('timer').getByText('Releasing').waitFor();
});
