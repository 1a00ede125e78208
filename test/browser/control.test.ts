import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { IDLE_MS } from '../../server/rooms/limits.ts';
import { seconds } from '../../shared/units.ts';
import { twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { graveFaults } from './axe.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const postOf = (page: Page) => page.getByRole('button', { name: 'Change post' });

test('a game starts at a chosen time, and one person works two boxes, called from one to the other', async () => {
  const page = await rig.open();

  await page.getByLabel('Time to start from on Two Boxes').fill('10:02');
  await button(page, 'Start a game on Two Boxes').click();
  await button(page, '2A01: Robot, on the diagram').waitFor();
  await page.getByText('10:02:00').waitFor();

  await button(page, 'West: Robot, on the diagram').click();
  await page.locator('[data-drawn]').waitFor();
  await postOf(page).click();
  await button(page, 'Work East as well').click();
  await button(page, 'East All quiet').click();
  await expect.poll(() => postOf(page).textContent()).toContain('East');

  const { state } = rig.server.sitting(codeOf(page));

  await rig.server.runUntil(() => state.posts.get('box:west')!.wants.includes('2B02'));
  await page.reload();
  await button(page, /^West 2B02/).click();
  await expect.poll(() => postOf(page).textContent()).toContain('West');

  await button(page, 'Hand West back to its robot').click();
  await expect.poll(() => postOf(page).textContent()).toContain('East');
});

test('the host sees who is holding up the railway, and deals with the train and the player', async () => {
  const code = await rig.server.createGame();
  const host = await rig.join(code);
  const idler = await rig.join(code, WEST);
  const { state } = rig.server.sitting(code);

  await rig.server.runUntil(() => state.workings[0].held);
  rig.server.beat(seconds(5));
  rig.server.beat(1, IDLE_MS);
  await button(idler, 'I am here').click();
  await idler.getByText('Are you still there?').waitFor({ state: 'detached' });

  await button(host, 'Control').click();
  await host.getByRole('region', { name: 'Due' }).getByText('In this area now').waitFor();
  await expect.poll(() => host.locator('.graph-actual').first().getAttribute('points')).toContain(' ');
  expect(await graveFaults(host)).toEqual([]);

  await button(host, 'Standing').click();
  await host.getByText('Held at signal 1.').waitFor();
  await button(host, 'Reverse 2A01').click();
  await rig.server.judge(code, () => button(host, 'Reverse').click());
  await rig.server.runUntil(() => state.workings[0].status === 'finished');

  await button(host, 'People').click();
  await button(host, 'Unseat Player 2').click();
  await idler.getByRole('heading', { name: 'Choose a post' }).waitFor();

  await button(idler, 'Control').click();
  await button(idler, 'Standing').waitFor();
  expect(await button(idler, 'People').count()).toBe(0);

  await button(host, 'Ban Player 2').click();
  await button(host, 'Ban').click();
  await idler.getByText('The host has banned you').waitFor();
});
