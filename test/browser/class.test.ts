import { readFileSync } from 'node:fs';
import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadExercise } from '../../server/library/load-map.ts';
import type { WrittenExercise } from '../../shared/exercise.ts';
import { seconds } from '../../shared/units.ts';
import { classesFor, textOf } from '../server/classes/classroom.ts';
import { sitDown } from '../server/rooms/table.ts';
import { twoBoxes } from '../server/two-boxes/two-boxes.ts';
import { graveFaults } from './axe.ts';
import { button, codeOf, startRig, type Rig } from './rig.ts';

const MARKUP = '=<img src=x>&amp;';
/** A trainee's panel is drawn in software, where every pixel costs. */
const SMALL = { viewport: { width: 700, height: 480 }, reducedMotion: 'reduce' } as const;

const exercise = (id: string, changes: Partial<WrittenExercise>) =>
  loadExercise(twoBoxes, { id, text: textOf(changes) }).map!;

let rig: Rig;

beforeAll(async () => {
  const exercises = [
    exercise('west', { limit: '5 min' }),
    exercise('both', { title: 'Both boxes', posts: [{ box: 'west' }, { box: 'east' }], aids: [] }),
    exercise('cab', { title: 'In the cab', posts: [{ train: '2A01' }] }),
  ];

  rig = await startRig({ maps: [{ ...twoBoxes, exercises }] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const item = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
const timer = (page: Page, name: string) => page.getByRole('timer', { name });
const sittingOf = (page: Page) => rig.server.sitting(codeOf(page));

async function linkIn(page: Page, label: string): Promise<string> {
  return (await page.getByRole('textbox', { name: label }).inputValue()).replace(rig.server.url, '');
}

async function enrol(address: string, name: string, seat?: string): Promise<Page> {
  const page = await rig.open(address, SMALL);

  await page.getByLabel('Your name').fill(name);
  if (seat) await page.getByLabel(seat).check();
  await button(page, 'Join the class').click();
  await page.getByText('Waiting for the instructor to start.').waitFor();

  return page;
}

async function type(page: Page, command: string): Promise<void> {
  await page.getByLabel('Type a route or command').fill(command);
  await page.keyboard.press('Enter');
}

async function downloaded(page: Page, name: string) {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);

  return { name: file.suggestedFilename(), text: readFileSync(await file.path(), 'utf8') };
}

test('an instructor takes two trainees from the link, through a fault, to the time limit and the debrief', async () => {
  const { server } = rig;
  const instructor = await rig.open('/');

  await item(instructor, 'Through West').getByRole('button', { name: 'Set for a class' }).click();

  const address = await linkIn(instructor, 'Link for trainees');
  const [ann, bob] = [await enrol(address, 'Ann'), await enrol(address, MARKUP)];

  await item(instructor, MARKUP).getByText('Waiting to start').waitFor();
  expect(await ann.getByRole('region', { name: 'Briefing' }).innerText()).toContain('Signal 2A01 through.');
  expect(await timer(ann, 'Time left').innerText()).toBe('5:00 left');
  expect(await graveFaults(ann)).toEqual([]);
  expect(await graveFaults(instructor)).toEqual([]);

  await button(instructor, 'Start the class').click();
  for (const page of [instructor, ann, bob]) await timer(page, 'Starts in').getByText('5').waitFor();
  await server.runUntil(() => sittingOf(bob).state.phase === 'running');
  await server.judge(codeOf(ann), () => type(ann, '1 3'));

  // The fault goes into one copy only.
  await link(instructor, `Look in on ${MARKUP}`).click();
  await instructor.locator('[data-track="AB"]').first().click({ force: true });
  await server.judge(codeOf(bob), () => button(instructor, 'Shows occupied').click());
  await instructor.getByRole('list', { name: 'What is wrong' }).getByText('Track AB').waitFor();
  expect(await graveFaults(instructor)).toEqual([]);
  await type(bob, 'why 1');
  await bob.getByRole('region', { name: 'Why?' }).getByText('AB').first().waitFor();
  expect(sittingOf(ann).invigilator!.truth().troubles).toEqual([]);
  expect(await bob.locator('body').innerText()).not.toContain('stuck');

  await button(instructor, 'Speak').click();
  await instructor.getByLabel('Speak as').selectOption('Signaller at East');
  await instructor.getByLabel('What to say').fill('Is anything wrong?');
  await server.judge(codeOf(bob), () => button(instructor, 'Say').click());
  await button(bob, /East.* calling/).waitFor();

  await button(instructor, `${MARKUP}'s view`).click();
  await instructor.locator('[data-drawn]').waitFor();
  await link(instructor, 'Class board').click();

  await instructor.getByLabel('Speed of the class').selectOption('16');
  await item(instructor, 'Ann').getByText('Running at 16×').waitFor();
  await server.runUntil(() => sittingOf(bob).state.tick > seconds(4.5 * 60));
  await item(instructor, MARKUP).getByText('The driver of 2A01 has had no answer.').waitFor();
  await server.runUntil(() => sittingOf(bob).state.marked);

  await bob.getByRole('heading', { name: 'Time is up' }).waitFor();
  await bob.getByRole('region', { name: 'Result' }).getByText('Failed', { exact: true }).waitFor();
  await ann.getByRole('region', { name: 'Result' }).getByText('Passed', { exact: true }).waitFor();
  await ann.close();
  await instructor.getByText('1 of 2 passed').waitFor();
  expect((await downloaded(instructor, 'Results as CSV')).text).toContain(`'${MARKUP}`);

  // The instructor's link brings the class to another browser.
  await button(instructor, "Instructor's link").click();

  const atHome = await rig.open(await linkIn(instructor, "Instructor's link"));

  await atHome.getByRole('link', { name: '2 trainees, 2 finished' }).click();
  await link(atHome, `Debrief ${MARKUP}`).click();
  await atHome.getByLabel("Instructor's notes").fill('<i>Report</i> a failure at once.');
  await atHome.getByText('Saved.').waitFor();

  await link(bob, 'Open your debrief').click();
  await bob.getByText('<i>Report</i> a failure at once.').waitFor();
  await bob.getByRole('img', { name: 'Train graph' }).getByText('2A01').last().waitFor();
  expect(await bob.getByRole('heading', { level: 1 }).innerText()).toBe(MARKUP);
  expect(await graveFaults(bob)).toEqual([]);
  expect(await bob.getByRole('list', { name: 'What really happened' }).innerText()).toContain('AB');
  for (const page of [instructor, atHome, bob]) expect(await page.locator('main img').count()).toBe(0);

  const mark = bob
    .getByRole('list', { name: 'Marks lost' })
    .getByRole('listitem')
    .filter({ hasText: 'report-failures' });
  const time = (await mark.getByRole('link').innerText()).trim();
  const [replay] = await Promise.all([bob.context().waitForEvent('page'), mark.getByRole('link').click()]);

  await replay.getByRole('timer').getByText(time).first().waitFor();
});

test('a team shares one railway, which the instructor disturbs, pauses, speaks to and rewinds', async () => {
  const { server } = rig;
  const instructor = await rig.open('/');

  await item(instructor, 'Both boxes').getByRole('button', { name: 'Set for a class' }).click();
  await button(instructor, /In teams of 2/).click();

  const address = await linkIn(instructor, 'Link for trainees');
  const ann = await enrol(address, 'Ann', 'A new team: Signaller at East');
  const bob = await enrol(address, 'Bob');
  const { state } = sittingOf(ann);
  const start = state.tick;

  expect(codeOf(bob)).toBe(codeOf(ann));
  await item(instructor, 'Team 1').getByText('Ann: Signaller at East · Bob: Signaller at West').waitFor();
  await bob.close();

  // A fault that is given while the clock stands waits for it.
  await link(instructor, 'Look in on Team 1').click();
  await button(instructor, 'Signal 7').click();
  await button(instructor, 'Red out').click();
  await instructor.getByText('Signal 7: Red out.').waitFor();
  server.beat();
  await instructor.getByText('2 orders will take effect when the clock starts.').waitFor();

  await button(instructor, 'Start Team 1').click();
  await timer(ann, 'Starts in').waitFor();
  await server.runUntil(() => state.tick === start + seconds(20) - 1);
  await instructor.getByText('red lamp out').waitFor();
  await server.judge(codeOf(ann), () => button(instructor, 'Mend signal 7').click());
  await instructor.getByText('red lamp out').waitFor({ state: 'detached' });
  await link(instructor, 'Class board').click();
  await button(instructor, 'Pause the class').click();
  await ann.getByText('Paused by the instructor.').waitFor();

  await button(instructor, 'Announce to the class').click();
  await instructor.getByLabel('Announcement').fill('From the top.');
  await button(instructor, 'Send').click();
  await ann.getByText('From the top.').waitFor();

  await item(instructor, 'Team 1').getByText('5:40 left').waitFor();
  await button(instructor, 'Rewind Team 1').click();
  await instructor.getByRole('slider').fill(String(start + seconds(5)));
  await button(instructor, 'Rewind to 10:00:05').click();
  await timer(ann, 'Game time').getByText('10:00:05').waitFor();
  await timer(ann, 'Time left').getByText('5:55').waitFor();
});

test('the whole class is given a fallen tree, which the instructor sees before any driver can', async () => {
  const { server } = rig;
  const instructor = await rig.open('/');

  await item(instructor, 'In the cab').getByRole('button', { name: 'Set for a class' }).click();
  await instructor.getByLabel('Link for trainees').waitFor();

  const drivers = [];

  for (const name of ['Ann', 'Bob']) {
    const { copy, token } = await classesFor(server).enrol(codeOf(instructor), { name });

    await sitDown(server, copy, { token });
    drivers.push(server.sitting(copy));
  }

  await link(instructor, 'Look in on Ann').click();
  await instructor.getByLabel('Do the same to the whole class').check();
  await instructor.getByLabel('Equipment').selectOption('The main line');
  await instructor.getByLabel('Metres along main').fill('9000');
  await button(instructor, 'Fell a tree').click();
  await instructor.getByText('The main line: Fallen tree.').waitFor();

  for (const { invigilator } of drivers) invigilator!.start(0);
  server.beat(2);
  await instructor.locator('[aria-label="Obstruction on the main line at 9000 m"]').last().waitFor();

  for (const { state, game } of drivers) {
    expect(game.railway.state.hazards.map(({ id }) => id)).toEqual(['main@9000']);
    expect(state.hazards.length).toBe(0);
  }
});

test('anyone takes an exercise alone, without the aids that it withholds', async () => {
  const page = await rig.open('/', SMALL);

  await item(page, 'Both boxes').getByRole('button', { name: 'Take it alone' }).click();
  await button(page, 'Start the exercise').click();
  await timer(page, 'Starts in').waitFor();
  await rig.server.runUntil(() => sittingOf(page).state.phase === 'running');

  await type(page, 'why 1');
  await page.getByText('it is for you to work out why').waitFor();
  expect(await button(page, 'Pause').count()).toBe(0);

  await button(page, /Briefing/).click();
  await button(page, 'End it now').click();
  await button(page, 'End and mark it').click();
  await page.getByRole('heading', { name: 'The exercise was stopped' }).waitFor();

  await button(page, 'Rewind and try again').click();
  await button(page, 'Rewind to 10:00:00').click();
  await timer(page, 'Time left').getByText('6:00').waitFor();
});

test('an exercise is made from the form and the diagram, downloaded, opened again and set', async () => {
  const page = await rig.open('/exercises/new', { viewport: { width: 1280, height: 800 } });
  const trigger = page.getByRole('group', { name: 'Trigger 1' });
  const objective = page.getByRole('group', { name: 'Objective 1' });
  const open = (text: string) =>
    page
      .getByLabel('Open a file')
      .setInputFiles({ name: 'mine.yaml', mimeType: 'text/yaml', buffer: Buffer.from(text) });

  await page.getByLabel('Title').fill('Trouble: at West');
  await button(page, 'Points 101').click();
  await button(page, 'No detection').click();
  await trigger.getByLabel('Time', { exact: true }).fill('09:00');
  await trigger.getByText('09:00:00 is outside').waitFor();
  expect(await button(page, 'Take it alone').isDisabled()).toBe(true);
  await trigger.getByLabel('Time', { exact: true }).fill('10:01');

  await button(page, 'Add an objective').click();
  for (const missing of ['Fill in "In words".', 'Fill in "Train".', 'Choose the place, signal or track.'])
    await page.getByRole('list', { name: 'Problems' }).getByText(`Objective 1 ${missing}`).waitFor();
  await objective.getByLabel('In words').fill('Get it through');
  await objective.getByLabel('Train', { exact: true }).selectOption('2A01');
  await objective.getByLabel('Does what').selectOption('passes signal');
  await button(page, 'Pick the signal on the diagram').click();
  await button(page, 'Signal 3').click();
  await page.getByText('Ready to take').waitFor();
  expect(await graveFaults(page)).toEqual([]);

  const file = await downloaded(page, 'Download');

  expect(file.name).toBe('trouble-at-west.yaml');
  expect(parse(file.text, { schema: 'failsafe' })).toMatchObject({
    title: 'Trouble: at West',
    triggers: [{ at: '10:01', fail: [{ fault: 'no-detection', points: '101' }] }],
    objectives: [{ text: 'Get it through', when: { train: '2A01', passes: '3' } }],
  });

  const line = file.text.split('\n').findIndex((each) => each.includes('points: 101')) + 1;

  await open(file.text.replace('points: 101', 'points: 999'));
  await page.getByText('Trigger 1 There are no points "999"').waitFor();
  await button(page, 'YAML').click();
  await page
    .getByRole('list', { name: 'Problems' })
    .getByText(`Line ${line} There are no points "999"`)
    .waitFor();
  await open('title: [');
  await page.getByText('This is not valid YAML').waitFor();
  await open(file.text);
  await button(page, 'Set for a class').click();
  await page.getByRole('heading', { name: 'Trouble: at West' }).waitFor();
});
