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

  const { status } = spawnSync('npm ci --include=dev --no-audit', { stdio: 'inherit', shell: true });

  process.exit(status ?? 1);
}
