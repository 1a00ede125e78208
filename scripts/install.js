/** Runs `npm ci` unless the locked packages are already there. It is plain JavaScript because it runs first. */

import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const readJson = (file) => JSON.parse(readFileSync(file, 'utf8'));

function isInstalled([folder, locked]) {
  if (folder === '' || locked.optional) return true;

  const manifest = `${folder}/package.json`;

  return existsSync(manifest) && readJson(manifest).version === locked.version;
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.error('Installing packages…');

  // npm hands its own settings down, so a global or dry run that leads here would otherwise install nothing.
  const command = 'npm ci --include=dev --no-audit --ignore-scripts --global=false --dry-run=false';
  const { status } = spawnSync(command, { stdio: ['ignore', process.stderr, process.stderr], shell: true });

  if (status !== 0) process.exit(status ?? 1);
}
