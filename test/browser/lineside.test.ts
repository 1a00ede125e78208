import type { Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ pictures: true });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

/** How far from grey the top of the picture is, from 0 to 1. */
async function colourOfPicture(page: Page): Promise<number> {
  const { x, y, width } = (await page.locator('.scene').boundingBox())!;
  const png = await page.screenshot({ clip: { x, y, width, height: 8 } });

  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([Uint8Array.from(bytes)]), {
        resizeWidth: 1,
        resizeHeight: 1,
        resizeQuality: 'high',
      });
      const brush = new OffscreenCanvas(1, 1).getContext('2d')!;
      brush.drawImage(image, 0, 0);
      const colour = brush.getImageData(0, 0, 1, 1).data.slice(0, 3);

      return (Math.max(...colour) - Math.min(...colour)) / 255;
    },
    [...png],
  );
}

test('a spectator stands at a signal, follows a train, sees the whole railway and is told of fog', async () => {
  const code = await rig.server.createGame({ railway: 'kesterby-junction' });
  const host = await rig.join(code);
  const page = await rig.join(code, undefined, { viewport: { width: 720, height: 520 } });
  const { state, game } = rig.server.sitting(code);
  const { signals } = game.railway.layout;
  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const heading = (name: string) => page.getByRole('heading', { name, exact: true }).waitFor();

  await page.getByRole('button', { name: 'Go to the lineside' }).click();
  await page.locator('.scene canvas[data-drawn]').waitFor();

  // The diagram and the caption tell the true aspect, which the panel's lamps do not.
  const aspect = () => state.signalSights.get(String(signals.findIndex(({ id }) => id === '11')))!.aspect;
  await button('Stand at signal 11: red').click();
  await heading('Signal 11');
  await rig.server.runUntil(() => aspect() !== 'red');
  await page.getByText(`Showing ${aspect().replaceAll('-', ' ')}`, { exact: true }).waitFor();

  await expect.poll(() => colourOfPicture(page)).toBeGreaterThan(0.1);
  await host.getByRole('button', { name: 'Weather: Dry' }).click();
  await rig.server.judge(code, () => host.getByRole('button', { name: /^Fog/ }).click());
  await button('Weather: Dry, fog').waitFor();
  await expect.poll(() => colourOfPicture(page)).toBeLessThan(0.1);

  await rig.server.runUntil(() => state.trains.size > 0);
  const [{ working }] = state.trains.values();
  const { headcode } = game.railway.timetable.workings[working];

  await page.keyboard.press('m');
  await heading('Kesterby Junction');
  expect(await page.getByRole('button', { name: /^Stand at signal/ }).count()).toBe(signals.length);
  await button(`Follow ${headcode}`).click();
  await heading(`Following ${headcode}`);

  await rig.server.runUntil(() => ![...state.trains.values()].some((train) => train.working === working));
  await page.getByText('Your train has finished its run.').waitFor();
});
