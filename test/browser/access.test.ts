/** What anyone needs of every page: that it is light, that it can be read out, and that it says what has gone wrong. */

import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { testMap } from '../server/recording/studio.ts';
import { sitDown } from '../server/rooms/table.ts';
import { shippedMaps } from '../server/shipped-maps.ts';
import { FIRST_TRAIN, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { graveFaults } from './axe.ts';
import { startRig, type Rig } from './rig.ts';

const LOBBY_BYTES = 150_000;
const PLAYERS = 3;

const frames = testMap('three-boxes');
let rig: Rig;

beforeAll(async () => {
  rig = await startRig({
    maps: [...shippedMaps(), twoBoxes, frames],
    access: { limits: { players: PLAYERS } },
  });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const loaded = (page: Page) =>
  page.evaluate(() =>
    [...performance.getEntriesByType('navigation'), ...performance.getEntriesByType('resource')].map(
      (entry) => ({
        name: entry.name,
        bytes: (entry as PerformanceResourceTiming).transferSize,
      }),
    ),
  );

test('the lobby is light and has no grave fault, and a view is fetched only when it is wanted', async () => {
  const page = await rig.open('/', { viewport: { width: 1440, height: 900 } });
  const views = async () =>
    (await loaded(page)).flatMap(({ name }) => /\/(\w+)-view-.*\.js$/.exec(name)?.[1] ?? []);

  await page.locator('.railway-picture').first().waitFor();
  await page.getByRole('button', { name: 'Take it alone' }).first().waitFor();
  expect((await loaded(page)).reduce((sum, { bytes }) => sum + bytes, 0)).toBeLessThan(LOBBY_BYTES);
  expect(await views()).toEqual([]);
  expect(await graveFaults(page)).toEqual([]);

  await page.getByRole('button', { name: /A first route/ }).click();
  await page.locator('[data-drawn]').waitFor();
  expect(await views()).toEqual(['panel']);
  expect(await graveFaults(page)).toEqual([]);
});

test('the chooser, a panel, the lineside and a cab have no grave fault', async () => {
  const code = await rig.server.createGame({ railway: twoBoxes.id });
  const page = await rig.join(code);

  await rig.server.runUntil(() => rig.server.sitting(code).state.trains.has(FIRST_TRAIN.id));
  expect(await graveFaults(page)).toEqual([]);

  for (const [way, view] of [
    [page.locator(`[data-post="box:${WEST.id}"]`), '.nx'],
    [page.locator(`[data-post="train:${FIRST_TRAIN.id}"]`), '.cab-strip'],
    [page.getByRole('button', { name: 'Go to the lineside' }), '.scene'],
  ] as const) {
    await way.click();
    await page.locator(view).waitFor();
    expect(await graveFaults(page), view).toEqual([]);
    await page.getByRole('button', { name: /Change (post|view)/ }).click();
  }
});

test('a lever frame has no grave fault', async () => {
  const code = await rig.server.createGame({ railway: frames.id });
  const page = await rig.join(code, { kind: 'box', id: frames.layout.boxes[1].id });

  await page.getByRole('button', { name: /^Block switch/ }).waitFor();
  expect(await graveFaults(page)).toEqual([]);
});

test('a full game says so, and can be watched instead', async () => {
  const code = await rig.server.createGame({ railway: twoBoxes.id });

  for (let player = 0; player < PLAYERS; player++) await sitDown(rig.server, code, {});

  const page = await rig.open(`/game/${code}`);

  await page.getByRole('alert').getByText(`Game ${code} is full.`).waitFor();
  expect(rig.errors.splice(0)).toEqual([expect.stringContaining('503')]);
  await page.getByRole('link', { name: 'Watch instead' }).click();
  await page.getByRole('button', { name: 'Change view' }).waitFor();
});
