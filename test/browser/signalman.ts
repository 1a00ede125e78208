/** A person in a mechanical box, who works it through the page alone. */

import { setTimeout as yieldFor } from 'node:timers/promises';
import { expect } from 'vitest';
import { controlOf } from '../../client/frame/logic/controls.ts';
import type { Rig } from './rig.ts';

/** WebGL runs in software, and several of these are open at once. */
export const SMALL = { viewport: { width: 760, height: 700 }, reducedMotion: 'reduce' } as const;

/** Milliseconds from beat to beat, in turn: no hand is even. */
const BEATS = [240, 280, 210, 260];

export async function signalman(rig: Rig, code: string, id: string) {
  const { server } = rig;
  const page = await rig.join(code, { kind: 'box', id }, SMALL);
  const input = await page.context().newCDPSession(page);
  const { map, running, state } = server.sitting(code);
  const box = map.layout.boxes.findIndex((each) => each.id === id);
  const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
  const press = (name: string | RegExp) => server.judge(code, () => button(name).click());
  const reads = (name: string) => expect.poll(() => page.getByRole('status', { name }).innerText());
  const numberOf = (plate: string) =>
    map.tables.levers.find((it) => it.box === box && it.plate === plate)!.number;

  return {
    page,
    box,
    button,
    press,
    numberOf,
    sees: (name: string) => page.getByRole('img', { name, exact: true }).waitFor(),
    reads,

    /** Presses whatever the prompt lights, and nothing else. Resolves to the kinds of step that it gave. */
    async followPrompt(done: () => boolean): Promise<string[]> {
      const kinds: string[] = [];

      for (;;) {
        await server.runUntil(() => state.boxes[box].step !== '' || done());
        if (done()) return kinds;

        const step = JSON.parse(state.boxes[box].step);
        const lit = page.locator(`[data-next="true"][data-control="${controlOf(step)}"]`).first();

        kinds.push(step.kind);
        await reads('Next step').toBe(state.boxes[box].advice);
        await lit.waitFor();

        if (step.kind === 'ring') await press('Ring it for me');
        else if (step.kind === 'authorise') await lit.click().then(() => press('Go ahead'));
        else await server.judge(code, () => lit.click());
      }
    },

    /** The key events carry their own times, as a keyboard's do, so a slow machine cannot spoil the rhythm. */
    async tap(key: string, beats: string) {
      const gaps = beats
        .split('-')
        .flatMap((count) => [3, ...Array(Number(count) - 1).fill(1)])
        .map((length, at) => length * BEATS[at % BEATS.length]);
      let time = Date.now() - gaps.reduce((sum, gap) => sum + gap);

      await Promise.all(
        gaps.flatMap((gap) => {
          const timestamp = (time += gap) / 1000;

          return (['keyDown', 'keyUp'] as const).map((type) =>
            input.send('Input.dispatchKeyEvent', { type, key, timestamp }),
          );
        }),
      );
      // Each beat is a command, and so is the silence after them.
      while (running.ordersWaiting <= gaps.length) await yieldFor(5);
      server.beat();
    },

    /** Pulls each lever, or puts it back. */
    async work(...plates: string[]) {
      for (const plate of plates) {
        const lever = button(`Lever ${numberOf(plate)}`);
        const before = await lever.getAttribute('aria-pressed');

        await server.judge(code, () => lever.click());
        await expect.poll(() => lever.getAttribute('aria-pressed'), { message: plate }).not.toBe(before);
      }
    },

    async register(): Promise<string[][]> {
      const rows = await page
        .getByRole('region', { name: 'Train register' })
        .locator('tbody tr')
        .allInnerTexts();

      return rows.map((row) => row.split('\t'));
    },
  };
}

export type Signalman = Awaited<ReturnType<typeof signalman>>;
