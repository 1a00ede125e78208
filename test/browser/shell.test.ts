import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { FIRST_TRAIN, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';
import { shippedMaps } from '../server/shipped-maps.ts';

const maps = shippedMaps();

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [...maps, twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const postOf = (page: Page) => page.getByRole('button', { name: 'Change post' }).textContent();
const newGame = () => rig.server.createGame({ railway: twoBoxes.id });

test('"Play now" is the first button, and leads to a panel with a hint; a reload keeps the box', async () => {
  const page = await rig.open();

  await page.locator('.railway-card').first().scrollIntoViewIfNeeded();
  await page.getByRole('img', { name: `Diagram of ${maps[0].layout.name}` }).waitFor();
  expect(await page.getByRole('button').first().innerText()).toBe('Play now');

  await button(page, 'Play now').click();
  await page.locator('[data-drawn]').waitFor();
  expect(await page.getByRole('status', { name: 'Hint' }).innerText()).toMatch(/\d[A-Z]\d\d/);

  await page.reload();
  await page.locator('[data-drawn]').waitFor();
  expect(await postOf(page)).toContain(maps[0].layout.boxes[0].name);
  expect(await button(page, 'Pause').isVisible()).toBe(true);
  expect(rig.server.sitting(codeOf(page)).roster.players).toHaveLength(1);
});

test('a friend joins by code, sees who holds what, chats, and is held by the pause', async () => {
  const host = await rig.open();

  await host.getByLabel('Your name').fill('<i>Sam</i>');
  await button(host, 'Start a game on Two Boxes').click();
  await button(host, 'West: Robot, on the diagram').click();
  await host.locator('[data-drawn]').waitFor();

  const friend = await rig.open();

  await friend
    .getByRole('link', { name: codeOf(host) })
    .filter({ hasText: 'Free: East' })
    .waitFor();
  await friend.getByLabel('Game code').fill(codeOf(host).toLowerCase());
  await button(friend, 'Join').click();
  expect(await button(friend, 'West: <i>Sam</i>, on the diagram').isDisabled()).toBe(true);
  expect(await button(friend, 'Pause').count()).toBe(0);

  await button(host, /^Players and chat/).click();
  await host.getByLabel('Message', { exact: true }).fill('<b>Take East?</b>');
  await host.keyboard.press('Enter');
  await friend.getByText('<i>Sam</i> <b>Take East?</b>').waitFor();

  await button(host, 'Pause').click();
  await friend.getByText('The host has stopped the clock.').waitFor();

  await button(host, /^Invite/).click();
  expect(await host.getByLabel('Link to this game').inputValue()).toBe(friend.url());
});

test('a player changes post with no reload, and is offered the next train when theirs has gone', async () => {
  const code = await newGame();
  const page = await rig.join(code);
  const { game, state } = rig.server.sitting(code);
  let loads = 0;

  page.on('load', () => loads++);
  await rig.server.runUntil(() => state.trains.size === 2);

  await button(page, 'Ride in the cab of 2B02').click();
  await expect.poll(() => postOf(page)).toContain('Riding2B02');

  await page.getByRole('button', { name: 'Change post' }).click();
  await button(page, '2A01: Robot, on the diagram').click();
  await expect.poll(() => postOf(page)).toContain('Driving2A01');

  await page.keyboard.press('?');
  await page.getByRole('dialog', { name: 'Keys' }).getByText('In the cab').waitFor();
  await page.keyboard.press('Escape');

  game.submit({ kind: 'remove-train', train: FIRST_TRAIN.id });
  rig.server.beat();
  await page.getByText('2A01 has finished').waitFor();
  await button(page, 'Drive 2B02 next').click();
  await expect.poll(() => postOf(page)).toContain('Driving2B02');

  await page.getByRole('button', { name: 'Change post' }).click();
  await button(page, /^Watch the panel/).click();
  await page.locator('[data-drawn]').waitFor();

  await rig.server.runUntil(() => game.finished);
  await page.getByRole('alert').getByText('The timetable has ended.').waitFor();
  expect(loads).toBe(0);
});

test('a lost connection is shown, and the box comes back with the link', async () => {
  const code = await newGame();
  const page = await rig.join(code, WEST);
  const [client] = rig.server.games.find(code)!.clients;
  const { promise: held, resolve: release } = deferred();

  await page.route('**/seats', (route) => held.then(() => route.continue()));
  (client.ref as any).close(1001);
  await page.getByText('Connection lost.').waitFor();

  release();
  await page.getByText('Connection lost.').waitFor({ state: 'detached' });

  await button(page, 'Signal 1').click();
  await rig.server.judge(code, () => button(page, 'Signal 3').click());
  await expect.poll(() => button(page, 'Signal 1').getAttribute('aria-description')).toContain('set');
});

test('a link to a game that is not there says so, and leads to the lobby', async () => {
  const page = await rig.open('/game/AAAAA');

  await page.getByText('No game has the code AAAAA').waitFor();
  expect(rig.errors.splice(0)).toEqual([expect.stringContaining('404')]);

  await button(page, 'Go to the lobby').click();
  await button(page, 'Play now').waitFor();
});

test("no two station names run into each other on a railway's card", async () => {
  const page = await rig.open();

  await expect.poll(() => page.locator('.railway-card').count()).toBe(maps.length + 1);
  for (const card of await page.locator('.railway-card').all()) {
    await card.scrollIntoViewIfNeeded();
    await card.locator('.railway-picture').first().waitFor();
  }

  for (const picture of await page.locator('.railway-picture').all()) {
    const overlaps = () =>
      picture.locator('.railway-picture-station:visible').evaluateAll((names) => {
        const places = names.map((name) => name.getBoundingClientRect()).sort((a, b) => a.left - b.left);

        return places.filter((place, index) => index > 0 && place.left < places[index - 1].right).length;
      });

    await expect.poll(overlaps).toBe(0);
  }
  expect(await page.locator('.railway-picture-station:visible').count()).toBeGreaterThan(maps.length);
});

test("no box covers another on any railway's diagram of posts", async () => {
  for (const { id, layout } of maps.filter(({ layout }) => layout.boxes.length > 1)) {
    const marks = (await rig.join(await rig.server.createGame({ railway: id }))).locator('.box-mark');
    const uncovered = () =>
      marks.evaluateAll((all) => {
        const places = all.map((mark) => mark.getBoundingClientRect());
        const meet = (a, b) => a !== b && a.top === b.top && a.left < b.right && b.left < a.right;

        return places.filter((place) => !places.some((other) => meet(place, other))).length;
      });

    await expect.poll(uncovered).toBe(layout.boxes.length);
  }
});

test('on a phone, nothing in the lobby or the bar runs off the screen', async () => {
  const page = await rig.open('/', { viewport: { width: 360, height: 640 } });
  const rightEdge = (selector: string) =>
    page
      .locator(selector)
      .evaluateAll((all) => Math.max(...all.map((each) => each.getBoundingClientRect().right)));

  await button(page, 'Start a game on Two Boxes').waitFor();
  expect(await rightEdge('.lobby :is(button, input)')).toBeLessThanOrEqual(360);

  await button(page, 'Start a game on Two Boxes').click();
  await button(page, 'Pause').waitFor();
  expect(await rightEdge('.top-bar button')).toBeLessThanOrEqual(360);
});

function deferred() {
  let resolve!: () => void;
  const promise = new Promise<void>((settle) => (resolve = settle));

  return { promise, resolve };
}
