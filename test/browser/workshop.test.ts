import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { loadMap } from '../../server/library/load-map.ts';
import { cifFile, schedule, tiploc } from '../server/importers/cif-file.ts';
import { terminus } from '../server/importers/ts2-file.ts';
import { graveFaults } from './axe.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

const TUTORIAL = [...readFileSync('docs/tutorial.md', 'utf8').matchAll(/```\w+\n(.*?)```/gs)].map(
  ([, text]) => text,
);
const [JUNCTION, TRAINS] = TUTORIAL.slice(-2);

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [loadMap('sundarvati-road').map] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const standing = (page: Page) => expect.poll(() => page.locator('.workshop-standing').innerText());
const fileOf = (name: string, bytes: string | Uint8Array) => ({
  name,
  mimeType: 'application/octet-stream',
  buffer: Buffer.from(bytes),
});

async function write(page: Page, file: string, text: string) {
  await button(page, new RegExp(`^${file}`)).click();
  await page.getByRole('textbox', { name: file }).press('ControlOrMeta+a');
  // Typing over a selection has Chromium try inline styles, which the page's policy refuses.
  await page.keyboard.press('Delete');
  await page.keyboard.insertText(text);
}

test('an author makes a junction, mends an error in it, comes back to it and plays it', async () => {
  const { server } = rig;
  const page = await rig.open('/workshop');
  const cursorLine = () => expect.poll(() => page.locator('.cm-activeLine').innerText());

  await button(page, /^One line/).waitFor();
  expect(await graveFaults(page)).toEqual([]);
  await button(page, /^One line/).click();
  await standing(page).toBe('Ready');
  await write(page, 'timetable.csv', TRAINS);
  await write(page, 'map.yaml', JUNCTION.replace('3: { at: down', '3: { at: dwn'));

  // The error is on the diagram, in the list and on its line.
  await standing(page).toBe('1 error');
  await button(page, /^Error on line/).waitFor();
  await button(page, /^Error .*Did you mean "down"/).click();
  await cursorLine().toContain('dwn@2000');
  await page.locator('.cm-activeLine .cm-lintRange-error').first().waitFor();
  expect(await button(page, 'Play it').isDisabled()).toBe(true);
  expect(await graveFaults(page)).toEqual([]);

  await page.keyboard.press('Shift+End');
  await page.keyboard.press('Delete');
  await page.keyboard.type('3: { at: down@2000 }');
  await standing(page).toBe('Ready');

  await page.reload();
  await standing(page).toBe('Ready');
  await button(page, 'Points 101').click();
  await cursorLine().toContain('101: { joins');
  await button(page, /^Routes/).click();
  await page.getByRole('row', { name: /3A 3 Coast main 101R/ }).waitFor();

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);

  expect(strFromU8(unzipSync(readFileSync(await download.path()))['ashby-junction/map.yaml'])).toBe(JUNCTION);

  await button(page, 'Play it').click();
  await page.locator('[data-post="box:panel"]').click();

  const code = codeOf(page);

  await button(page, 'Signal 3').click();
  await server.judge(code, () => button(page, 'Exit Coast').click());
  server.beat(100);
  await expect
    .poll(() => button(page, 'Signal 3').getAttribute('aria-description'))
    .toMatch(/^off, route 3A set/);

  await page.goBack();
  await standing(page).toBe('Ready');
});

test('a TS2 layout is imported, and then real trains for it, with the old timetable kept', async () => {
  const page = await rig.open('/workshop');
  const dialog = page.getByRole('dialog');
  const cif = cifFile(
    tiploc('FAR', 'FARBY'),
    tiploc('TWN', 'SEATOWN'),
    schedule('A00001', '2Z99', ['FAR 0900', 'TWN 0905 1']),
  );

  await page.getByLabel('Import TS2').setInputFiles(fileOf('seatown.json', terminus().bytes));
  await dialog.getByText('Routes: 4. Trains: 4.').waitFor();
  await button(page, 'Done').click();
  await standing(page).toMatch(/^Ready/);

  await page.getByLabel('Import CIF').setInputFiles(fileOf('day.cif', cif));
  await dialog.getByLabel('Day').fill('2025-06-11');
  await button(page, 'Import').click();
  await dialog.getByText('Trains on 2025-06-11: 1.').waitFor();
  await button(page, 'Done').click();
  await expect.poll(() => page.getByRole('textbox', { name: 'timetable.csv' }).innerText()).toContain('2Z99');
  await standing(page).toMatch(/^Ready/);

  await page.getByRole('link', { name: 'Workshop' }).click();
  await page.getByRole('link', { name: /before timetable.csv was replaced/ }).click();
  await button(page, /^Trains 4/).waitFor();
});
