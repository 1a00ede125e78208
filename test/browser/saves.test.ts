import { sql } from 'kysely';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { log } from '../../server/operations/log.ts';
import { seconds } from '../../shared/units.ts';
import { EAST, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const postOf = (page: Page) => page.getByRole('button', { name: 'Change post' }).textContent();
const clockOf = (page: Page) => page.getByRole('timer', { name: 'Game time' }).innerText();
const recordingLink = (page: Page, id: string) => page.locator(`.recordings a[href="/replay/${id}"]`);

test('a game is saved and closed, and both players resume it from the lobby at their posts', async () => {
  const code = await rig.server.createGame();
  const [host, friend] = [await rig.join(code, WEST), await rig.join(code, EAST)];
  const resume = (page: Page) => page.getByRole('link', { name: `${code} Saved just now` }).click();

  rig.server.beat(seconds(70));
  await button(host, 'Save and replay').click();
  await button(host, 'Save and close').click();
  await friend.getByText('Saved and closed.').waitFor();

  await button(friend, 'Go to the lobby').click();
  await resume(friend);
  await friend.getByText('Waiting a minute for Player 1, the host.').waitFor();

  await resume(host);
  await button(host, 'Carry on').click();
  await friend.getByText('Paused.').waitFor({ state: 'detached' });

  expect(await postOf(host)).toContain('West');
  expect(await postOf(friend)).toContain('East');
  expect(await clockOf(host)).toBe('10:01:10');
});

test('a spectator comes by link and is shown a failing disk; a private game lets in nobody new', async () => {
  const code = await rig.server.createGame();
  const host = await rig.join(code, WEST);
  const complaints = vi.spyOn(log, 'error').mockImplementation(() => undefined);

  onTestFinished(() => complaints.mockRestore());
  await button(host, /^Invite/).click();

  const { pathname } = new URL(await host.getByLabel('Link for spectators').inputValue());
  const spectator = await rig.open(pathname);

  await spectator.getByRole('button', { name: 'Change view' }).waitFor();
  expect(await button(spectator, 'Pause').count()).toBe(0);

  await host.getByLabel('Private game').click();
  await button(spectator, /^Private: /).waitFor();

  const stranger = await rig.open(pathname);

  await stranger.getByText(`Game ${code} is private.`).waitFor();
  expect(rig.errors.splice(0)).toEqual([expect.stringContaining('403')]);

  const { state } = rig.server.sitting(code);
  const warnings = [host, spectator].map((page) => page.getByText('This game is not being saved.'));

  await sql`pragma max_page_count = 1`.execute(rig.server.db);
  await rig.server.runUntil(() => state.unsaved);
  for (const warning of warnings) await warning.waitFor();

  await sql`pragma max_page_count = 1000000`.execute(rig.server.db);
  await rig.server.runUntil(() => !state.unsaved);
  for (const warning of warnings) await warning.waitFor({ state: 'detached' });
});

test('a recording is taken over from, downloaded, uploaded and deleted', async () => {
  const code = await rig.server.createGame();
  const { recording } = rig.server.sitting(code);
  const page = await rig.join(code, WEST);

  rig.server.beat(seconds(90));
  await button(page, 'Lineclear: leave for the lobby').click();
  await recordingLink(page, recording).waitFor();
  await page.goto(`${rig.server.url}/replay/${recording}?at=10:00:45`);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);

  await button(page, 'Take over from here').click();
  await page.getByRole('heading', { name: 'Choose a post' }).waitFor();
  expect(await clockOf(page)).toBe('10:00:45');
  expect(codeOf(page)).not.toBe(code);

  await button(page, 'Lineclear: leave for the lobby').click();
  await page.getByLabel('Upload').setInputFiles(await download.path());
  await button(page, 'Download').waitFor();
  expect(await button(page, 'Take over from here').count()).toBe(0);

  const uploaded = codeOf(page);

  await button(page, 'Lineclear: leave for the lobby').click();
  for (const id of [uploaded, recording]) {
    await recordingLink(page, id).locator('+ button').click();
    await button(page, 'Delete').click();
    await recordingLink(page, id).waitFor({ state: 'detached' });
  }
  await expect.poll(() => page.getByRole('link', { name: code }).count()).toBe(0);
});
