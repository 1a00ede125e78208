import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { trainSight } from '../../server/game/observation.ts';
import { positionOn } from '../../shared/courses.ts';
import { EMERGENCY } from '../../shared/stock.ts';
import { startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig({ pictures: true });
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

/** A game of Kesterby Junction, run until this train is on the railway. */
async function gameWith(id: string) {
  const { server } = rig;
  const code = await server.createGame({ railway: 'kesterby-junction' });
  const { game, state } = server.sitting(code);
  const { layout } = game.map;
  const page = await rig.join(code);
  await server.runUntil(() => state.trains.has(id));

  const train = () => trainSight(game, id);
  const front = () => positionOn(layout, Number(train().path.split(',').at(-1)), train().offset);

  return {
    code,
    page,
    train,
    desk: () => state.desks.get(id)!,
    /** Metres from the train, which runs to the right. */
    distanceTo: (signal: string) => layout.signals.find((each) => each.id === signal)!.position - front(),
  };
}

/** The stopping train that starts the day standing at Brayfold, with a person at its desk. */
async function driveFirstTrain(context?: BrowserContextOptions) {
  const game = await gameWith('2N01');
  const page = await rig.join(game.code, { kind: 'train', id: '2N01' }, context);
  const judged = (act: () => unknown, commands = 1) => rig.server.judge(game.code, act, commands);

  return { ...game, page, judged };
}

const statusOf = (page: Page, name: string) =>
  expect.poll(() => page.getByRole('status', { name }).innerText());

/** Whether the middle of the windscreen holds a yellow that only a lamp is bright enough to make. */
async function yellowLampIsDrawn(page: Page): Promise<boolean> {
  const { x, y, width, height } = (await page.locator('canvas[data-drawn]').boundingBox())!;
  const clip = { x: x + width * 0.3, y: y + height * 0.1, width: width * 0.4, height: height * 0.55 };
  const png = await page.screenshot({ clip });

  return page.evaluate(
    async (bytes) => {
      const picture = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const brush = new OffscreenCanvas(picture.width, picture.height).getContext('2d')!;
      brush.drawImage(picture, 0, 0);
      const { data } = brush.getImageData(0, 0, picture.width, picture.height);

      return data.some((red, at) => at % 4 === 0 && red > 250 && data[at + 1] > 185 && data[at + 2] < 130);
    },
    [...png],
  );
}

test('from the cab, flashing yellows lead up to a fast turnout and the junction signal steps up', async () => {
  const { server } = rig;
  const { page, distanceTo } = await gameWith('5H91');
  const approach = (signal: string, metres: number) => server.runUntil(() => distanceTo(signal) < metres);

  /** Moves the game on a fifth of a second at a time, until the drawn lamp is as wanted. */
  async function lampGoes(wanted: 'on' | 'off', signal: string) {
    while ((await yellowLampIsDrawn(page)) !== (wanted === 'on')) {
      expect(distanceTo(signal), `The lamp of ${signal} never went ${wanted}`).toBeGreaterThan(30);
      server.beat(2);
    }
  }

  await approach('13', 700);
  await page.getByRole('button', { name: /^Ride in the cab of 5H91/ }).click();
  await statusOf(page, 'Signal ahead').toBe('Signal 13: flashing double yellow');

  await approach('D9', 500);
  await statusOf(page, 'Signal ahead').toBe('Signal D9: flashing yellow');
  for (const wanted of ['on', 'off', 'on', 'off'] as const) await lampGoes(wanted, 'D9');

  await approach('21', 700);
  await statusOf(page, 'Signal ahead').toMatch(/^Signal 21: (double )?yellow, junction indicator 4$/);
  await lampGoes('on', '21');

  for (let look = 0; look < 5; look++) {
    server.beat(2);
    expect(await yellowLampIsDrawn(page), 'A steady yellow stays lit').toBe(true);
  }

  await approach('21', 120);
  await statusOf(page, 'Signal ahead').toBe('Signal 21: green, junction indicator 4');
  await page.getByRole('img', { name: 'AWS: sunflower' }).waitFor();
  expect(await page.getByRole('slider', { name: 'Power' }).isDisabled()).toBe(true);
});

test('a newcomer who does as the prompts say gets away from a station, and is told why a door stays shut', async () => {
  const { page, judged, desk, train } = await driveFirstTrain();
  const { server } = rig;

  if (!train().doorsOpen) await judged(() => page.keyboard.press('d'));
  await server.runUntil(() => desk().station === 'ready');
  await statusOf(page, 'What to do').toContain('shut the doors');
  await judged(() => page.getByRole('button', { name: 'Doors' }).click());
  await server.runUntil(() => desk().station === 'right-away');
  await statusOf(page, 'What to do').toContain('Right away');

  // Presses add up, though the server has answered none of them.
  const presses = desk().brake + 2;
  await judged(async () => {
    for (let press = 0; press < presses; press++) await page.keyboard.press('ArrowUp');
  }, presses);
  expect(desk()).toMatchObject({ brake: 0, power: 2 });

  await server.runUntil(() => train().speed > 5);
  await expect
    .poll(() => page.getByRole('meter', { name: 'Speed' }).getAttribute('aria-valuetext'))
    .toMatch(/^1\d mph/);
  await judged(() => page.keyboard.press('d'));
  await page.getByRole('alert').getByText('Stop the train before opening the doors.').waitFor();

  await judged(() => page.keyboard.press('x'));
  expect(desk()).toMatchObject({ brake: EMERGENCY, power: 0 });

  await page.keyboard.press('k');
  await page.getByRole('list', { name: 'The line ahead' }).waitFor({ state: 'detached' });
});

test('on a phone, every control is on the screen and answers a touch', async () => {
  const viewport = { width: 390, height: 780 };
  const { page, judged, desk } = await driveFirstTrain({ viewport, hasTouch: true });
  const power = page.getByRole('slider', { name: 'Power' });
  await power.waitFor();

  for (const control of await page
    .getByRole('group', { name: "Driver's desk" })
    .locator('input, button')
    .all()) {
    const { x, y, width, height } = (await control.boundingBox())!;

    expect(Math.min(width, height)).toBeGreaterThanOrEqual(40);
    expect(Math.min(x, viewport.width - x - width, viewport.height - y - height)).toBeGreaterThanOrEqual(0);
  }

  await judged(() => power.tap({ position: { x: 15, y: 4 } }));
  expect(desk().power).toBe(5);
});

test('without WebGL the cab says so, and the desk still works', async () => {
  const { code, page, desk } = await gameWith('2N01');

  await page.evaluate('HTMLCanvasElement.prototype.getContext = () => null');
  await page.locator('[data-post="train:2N01"]').click();
  await page.getByText('needs WebGL 2').waitFor();

  await rig.server.judge(code, () => page.keyboard.press('n'));
  expect(desk().reverser).toBe('neutral');
});
