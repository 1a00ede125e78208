import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { Playhead } from '../../shared/recording/playhead.ts';
import { openRecording } from '../../shared/recording/recording.ts';
import { seconds } from '../../shared/units.ts';
import { twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { graveFaults } from './axe.ts';
import { button, startRig, type Rig } from './rig.ts';

/** The middle box of the fixture's three. */
const BIRCH = 1;

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const clockOf = (page: Page) => page.getByRole('timer', { name: 'Replay time' }).innerText();
const viewList = (page: Page) => page.getByRole('combobox', { name: 'View', exact: true });
const registerOf = (page: Page) => page.getByRole('list', { name: 'Register' }).innerText();
const runTo = (code: string, tick: number) =>
  rig.server.runUntil(() => rig.server.sitting(code).state.tick >= tick);

async function linkIn(page: Page, label: string): Promise<string> {
  const { pathname, search } = new URL(await page.getByRole('textbox', { name: label }).inputValue());

  await button(page, 'Close').click();

  return pathname + search;
}

test('a game is played, and its recording is opened, sought to an event and seen from elsewhere', async () => {
  const code = await rig.server.createGame();
  const page = await rig.join(code, WEST);

  await runTo(code, seconds(20) - 1);
  await page.keyboard.press('/');
  await page.keyboard.type('1 3');
  await rig.server.judge(code, () => page.keyboard.press('Enter'));
  await runTo(code, seconds(4 * 60));

  await button(page, 'Lineclear: leave for the lobby').click();
  await page
    .locator(`a[href="/replay/${rig.server.sitting(code).recording}"]`)
    .first()
    .click();
  await page.locator('[data-drawn]').waitFor();
  expect(await clockOf(page)).toBe('10:00:00');

  await button(page, 'Events').click();
  await button(page, /Set the route from 1 to 3/).click();
  await expect.poll(() => clockOf(page)).toBe('10:00:20');
  await expect.poll(() => registerOf(page)).toContain('2A01');
  expect(await graveFaults(page)).toEqual([]);

  await button(page, 'Step on').click();
  await viewList(page).selectOption('cab:2A01');
  await page.locator('.cab canvas[data-drawn]').waitFor();
  await button(page, 'Link').click();

  const friend = await rig.open(await linkIn(page, 'Link to this moment'));

  expect([await clockOf(friend), await viewList(friend).inputValue()]).toEqual(['10:00:21', 'cab:2A01']);
  await friend.close();

  await viewList(page).selectOption('panel');
  await button(page, 'Graph').click();

  const threeMinutesIn = (await page.locator('.graph-time text', { hasText: '10:03' }).boundingBox())!;

  await page.mouse.click(threeMinutesIn.x + threeMinutesIn.width / 2, threeMinutesIn.y + 100);
  await expect.poll(() => clockOf(page)).toMatch(/^10:0(2:59|3:00)$/);

  await page.getByRole('combobox', { name: 'Replay speed' }).selectOption('64');
  await button(page, 'Play').click();
  await expect.poll(() => clockOf(page)).toBe('10:04:00');
});

test('a spectator looks back, and those who watch together follow one timeline', async () => {
  const code = await rig.server.createGame();
  const host = await rig.join(code);

  await button(host, /^Watch the panel/).click();
  await runTo(code, seconds(2 * 60));
  await button(host, 'Look back').click();
  expect(await clockOf(host)).toBe('10:01:30');

  await button(host, 'Return to live').click();
  await viewList(host).waitFor({ state: 'detached' });

  await host.goto(`${rig.server.url}/replay/${rig.server.sitting(code).recording}?at=10:01:00`);
  await button(host, 'Watch together').click();

  const guest = await rig.open(await linkIn(host, 'Link to watch together'));

  await expect.poll(() => clockOf(guest)).toBe('10:01:00');
  await button(host, 'Step back').click();
  await expect.poll(() => clockOf(guest)).toBe('10:00:59');
  expect(await button(guest, 'Play').isDisabled()).toBe(true);

  await button(host, '2 watching, you lead').click();
  await button(host, /^Hand over to/).click();
  await button(guest, 'Step back').click();
  await expect.poll(() => clockOf(host)).toBe('10:00:58');
});

test('a damaged file is refused, and one that is cut off plays in its signal box and says so', async () => {
  const recording = readFileSync('test/fixtures/recording-1.lineclear');
  const cut = recording.subarray(0, -50);
  const page = await rig.open('/replay/');
  const choose = (buffer: Buffer) =>
    page.getByLabel('Choose a file').setInputFiles({ name: 'game.lineclear', mimeType: '', buffer });

  await choose(Buffer.from(recording).fill(0, 500, 600));
  expect(await page.getByRole('alert').innerText()).toContain('This recording is corrupt');

  await button(page, 'Choose another file').click();
  await choose(cut);
  await page.getByText(/This recording is cut off. It plays up to 09:0\d/).waitFor();
  await viewList(page).selectOption('box:birch');
  await button(page, 'Lever 1').waitFor();

  const opened = await openRecording(cut);
  const playhead = new Playhead(opened);

  playhead.seek(opened.lastTick);

  const [{ state }, { levers }] = [playhead, opened.chart];
  const reversed = levers.filter(({ box }, lever) => box === BIRCH && state.levers[lever].lie === 'R');
  const written = [...state.register.values()].filter(({ box }) => box === BIRCH);
  const pulled = page.getByRole('button', { name: /^Lever \d+$/, pressed: true });
  const lines = page.locator('table', { hasText: 'Train Register' }).locator('tbody tr', { hasText: '09:' });

  expect(Math.min(reversed.length, written.length)).toBeGreaterThan(1);

  await page.keyboard.press('End');
  await expect.poll(() => pulled.count()).toBe(reversed.length);
  await expect.poll(() => lines.count()).toBe(written.length);
  expect(
    await button(page, /^Tapper to/)
      .first()
      .isDisabled(),
  ).toBe(true);

  await page.keyboard.press('Home');
  await expect.poll(() => lines.count()).toBe(0);
  expect(await pulled.count()).toBeLessThan(reversed.length);
});
