/**
 * Bundles the server into `dist/server`. That takes a moment, and runs faster than the source does under tsx.
 * It is plain JavaScript so that nothing has to be compiled to run it.
 */

import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const FOLDER = path.join(ROOT, 'dist/server');
const SOURCE_FOLDERS = ['server', 'shared'];

export const COMMAND = path.join(FOLDER, 'main.js');

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale() {
  const builtAt = changedAt(COMMAND);

  return SOURCE_FOLDERS.map((name) => path.join(ROOT, name)).some((folder) =>
    readdirSync(folder, { recursive: true }).some((file) => changedAt(path.join(folder, file)) >= builtAt),
  );
}

export async function buildServer() {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    // The workshop's process is started from beside whichever file starts it, so all go in one folder.
    entryPoints: { main: 'server/cli/main.ts', child: 'server/workshop/child.ts' },
    outdir: FOLDER,
    bundle: true,
    splitting: true,
    packages: 'external',
    platform: 'node',
    target: 'node20',
    format: 'esm',
    write: false,
  });
  const commandLast = outputFiles.sort((one, other) => (one.path === COMMAND) - (other.path === COMMAND));
  const made = new Set(outputFiles.map((file) => file.path));

  mkdirSync(FOLDER, { recursive: true });

  // Several commands may be building at once, so each file appears whole.
  for (const file of commandLast) {
    const draft = `${file.path}.${process.pid}`;

    writeFileSync(draft, file.contents, { mode: file.path === COMMAND ? 0o755 : 0o644 });
    renameSync(draft, file.path);
  }

  for (const file of readdirSync(FOLDER).map((name) => path.join(FOLDER, name)))
    if (file.endsWith('.js') && !made.has(file)) rmSync(file, { force: true });
}

export async function buildServerIfStale() {
  if (!existsSync(COMMAND) || isStale()) await buildServer();
}
