import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { learner, type Hand } from './learner.ts';
import { codeOf, startRig, type Rig } from './rig.ts';
import { shippedMaps } from '../server/shipped-maps.ts';

const maps = shippedMaps();
const LESSONS = maps
  .toSorted((one, other) => one.id.localeCompare(other.id))
  .flatMap(({ lessons }) => lessons.map(({ exercise }) => exercise.briefing));
const HANDS: Hand[] = ['keyboard', 'touch', 'mouse'];

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ maps });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

const inLobby = (page: Page, title: string) =>
  page.getByRole('region', { name: 'Lessons' }).getByRole('button', { name: new RegExp(`^${title}`) });

async function begin(title: string, hand: Hand) {
  const page = await rig.open('/', {
    viewport: { width: 880, height: 640 },
    // WebGL runs in software, where every pixel costs.
    deviceScaleFactor: 0.5,
    hasTouch: hand === 'touch',
    reducedMotion: 'reduce',
  });

  await inLobby(page, title).click();

  return { page, ...(await learner(rig, page, hand)) };
}

/** Takes the first lesson that has such a task, up to there. */
async function beginAt(kind: string) {
  const hasTask = ({ task }) => task?.kind === kind;
  const { title, lesson } = LESSONS.find(({ lesson }) => lesson!.steps.some(hasTask))!;
  const pupil = await begin(title, 'mouse');

  while ((await pupil.untilMyTurn()) && !hasTask(lesson!.steps[pupil.tutor.index])) await pupil.takeStep();

  return { ...pupil, title, steps: lesson!.steps };
}

// Each view has two or three lessons, one after another, so each is worked by more than one hand.
test.each(LESSONS.map(({ title }, place) => [title, HANDS[place % HANDS.length], place] as const))(
  '"%s" is completed by %s, by doing what its prompts say',
  async (title, hand, place) => {
    const { page, card, tutor, untilMyTurn, takeStep } = await begin(title, hand);
    const { steps, learnt } = LESSONS[place].lesson!;
    const next = LESSONS.at(place + 1);

    while (await untilMyTurn()) {
      expect(await card.getByRole('status', { name: 'This step' }).textContent()).toContain(
        steps[tutor.index].text,
      );
      await takeStep();
    }

    const end = page.getByRole('dialog', { name: 'Lesson complete' });

    await end.getByText(next ? `Next lesson: ${next.title}` : 'That was the last lesson').waitFor();
    expect(await end.getByRole('listitem').allInnerTexts()).toEqual(learnt);
    await end.getByRole('link', { name: 'Back to the lobby' }).click();
    await inLobby(page, title).getByText('Done').waitFor();
  },
);

test('a wrong move changes nothing; and a lesson that is left can be carried on, or started again', async () => {
  const { page, card, title, steps, tutor, running, prompt } = await beginAt('set-route');
  const [{ index }, { tick }, code, says] = [tutor, running, codeOf(page), await prompt()];

  await page.locator('.nx-control-key').first().press('Enter');
  await page.getByRole('alert').getByText(`no harm done. ${says}`).waitFor();
  rig.server.beat(600);
  expect([tutor.index, running.tick]).toEqual([index, tick]);

  await card.getByRole('button', { name: 'Read the step before' }).click();
  await card
    .getByRole('status', { name: 'This step' })
    .getByText(steps[index - 1].text)
    .waitFor();

  await page.getByRole('button', { name: 'Lineclear: leave for the lobby' }).click();
  await page.reload();
  await inLobby(page, title)
    .getByText(`Carry on from step ${index + 1} of ${steps.length}`)
    .click();
  await card.getByText(says).waitFor();
  expect(codeOf(page)).toBe(code);

  await page.getByRole('button', { name: 'Start again' }).click();
  await card.getByText(`Step 1 of ${steps.length}.`).waitFor();
  expect(codeOf(page)).not.toBe(code);
});

test('a code that is tapped wrongly never reaches the next box, and can be tapped again', async () => {
  const { card, tutor, running, tap, takeStep } = await beginAt('ring');
  const { index } = tutor;

  await tap('6');
  await card.getByText('That sounded like 6.').waitFor();
  expect(running.ordersWaiting).toBe(0);

  await takeStep();
  await rig.server.runUntil(() => tutor.index > index, 100);
});

test('a railway word explains itself on hover, focus and tap', async () => {
  const { page, card } = await begin(LESSONS[0].title, 'touch');
  const word = card.getByRole('term').first();
  const tip = page.getByRole('tooltip');
  const meaning = (await word.getAttribute('aria-description'))!;

  for (const [show, hide] of [
    [() => word.hover(), () => page.mouse.move(0, 0)],
    [() => word.focus(), () => page.keyboard.press('Escape')],
    [() => word.tap(), () => page.getByRole('heading', { level: 1 }).tap()],
  ]) {
    await show();
    await tip.getByText(meaning).waitFor();
    await hide();
    await tip.waitFor({ state: 'hidden' });
  }
});
