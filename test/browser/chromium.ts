import { existsSync } from 'node:fs';
import path from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell is first, since it has no windows to keep and so is quickest. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];

const APPLICATIONS = [
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

/** The browser named by `CHROMIUM`, else Playwright's own, else one that is installed. */
export function findChromium(): string | undefined {
  const named = process.env.CHROMIUM;

  if (named && !existsSync(named)) throw new Error(`CHROMIUM is set to ${named}, which does not exist.`);

  const folders = (process.env.PATH ?? '').split(path.delimiter);
  const onPath = COMMANDS.flatMap((command) => folders.map((folder) => path.join(folder, command)));

  return named || [chromium.executablePath(), ...onPath, ...APPLICATIONS].find((file) => existsSync(file));
}
