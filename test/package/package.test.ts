/** The package as a user gets it: installed away from any checkout, and played in a browser. */

import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, onTestFinished, test } from 'vitest';
import { packageRoot } from '../../server/library/package-root.ts';
import { findChromium } from '../browser/chromium.ts';
import { BROWSER_FLAGS } from '../browser/rig.ts';

const NOT_IN_A_CLONE = ['.git', 'node_modules', 'dist', 'data'];

const scratch = mkdtempSync(path.join(tmpdir(), 'lineclear-package-'));
const clone = path.join(scratch, 'clone');

// These would tell npm that it is still working on the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_ENV|VITEST|INIT_CWD)/.test(name),
  ),
);

const run = (cwd: string, program: string, ...args: string[]) =>
  execFileSync(program, args, { cwd, env, encoding: 'utf8', stdio: 'pipe' });

beforeAll(() => {
  for (const name of readdirSync(packageRoot()).filter((each) => !NOT_IN_A_CLONE.includes(each)))
    cpSync(path.join(packageRoot(), name), path.join(clone, name), { recursive: true });

  run(clone, 'git', 'init');
  run(clone, 'git', 'add', '.');
  run(clone, 'git', '-c', 'user.name=Test', '-c', 'user.email=test@example.org', 'commit', '-m', 'Clone');
});

afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const SOURCES = {
  'a tarball': () => {
    const [{ filename }] = JSON.parse(run(clone, 'npm', 'pack', '--json', '--pack-destination', scratch));

    return path.join(scratch, filename);
  },
  git: () => `git+${pathToFileURL(clone).href}`,
};

async function serve(home: string, command: string): Promise<string> {
  const server = spawn(command, ['serve', '--port', '0'], { cwd: home, env });
  const closed = once(server, 'close');
  let printed = '';

  onTestFinished(async () => void (server.kill() && (await closed)));
  for (const stream of [server.stdout, server.stderr]) stream.on('data', (text) => (printed += text));
  await expect.poll(() => printed).toContain('To invite others');

  return /http:\/\/127\.0\.0\.1:\d+/.exec(printed)![0];
}

test.each(Object.keys(SOURCES))('installed from %s, it serves a game that can be played', async (source) => {
  const home = path.join(scratch, `from ${source}`);
  const command = path.join(home, 'node_modules/.bin/lineclear');

  mkdirSync(home);
  writeFileSync(path.join(home, 'package.json'), '{}');
  run(home, 'npm', 'install', '--no-audit', '--prefer-offline', SOURCES[source]());
  expect(existsSync(path.join(home, 'node_modules/vite'))).toBe(false);

  const [{ id }] = JSON.parse(run(home, command, 'maps', '--json'));

  expect(JSON.parse(run(home, command, 'run', id, '--for', '5m', '--json')).simulatedSeconds).toBe(300);

  const url = await serve(home, command);
  const browser = await chromium.launch({ executablePath: findChromium(), args: BROWSER_FLAGS });

  onTestFinished(() => browser.close());

  const page = await browser.newPage({ viewport: { width: 960, height: 600 } });

  page.setDefaultTimeout(120_000);
  await page.goto(url);
  await page.getByRole('button', { name: 'Play now' }).click();
  await page.locator('[data-drawn]').waitFor();

  const typed = page.getByLabel('Type a route or command');
  const why = page.getByRole('region', { name: 'Why?' });

  for (const text of ['11 13', 'why 11']) {
    await typed.fill(text);
    await typed.press('Enter');
  }
  await expect.poll(() => why.innerText()).toMatch(/route 11\w set/);

  // The workshop compiles in a second process, which has to be in the package too.
  await page.goto(`${url}/workshop`);
  await page.locator('button.card').first().click();
  await page.getByRole('button', { name: 'Play it' }).click();
  await page.waitForURL(/\/game\//);
});
