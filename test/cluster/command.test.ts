/** `lineclear serve` itself, as an operator starts it, and a real browser. */

import { chromium } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { findChromium } from '../browser/chromium.ts';
import { BROWSER_FLAGS, codeOf } from '../browser/rig.ts';
import { useSite } from './players.ts';
import { freePort, PASSWORD } from './services.ts';

const site = useSite();

test('a page outlives the process that served it, and says when the database is away', async () => {
  const first = await site.serve(['--port', '0', '--redis', site.redis.url, '--database', site.database]);
  const second = await site.serve(['--port', '0'], {
    LINECLEAR_REDIS: site.redis.url,
    LINECLEAR_DATABASE: site.database,
  });
  const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_FLAGS });
  const page = await browser.newPage({ viewport: { width: 960, height: 600 } });
  const banner = page.locator('.game-banner');
  const { code } = await first.api.createGame({ playNow: true });
  const players = async () => (await second.api.games()).flatMap((card) => card.players);

  onTestFinished(() => browser.close());
  page.setDefaultTimeout(60_000);
  await page.goto(`${first.url}/game/${code}`);
  await page.locator('.stage canvas').first().waitFor();
  await expect.poll(players).toHaveLength(1);

  const [before] = await second.api.games();

  await first.program.stop('SIGKILL');
  await banner.getByText('Connection lost.').waitFor();
  await banner.waitFor({ state: 'detached' });

  expect(codeOf(page)).toBe(code);
  expect(await site.ownerOf(code)).toBe(second.port);
  expect(await second.api.games()).toMatchObject([
    { players: before.players, freeBoxes: before.freeBoxes, paused: false },
  ]);
  expect(await page.locator('.stage canvas').first().isVisible()).toBe(true);

  // This view had not been opened, and the process that had its code has gone.
  await page.getByRole('button', { name: 'Control', exact: true }).click();
  await page.getByText('Train graph').first().waitFor();

  await site.postgres.program.stop();
  await banner.getByText('Paused: the server cannot reach its database.').waitFor();
  await site.postgres.program.start();
  await banner.waitFor({ state: 'detached' });
  expect(await second.program.stop('SIGTERM')).toBe(0);
});

test('it says why it cannot start, and never repeats a password', async () => {
  const { database, redis } = site;
  const wrong = (url: string) => url.replace(PASSWORD, `${PASSWORD}-not`);
  const nowhere = database.replace(/:\d+\//, `:${await freePort()}/`);
  const refusals: [object, string][] = [
    [
      { database: wrong(database) },
      'The PostgreSQL database cannot be opened: password authentication failed',
    ],
    [{ database: nowhere }, 'The PostgreSQL database cannot be opened: connect ECONNREFUSED'],
    [{ database, redis: wrong(redis.url) }, 'Redis cannot be reached: WRONGPASS'],
  ];

  await Promise.all(
    refusals.map(([cluster, why]) =>
      expect(site.start({ cluster })).rejects.toThrow(`exited with 1: ${why}`),
    ),
  );
  await expect(site.serve(['--database', database.replace(PASSWORD, `1/${PASSWORD}`)])).rejects.toThrow(
    /exited with 2: .*percent-encoded/,
  );
});
