/** A newcomer who takes a lesson by its prompts alone. They know no lesson and no railway. */

import { setTimeout as yieldFor } from 'node:timers/promises';
import type { Page } from 'playwright-core';
import { codeOf, type Rig } from './rig.ts';

export type Hand = 'mouse' | 'touch' | 'keyboard';

/** The most that one beat may make up. */
const LONG_BEAT_MS = 500;
const TAP_MS = 250;

export async function learner({ server }: Rig, page: Page, hand: Hand) {
  const card = page.getByRole('region', { name: 'Lesson', exact: true });
  const ring = page.locator('.spotlight[data-urgent="true"]');
  const input = await page.context().newCDPSession(page);

  await card.waitFor();

  const { running, game } = server.sitting(codeOf(page));
  const tutor = game.director!.tutor!;
  const prompt = () => card.getByRole('status', { name: 'Do this' }).innerText();

  /** The middle of the ring, once it has come to rest. */
  async function spot() {
    await ring.waitFor();

    return ring.evaluate(async (element) => {
      for (let before = ''; ;) {
        await new Promise(requestAnimationFrame);

        const { x, y, width, height } = element.getBoundingClientRect();
        if (before === `${x} ${y}`) return { x: x + width / 2, y: y + height / 2 };

        before = `${x} ${y}`;
      }
    });
  }

  async function push() {
    const { x, y } = await spot();

    if (hand === 'keyboard') await page.keyboard.press('Enter');
    else await (hand === 'touch' ? page.touchscreen.tap(x, y) : page.mouse.click(x, y));
  }

  async function pull() {
    const { x, y } = await spot();

    if (hand === 'keyboard') return page.keyboard.press('Delete');
    if (hand === 'mouse') return page.mouse.click(x, y, { button: 'right' });

    await input.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
    await untilHeard();
    await input.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  }

  /** Moves the handle that has the focus to the ring, a notch at a time. */
  async function nudge() {
    const { y } = await spot();
    const mark = (await page.locator(':focus + ol [data-at="true"]').boundingBox())!;
    const marks = await page
      .locator(':focus + ol li')
      .evaluateAll((all) => all.map((it) => it.getBoundingClientRect().y));
    const notches = (y - mark.y - mark.height / 2) / Math.abs(marks[1] - marks[0]);

    for (let notch = 0; notch < Math.round(Math.abs(notches)); notch++)
      await page.keyboard.press(notches < 0 ? 'ArrowUp' : 'ArrowDown');
  }

  /** The events carry their own times, as a hand's do, so a slow machine cannot spoil the rhythm. */
  async function tap(code: string) {
    const where = await spot();
    const gaps = code.split('-').flatMap((count) => [3, ...Array(Number(count) - 1).fill(1)]);
    let time = Date.now() - TAP_MS * gaps.reduce((sum, gap) => sum + gap);

    await Promise.all(
      gaps.flatMap((gap) => {
        const timestamp = (time += gap * TAP_MS) / 1000;

        return hand === 'touch'
          ? [
              input.send('Input.dispatchTouchEvent', { type: 'touchStart', timestamp, touchPoints: [where] }),
              input.send('Input.dispatchTouchEvent', { type: 'touchEnd', timestamp, touchPoints: [] }),
            ]
          : (['mousePressed', 'mouseReleased'] as const).map((type) =>
              input.send('Input.dispatchMouseEvent', {
                type,
                timestamp,
                button: 'left',
                clickCount: 1,
                ...where,
              }),
            );
      }),
    );
  }

  async function press(name: string) {
    const button = card.getByRole('button', { name, exact: true });

    await (hand === 'keyboard' ? button.press('Enter') : hand === 'touch' ? button.tap() : button.click());
  }

  async function untilHeard() {
    while (running.waitsForLearner && running.ordersWaiting === 0) await yieldFor(2);
  }

  async function obey(): Promise<void> {
    const says = await prompt();
    const code = /^Tap ([\d-]+)/.exec(says)?.[1];

    if (says === '') return press('Next');
    if (code) return hand === 'keyboard' ? press('Ring it for me') : tap(code);
    if (says.startsWith('Pull the button')) return pull();
    if (says.startsWith('Move') && hand === 'keyboard') return nudge();

    await push();
    if (!says.startsWith('Push the button')) return;

    await card.getByText('Now push the exit').waitFor();
    await push();
  }

  /** Runs the railway until it is the learner's turn, and the page says so. False once the lesson has ended. */
  async function untilMyTurn(): Promise<boolean> {
    for (let beats = 1; tutor.step && !tutor.waits; beats++) {
      server.beat(1, LONG_BEAT_MS);
      if (beats % 20 === 0) await yieldFor(0);
    }
    if (!tutor.step) return false;

    await page
      .locator(`.step-card[data-step="${tutor.index + 1}"] .step-action:not([data-kind="watch"])`)
      .waitFor();
    // Whatever the step points out must be there to see.
    await page.locator('.spotlight[hidden]').first().waitFor({ state: 'detached' });

    return true;
  }

  async function takeStep(): Promise<void> {
    const { index } = tutor;

    await obey();
    while (tutor.index === index && tutor.waits) {
      await untilHeard();
      server.beat();
    }
  }

  return { card, tutor, running, prompt, tap, untilMyTurn, takeStep };
}
