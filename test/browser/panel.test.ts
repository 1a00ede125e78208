import type { BrowserContextOptions, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect, test } from 'vitest';
import { seconds } from '../../shared/units.ts';
import { codeOf, startRig, type Rig } from './rig.ts';

let rig: Rig;

beforeAll(async () => {
  rig = await startRig();
});
afterEach(() => rig.closePages());
afterAll(() => rig.close());

/** The host, at the panel of Kesterby Junction. */
async function takeBox(context?: BrowserContextOptions) {
  const page = await rig.open('/', context);

  await page.getByRole('button', { name: 'Play now' }).click();
  await page.locator('[data-drawn]').waitFor();

  const button = (name: string) => page.getByRole('button', { name, exact: true });
  const judged = <Result>(act: () => Result) => rig.server.judge(codeOf(page), act);

  return {
    page,
    button,
    judged,
    stateOf: (name: string) => expect.poll(() => button(name).getAttribute('aria-description')),
    type: async (text: string) => {
      await page.keyboard.press('/');
      await page.keyboard.type(text);
      await page.keyboard.press('Enter');
    },
  };
}

const textOf = (page: Page, name: string) =>
  expect.poll(() => page.getByRole('region', { name }).innerText());

test('a newcomer follows the hint; a refusal says why; a right-click pulls', async () => {
  const { page, button, judged, stateOf } = await takeBox();
  const hint = page.getByRole('status', { name: 'Hint' });
  const [, entrance, exit] = /^Press (\S+), then (\S+) /.exec(await hint.innerText());

  await button(`Signal ${entrance}`).click();
  await stateOf(`Signal ${entrance}`).toContain('chosen as the entrance');
  await stateOf(`Signal ${exit}`).toContain('possible exit');
  await judged(() => button(`Signal ${exit}`).click());
  await stateOf(`Signal ${entrance}`).toMatch(/route \S+ set/);
  await expect.poll(() => hint.innerText()).not.toContain(`Press ${entrance},`);

  await judged(() => button(`Signal ${entrance}`).click({ button: 'right' }));
  await stateOf(`Signal ${entrance}`).not.toContain(' set');

  await button('No more hints').click();
  await hint.waitFor({ state: 'detached' });

  await judged(() => button('Key 101 normal').click());
  await button('Signal 11').click();
  await judged(() => button('Signal 15').click());
  expect(await page.getByRole('alert').innerText()).toMatch(/101.*key/i);
  await stateOf('Track GB').toBe('clear');
});

test('the keyboard alone sets routes, pulls them and asks why', async () => {
  const { page, button, judged, stateOf, type } = await takeBox();

  await type('11 99');
  expect(await page.getByRole('alert').innerText()).toBe('There is no exit “99”.');
  await page.keyboard.press('Escape');

  await judged(() => type('11 15'));
  await stateOf('Track GB').toBe('clear, route locked');
  await stateOf('Points 101').toContain('not detected');

  await button('Auto working 11').focus();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('w');
  await textOf(page, 'Why?').toMatch(/✕\s+Points 101 detected reverse/);
  rig.server.beat(seconds(6));
  await textOf(page, 'Why?').toMatch(/✓\s+Points 101 detected reverse/);

  await judged(() => page.keyboard.press('Delete'));
  rig.server.beat(seconds(1));
  await stateOf('Track GB').toBe('clear');
});

test('on a tablet a tap pushes, a held finger pulls, and a pinch zooms', async () => {
  const { page, button, judged, stateOf } = await takeBox({
    viewport: { width: 768, height: 1024 },
    hasTouch: true,
  });
  const screen = await page.context().newCDPSession(page);
  const touch = (type, ...touchPoints) => screen.send('Input.dispatchTouchEvent', { type, touchPoints });

  await button('Signal 11').tap();
  await judged(() => button('Signal 13').tap());
  await stateOf('Track AW').toBe('clear, route locked');

  await button('Signal 11').scrollIntoViewIfNeeded();
  const { x, y, width } = await button('Signal 11').boundingBox();
  await judged(() => touch('touchStart', { x: x + width / 2, y: y + width / 2 }));
  await touch('touchEnd');
  await stateOf('Signal 11').toMatch(/^on(, approach locking is timing)?$/);

  await touch('touchStart', { id: 1, x: 350, y: 200 }, { id: 2, x: 400, y: 200 });
  await touch('touchMove', { id: 1, x: 325, y: 200 }, { id: 2, x: 425, y: 200 });
  await touch('touchEnd');
  await expect.poll(async () => (await button('Signal 11').boundingBox()).width).toBeGreaterThan(1.5 * width);
});

test('the host fails equipment, and its alarm shows until mended', async () => {
  const { page, button, judged, stateOf } = await takeBox();

  await judged(() => button('Fail mains').click());
  await judged(() => button('Acknowledge').click());
  await button('Acknowledge').waitFor({ state: 'detached' });
  await textOf(page, 'Alarms and register').not.toContain('No alarms');
  await judged(() => button('Mend mains').click());
  rig.server.beat(seconds(10));
  await textOf(page, 'Alarms and register').toContain('No alarms');

  await button('Track AW').click();
  await page.getByLabel('Fault').selectOption({ label: 'Shows occupied' });
  await judged(() => button('Fail').click());
  await stateOf('Track AW').toBe('occupied');
});

test('a held train says why, and is authorised only after a second thought', async () => {
  const { page, button, judged } = await takeBox();
  const { state } = rig.server.sitting(codeOf(page));

  await rig.server.runUntil(() => state.workings.some(({ held }) => held));
  await textOf(page, 'Trains').toContain('No route is set.');
  await button('Authorise…').click();
  await button('Leave it').click();
  await button('Authorise…').click();
  await judged(() => button('Authorise').click());
  await textOf(page, 'Alarms and register').toMatch(/authori/i);
});

test('a still panel draws nothing, and a change draws it again', async () => {
  const { page, button, judged, stateOf } = await takeBox({ reducedMotion: 'reduce' });
  const drawsDuring = (frames: number) =>
    page.evaluate(async (count) => {
      for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);

      return (window as any).draws.splice(0).length;
    }, frames);

  await page.evaluate(() => {
    const { drawElements } = WebGL2RenderingContext.prototype;
    const draws = ((window as any).draws = []);
    WebGL2RenderingContext.prototype.drawElements = function (...args) {
      draws.push(args);
      drawElements.apply(this, args);
    };
  });
  await judged(() => button('Key 101 reverse').click());
  await stateOf('Points 101').toContain('not detected');
  expect(await drawsDuring(3)).toBeGreaterThan(0);

  // The clock ticks on; and the lamp for no detection would flash, were motion not reduced.
  const drawsInOneTick = () => {
    rig.server.beat();

    return drawsDuring(45);
  };
  await expect.poll(drawsInOneTick).toBe(0);
});

test('without WebGL it says so, and routes can still be typed', async () => {
  const page = await rig.open();

  await page.addInitScript(() => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind, ...rest) {
      return kind.includes('webgl') ? null : getContext.call(this, kind, ...rest);
    };
  });
  await page.reload();
  await page.getByRole('button', { name: 'Play now' }).click();
  expect(await page.getByRole('alert').innerText()).toContain('WebGL');

  await page.getByLabel('Type a route or command').fill('11 13');
  await rig.server.judge(codeOf(page), () => page.keyboard.press('Enter'));
  await page.getByLabel('Type a route or command').fill('why 11');
  await page.keyboard.press('Enter');
  await textOf(page, 'Why?').toMatch(/route 11\w set/);
});
