import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { trainSight } from '../../server/game/observation.ts';
import { loadMap } from '../../server/library/load-map.ts';
import { FIRST_TRAIN, trackIndex, twoBoxes, WEST } from '../server/two-boxes/two-boxes.ts';
import { startRig, type Rig } from './rig.ts';

const orrendale = loadMap('orrendale-line').map!;
const MARKUP = '<img src=x onerror=alert(1)> <b>Mind</b> how you go';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps: [twoBoxes, orrendale] });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

function at(page: Page, code: string) {
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const conversation = page.getByRole('log', { name: 'Conversation' });

  return {
    page,
    button,
    conversation,
    press: (name: string | RegExp) => rig.server.judge(code, () => button(name).click()),
    key: (key: string) => rig.server.judge(code, () => page.keyboard.press(key)),
    hears: (words: string) => conversation.getByText(words).waitFor(),
  };
}

test('a signaller talks a driver past a signal that a failed track holds at danger', async () => {
  const { server } = rig;
  const code = await server.createGame();
  const { game, state } = server.sitting(code);
  const desk = () => state.desks.get(FIRST_TRAIN.id)!;
  const train = () => trainSight(game, FIRST_TRAIN.id);
  const signaller = at(await rig.join(code, WEST), code);
  const commandLine = signaller.page.getByRole('textbox').first();

  await server.runUntil(() => state.trains.size > 0 && train().odometer > 0 && train().speed === 0);

  // The host fails a track beyond the signal, and reports it.
  await signaller.button('Track AD').click();
  await signaller.press('Fail');
  await signaller.press('Call technician');
  await commandLine.fill('key 101 N');
  await signaller.key('Enter');

  // The driver calls, and the signaller's lamp lights.
  const driver = at(await rig.join(code, FIRST_TRAIN), code);
  const prompt = driver.page.getByRole('status', { name: 'What to do' });

  await driver.button('Radio').click();
  await driver.press('I am standing at a signal');
  await signaller.button(/^\w+ \+1 calling$/).click();
  await signaller.hears('I am standing at signal 1.');

  // Words stay words, and typing them works nothing in the view.
  await signaller.page.getByRole('textbox', { name: 'What to say' }).fill(MARKUP);
  await signaller.key('Enter');
  await driver.hears(MARKUP);
  expect(await driver.conversation.locator('img, b').count()).toBe(0);
  await driver.page.getByRole('textbox', { name: 'What to say' }).pressSequentially('a x d');
  expect(server.sitting(code).running.ordersWaiting).toBe(0);
  await driver.page.keyboard.press('Escape');

  await signaller.button('Authorise past the signal…').click();
  await signaller.press('I am sure');
  await prompt.getByText('you may pass signal 1 at danger').waitFor();
  expect(desk()).toMatchObject({ mustRepeat: true, authorised: false });

  // Nothing is forgotten in a reload.
  await driver.page.reload();
  await driver.button('Radio').click();
  await driver.hears(MARKUP);
  await driver.page.keyboard.press('Escape');

  await driver.button('Repeat back').waitFor();
  await driver.key('b');
  await signaller.hears('I am to pass signal 1 at danger');
  await prompt.getByText('You may pass this signal at danger').waitFor();

  while (desk().power < 2) await driver.key('ArrowUp');
  await server.runUntil(() => state.tracks[trackIndex('AB')].occupied);
  server.beat(20);
  expect(desk()).toMatchObject({ authority: 'verbal', tpwsBraking: false });

  // An emergency call stops it, until the signaller takes that off.
  await signaller.press('Stop all trains');
  await prompt.getByText('Emergency call: stop at once.').waitFor();
  await driver.page.getByRole('list', { name: 'Lamps that are lit' }).getByText('Radio stop').waitFor();
  await driver.key('x');
  await server.runUntil(() => train().speed === 0);
  await signaller.press('Resume all');
  await driver.page.getByRole('alert').getByText('You may go on, obeying all signals.').waitFor();

  await signaller.button('Technician').click();
  await expect
    .poll(() => signaller.page.getByRole('list', { name: 'Jobs' }).innerText())
    .toMatch(/Track AD\s+there in \d min/);

  expect(game.railway.state.spads).toBe(0);
  expect(await signaller.page.getByRole('list', { name: 'Register' }).innerText()).not.toMatch(
    /authorised \w+ on with|wrongly|did not stop/,
  );
});

test('a signalman sends for the technician by keyboard, and hears when he has come', async () => {
  const { server } = rig;
  const code = await server.createGame({ railway: orrendale.id });
  const { game, state } = server.sitting(code);
  const { layout, tables } = orrendale;
  const lever = tables.levers.find(({ kind }) => kind === 'points')!;
  const points = layout.points[lever.points].id;
  const signalman = at(await rig.join(code, { kind: 'box', id: layout.boxes[lever.box].id }), code);
  const { page } = signalman;

  game.submit({ kind: 'fail', fault: { kind: 'no-detection', points } });
  server.beat();

  await page.keyboard.press('v');
  await signalman.button('Technician').press('Enter');
  await page.getByRole('combobox', { name: 'What has failed' }).selectOption(`Points ${points}`);
  await server.judge(code, () => signalman.button('Send him').press('Enter'));
  await signalman.hears(`I will be at ${points} points`);
  await page.keyboard.press('Escape');

  const [job] = state.jobs;

  server.beat(job.arrivesAt - state.tick);
  await page
    .getByRole('alert')
    .filter({ hasText: 'starting work' })
    .getByRole('button', { name: 'Answer' })
    .click();
  await signalman.button('Technician').click();
  await signalman.hears(`I am at ${points} points`);
  await page.getByRole('list', { name: 'Jobs' }).getByText('at work').waitFor();
});
