import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { deskSight, trainSight } from '../../server/game/observation.ts';
import { positionOn } from '../../shared/courses.ts';
import { FULL_POWER, FULL_SERVICE } from '../../shared/stock.ts';
import { mph } from '../../shared/units.ts';
import { dividing, twoStations } from '../client/cab/railways.ts';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({
    maps: [
      { ...twoStations, id: 'two-stations' },
      { ...dividing, id: 'dividing' },
    ],
  });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const statusOf = (page: Page, name: string) =>
  expect.poll(() => page.getByRole('status', { name }).innerText());

async function atTheDesk(railway: string, id: string) {
  const { server } = rig;
  const code = await server.createGame({ railway });
  const { game, state } = server.sitting(code);
  const page = await rig.join(code, undefined, { viewport: { width: 640, height: 520 } });
  const train = () => trainSight(game, id);

  await server.runUntil(() => state.trains.has(id));

  return {
    code,
    game,
    page,
    train,
    desk: () => deskSight(game, id),
    front: () => positionOn(game.map.layout, Number(train().path.split(',').at(-1)), train().offset),
    async takeOver() {
      await page.locator(`[data-post="train:${id}"]`).click();
      await page.getByRole('group', { name: "Driver's desk" }).waitFor();
    },
    press: (key: string, times = 1) =>
      server.judge(
        code,
        async () => {
          for (let press = 0; press < times; press++) await page.keyboard.press(key);
        },
        key === 'Space' ? 2 : times,
      ),
  };
}

test('by keyboard alone, a train goes from one station to the next through a yellow, and is reported on', async () => {
  const { server } = rig;
  const { game, page, train, desk, front, press, takeOver } = await atTheDesk('two-stations', '2C01');
  const { layout } = game.map;
  const box = { kind: 'box', id: layout.boxes[0].id } as const;
  const [mark] = layout.platforms[1].marks;
  const board = positionOn(layout, mark.course, mark.offset);

  async function acknowledgeAws() {
    await server.runUntil(() => desk().awsSound === 'horn');
    await statusOf(page, 'What to do').toContain('AWS warning');
    await press('Space');
    await page.getByRole('img', { name: 'AWS: sunflower' }).waitFor();
  }

  async function getAway() {
    await server.runUntil(() => desk().station === 'ready');
    await statusOf(page, 'What to do').toContain('shut the doors');
    await press('d');
    await server.runUntil(() => desk().station === 'right-away');
    await page.getByRole('listitem').getByText('Right away').and(page.locator('[data-lit=true]')).waitFor();
    await press('ArrowUp', desk().brake + FULL_POWER - 1);
  }

  // Beck's starting signal is kept at danger, so that the one before it shows yellow.
  game.setHeld(box, true);
  game.submit({ kind: 'cancel-route', signal: 'S2' }, () => {});
  await takeOver();
  if (!train().doorsOpen) await press('d');
  await getAway();

  await server.runUntil(() => front() > 700);
  await statusOf(page, 'Signal ahead').toBe('Signal S1: yellow');
  await acknowledgeAws();
  await server.runUntil(() => train().speed > mph(38));
  await press('ArrowDown', desk().power);

  // Step 4 gives two thirds of full service, and takes a moment to come on.
  const stoppingDistance = () => train().speed ** 2 / (2 * 0.61) + 0.7 * train().speed;
  await server.runUntil(() => board - front() < stoppingDistance() + 5);
  await statusOf(page, 'Signal ahead').toBe('Signal S2: red');
  await statusOf(page, 'What to do').toContain('Brake for Beck');
  await press('ArrowDown', FULL_SERVICE - 2);
  await acknowledgeAws();
  await server.runUntil(() => train().speed === 0);

  expect(Math.abs(front() - board)).toBeLessThan(15);
  await statusOf(page, 'What to do').toContain('Beck: open the doors');
  await press('d');
  expect(desk().station).toBe('boarding');
  expect(game.railway.state.spads).toBe(0);

  const report = page.getByRole('region', { name: 'Report on 2C01' });
  const error = Math.round(Math.abs(front() - board));
  await page.keyboard.press('l');
  await report.getByRole('heading', { name: 'The run so far' }).waitFor();
  expect(await report.getByRole('row', { name: /Beck/ }).innerText()).toContain(
    error ? `${error} m` : 'Spot on',
  );
  await page.keyboard.press('l');
  await report.waitFor({ state: 'detached' });

  // On to the edge of the map, taking no notice of the temporary restriction.
  game.setHeld(box, false);
  await getAway();
  await acknowledgeAws();
  await server.runUntil(() => train().speed > mph(40));
  await press('ArrowDown', desk().power);
  await server.runUntil(() => desk().limit < mph(21));
  await expect
    .poll(() => page.getByRole('meter', { name: 'Speed' }).getAttribute('aria-valuetext'))
    .toContain('temporary limit 20');
  await server.runUntil(() => game.trainIds().length === 0);

  await page.getByText('2C01 has finished its run.').waitFor();
  await report.getByRole('row', { name: /East/ }).waitFor();
  await report.getByRole('img', { name: /^Speed against distance/ }).waitFor();
  expect(await report.innerText()).toMatch(/At worst \d\d mph over[^]*No SPADs or interventions/);
});

test('a train is divided from a gamepad, and the report on its working comes up in the cab', async () => {
  const { server } = rig;
  const { code, page, game, desk, train, front, press, takeOver } = await atTheDesk('dividing', '2A01');
  const pushPad = (pushed: number) =>
    page.evaluate((pushed) => {
      const buttons = Array.from({ length: 17 }, (_, button) => ({ value: Number(button === pushed) }));
      navigator.getGamepads = () => [{ mapping: 'standard', buttons, axes: [] }];
    }, pushed);
  const [B, START] = [1, 9];

  await server.runUntil(() => front() > 2100);
  await takeOver();
  if (desk().power > 0) await press('ArrowDown', desk().power);
  await server.runUntil(() => desk().awsSound === 'horn');
  await press('Space');
  await press('x');
  await server.runUntil(() => desk().station === 'boarding');
  expect(await page.getByRole('button', { name: 'Divide' }).count()).toBe(0);

  await server.judge(code, () => pushPad(B));
  expect(train().doorsOpen).toBe(true);
  await server.runUntil(() => desk().station === 'divide');
  await page.getByRole('button', { name: 'Divide' }).waitFor();
  await statusOf(page, 'What to do').toMatch(/^Divide the train[^]*Start$/);
  await server.judge(code, () => pushPad(START));
  expect(game.trainIds()).toEqual(['2A01', '2B02']);

  const report = page.getByRole('region', { name: 'Report on 2A01' });
  await report.getByRole('row', { name: /Quay/ }).waitFor();
  await report.getByRole('button', { name: 'Carry on with 2B03' }).click();
  await report.waitFor({ state: 'detached' });
});
