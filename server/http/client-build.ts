/** Builds the web client when there is no build, or its source has changed since. */

import { execFile } from 'node:child_process';
import { existsSync, readdirSync, statSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { packageRoot } from '../library/package-root.ts';

const ROOT = packageRoot();
const VITE = path.join(ROOT, 'node_modules/vite/bin/vite.js');
const SOURCE_FOLDERS = ['client', 'shared'];
const SOURCE_FILES = ['package-lock.json', 'vite.config.ts'];

export const CLIENT_BUILD = path.join(ROOT, 'dist/client');

const changedAt = (file: string): number => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

export function clientIsStale(): boolean {
  // An installed package has the build alone.
  if (!existsSync(path.join(ROOT, 'client'))) return false;

  const builtAt = changedAt(path.join(CLIENT_BUILD, 'index.html'));
  const inFolders = SOURCE_FOLDERS.flatMap((folder) =>
    readdirSync(path.join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map(
      (file) => `${folder}/${file}`,
    ),
  );

  return [...SOURCE_FILES, ...inFolders].some((file) => changedAt(path.join(ROOT, file)) >= builtAt);
}

/** In a process of its own, so that the server does not keep the bundler in memory. */
export async function buildClient(folder: string): Promise<void> {
  await promisify(execFile)(process.execPath, [VITE, 'build', '--outDir', folder, '--logLevel', 'error'], {
    cwd: ROOT,
    env: { ...process.env, NODE_ENV: 'production' },
  });
}
