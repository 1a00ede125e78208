/** Markup in every field that a user can fill, followed to each screen that shows it. */

import { readFileSync } from 'node:fs';
import { parse as parseCsv } from 'csv-parse/sync';
import { stringify as asCsv } from 'csv-stringify/sync';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { stringify as asYaml } from 'yaml';
import { seconds } from '../../shared/units.ts';
import { sitDown } from '../server/rooms/table.ts';
import { twoBoxes } from '../server/two-boxes/two-boxes.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

/** It would break out of an attribute or of text, and is short enough for a headcode. */
const marked = (word: string) => `${word}"'><x-m>`;

/** The rig fails any test in which a page logs an error. */
const REPORT_MARKUP = `new MutationObserver(() => {
  const found = document.querySelector('x-m');
  if (found) console.error('Markup has become an element in', found.parentElement.outerHTML);
}).observe(document, { childList: true, subtree: true })`;

const [LINE, WEST, EAST, STATION, SIGNAL, TRACK, TRAIN] = ['li', 'We', 'Ea', 'St', 'Si', 'Tr', '2A'].map(
  marked,
);
const [PANEL, FRAME] = ['pa', 'fr'].map((id) => ({ kind: 'box' as const, id: marked(id) }));

const MAP = asYaml({
  lineclear: 1,
  name: marked('Railway'),
  description: marked('About'),
  lines: {
    [LINE]: {
      span: '0..9000',
      direction: 'right',
      speed: '50 mph',
      tracks: {
        A: '0..1200',
        [TRACK]: '1200..1400',
        C: '1400..2400',
        D: '2400..2600',
        E: '2600..6800',
        F: '6800..7000',
        G: '7000..7600',
        H: '7600..9000',
      },
    },
  },
  edges: { [WEST]: [`${LINE}@0`], [EAST]: [`${LINE}@9000`] },
  signals: {
    [SIGNAL]: { at: `${LINE}@1200`, aspects: 3 },
    3: { at: `${LINE}@2400`, aspects: 3 },
    [marked('Di')]: { at: `${LINE}@6000`, type: 'distant' },
    [marked('Ho')]: { at: `${LINE}@7000` },
  },
  stations: { [STATION]: { platforms: { [marked('1')]: `${LINE}@2100..2380` } } },
  boxes: {
    [PANEL.id]: { name: marked('Panel'), span: '0..4000' },
    [FRAME.id]: { name: marked('Frame'), span: '4000..9000', at: 7100, kind: 'frame' },
  },
});

const TIMETABLE = asCsv([
  ['train', 'stock', 'place', 'platform', 'arrive', 'depart'],
  [TRAIN, 'suburban', WEST, '', '', '10:00'],
  [TRAIN, 'suburban', STATION, marked('1'), '10:03', '10:04'],
  [TRAIN, 'suburban', EAST, '', '10:11', ''],
]);

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const file = (name: string, text: string | Buffer) => ({ name, mimeType: '', buffer: Buffer.from(text) });

async function open(address: string): Promise<Page> {
  const page = await rig.open(address, { viewport: { width: 1100, height: 700 }, reducedMotion: 'reduce' });

  await page.context().addInitScript(REPORT_MARKUP);
  await page.evaluate(REPORT_MARKUP);

  return page;
}

async function shows(page: Page, ...texts: string[]): Promise<void> {
  for (const text of texts) await expect.poll(() => page.locator('body').textContent()).toContain(text);
  expect(await page.locator('x-m').count()).toBe(0);
}

test('it would be noticed if markup became an element', async () => {
  const page = await open('/');

  await page.evaluate((text) => document.body.insertAdjacentHTML('beforeend', text), marked('Oops'));
  await expect.poll(() => rig.errors.join()).toContain('Markup has become an element');
  await page.close();
  rig.errors.length = 0;
});

test("a map, its timetable, and players' names, chat and calls: from the workshop to the recording", async () => {
  const { server } = rig;
  const page = await open('/workshop');
  const files = [
    file('map.yaml', MAP),
    file('timetable.csv', TIMETABLE),
    file(`exercises${marked('')}.yaml`, marked('x')),
  ];

  await page.getByLabel('Open files').setInputFiles(files);
  await shows(page, marked('Railway'), SIGNAL, STATION.toUpperCase());
  await button(page, 'Play it').click();
  await page.getByRole('heading', { name: 'Choose a post' }).waitFor();

  const code = codeOf(page);
  const { state, recording } = server.sitting(code);
  const guest = await sitDown(server, code, { name: marked('Guest') });

  async function take(title: string) {
    const change = page.getByRole('button', { name: 'Change post' });

    if (await change.isVisible()) await change.click();
    await page.locator('.post-button', { hasText: title }).first().click();
    await page.getByRole('heading', { name: 'Choose a post' }).waitFor({ state: 'detached' });
  }

  await server.runUntil(() => state.trains.size > 0);
  await page.getByLabel('Your name').fill(marked('Host'));
  await page.keyboard.press('Enter');
  await shows(page, marked('Panel'), marked('Frame'), TRAIN, EAST);

  await take(marked('Panel'));
  await guest.take({ kind: 'train', id: TRAIN });
  await server.judge(code, () =>
    guest.ask('command', {
      kind: 'call',
      from: { kind: 'train', id: TRAIN },
      to: PANEL,
      text: marked('Call'),
    }),
  );
  await button(page, /calling$/).click();
  await shows(page, marked('Call'));
  await page.getByLabel('Type a route or command').fill(marked('Typed'));
  await page.keyboard.press('Enter');

  await guest.ask('chat', { text: marked('Chat') });
  await button(page, /^Players and chat/).click();
  await shows(page, marked('Host'), marked('Guest'), marked('Chat'));
  await button(page, 'Close the chat').click();

  await button(page, 'Control').click();
  await button(page, 'People').click();
  await button(page, `Ban ${marked('Guest')}`).click();
  await shows(page, `Ban ${marked('Guest')}?`, STATION);
  await page.reload();

  await guest.take(null);
  await page.getByRole('button', { name: 'Change post' }).waitFor();
  await take(marked('Frame'));
  await button(page, 'Lever 1').waitFor();
  await shows(page, marked('Frame'));
  await take(TRAIN);
  await shows(page, TRAIN, STATION);
  await server.runUntil(() => state.tick > seconds(20));

  await button(page, /leave for the lobby/i).click();
  await shows(page, marked('Railway'), marked('Guest'));

  // The recording comes back as an upload, under a name with markup too.
  const bytes = await (await fetch(`${server.url}/api/recordings/${recording}/file`)).arrayBuffer();

  await page.goto(`${server.url}/replay/`);
  await page.getByLabel('Choose a file').setInputFiles(file(marked('File'), Buffer.from(bytes)));
  await button(page, 'Events').click();
  await shows(page, marked('Railway'), marked('Call'), marked('Guest'));
  await button(page, 'Graph').click();
  await shows(page, STATION, TRAIN);
});

test("an exercise's words, and a trainee's name and notes: from the maker to the results", async () => {
  const { server } = rig;
  const page = await open('/exercises/new');
  const objective = page.getByRole('group', { name: 'Objective 1' });
  const name = `=${marked('Ann')}`;

  await page.getByLabel('Title').fill(marked('Title'));
  await page.getByLabel('Summary, for its card').fill(marked('Summary'));
  await page.getByLabel('What the trainee is told').fill(marked('Briefing'));
  await page.getByLabel('Time limit').fill(marked('Limit'));
  await shows(page, 'Limit', '<x-m>');
  await page.getByLabel('Time limit').fill('1 min');
  await button(page, 'Add an objective').click();
  await objective.getByLabel('In words').fill(marked('Objective'));
  await objective.getByLabel('Train', { exact: true }).selectOption('2A01');
  await objective.getByLabel('Does what').selectOption('passes signal');
  await button(page, 'Pick the signal on the diagram').click();
  await button(page, 'Signal 3').click();
  await page.getByText('Ready to take').waitFor();
  await button(page, 'Set for a class').click();

  const link = await page.getByRole('textbox', { name: 'Link for trainees' }).inputValue();
  const trainee = await open(new URL(link).pathname);

  await trainee.getByLabel('Your name').fill(name);
  await shows(trainee, marked('Title'));
  await button(trainee, 'Join the class').click();
  await trainee.getByText('Waiting for the instructor to start.').waitFor();
  await shows(trainee, marked('Briefing'), marked('Objective'));
  await shows(page, marked('Title'), name);

  const { state } = server.sitting(codeOf(trainee));

  await button(page, 'Start the class').click();
  await trainee.getByRole('timer', { name: 'Starts in' }).waitFor();
  await server.runUntil(() => state.marked);
  await page.getByRole('link', { name: `Debrief ${name}` }).click();
  await page.getByLabel("Instructor's notes").fill(`@${marked('Notes')}`);
  await page.getByText('Saved.').waitFor();
  await trainee.getByRole('link', { name: 'Open your debrief' }).click();
  await shows(trainee, name, marked('Objective'), marked('Notes'));
  await page.goBack();

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    button(page, 'Results as CSV').click(),
  ]);

  expect(parseCsv(readFileSync(await download.path()), { bom: true, columns: true })).toMatchObject([
    { name: `'${name}`, notes: `'@${marked('Notes')}` },
  ]);
});
