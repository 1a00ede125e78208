/** Runs before the browser tests. Without a browser they fail: they are never skipped. */

import { spawnSync } from 'node:child_process';
import { findChromium } from './chromium.ts';

const TEN_MINUTES = 600_000;
const asRoot = process.getuid?.() === 0 ? '' : 'sudo -n ';

const SOURCES = [
  { name: "Playwright's download", command: 'npx playwright-core install --no-shell chromium' },
  {
    name: 'apt',
    command: `${asRoot}apt-get update -q && ${asRoot}apt-get install -qy chromium-headless-shell fonts-liberation`,
  },
];

export default function getChromium(): void {
  for (const { name, command } of SOURCES) {
    if (findChromium()) break;

    console.log(`No Chromium found for the browser tests. Trying ${name}: ${command}`);
    spawnSync(command, { shell: true, stdio: 'inherit', timeout: TEN_MINUTES });
  }

  const found = findChromium();

  if (!found) throw new Error('The browser tests need Chromium. Install it, or set CHROMIUM to its path.');

  console.log(`Browser tests use ${found}`);
}
