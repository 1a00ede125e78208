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

const IN_A_TICK = /server[\\/]game[\\/]game\.ts$/;

export const COMMAND = path.join(FOLDER, 'main.js');

/** Rolldown keeps each `const`, which V8 can then fold. A bundler that makes them `var` costs a tenth of the speed. */
export const BUNDLING = {
  platform: 'node',
  external: (id) => !id.startsWith('.') && !path.isAbsolute(id),
  logLevel: 'silent',
};

const changedAt = (file) => statSync(file, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale() {
  const builtAt = changedAt(COMMAND);

  return SOURCE_FOLDERS.map((name) => path.join(ROOT, name)).some((folder) =>
    readdirSync(folder, { recursive: true }).some((file) => changedAt(path.join(folder, file)) >= builtAt),
  );
}

export async function buildServer() {
  const { build } = await import('rolldown');
  const { output } = await build({
    cwd: ROOT,
    // The workshop's process is started from beside whichever file starts it, so all go in one folder.
    input: { main: './server/cli/main.ts', child: './server/workshop/child.ts' },
    ...BUNDLING,
    // V8 cannot fold what is imported, so the game is kept in one file with all that it uses.
    output: { codeSplitting: { groups: [{ name: 'railway', test: IN_A_TICK }] } },
    write: false,
  });
  const commandLast = output
    .map(({ fileName, code }) => ({ path: path.join(FOLDER, fileName), contents: code }))
    .sort((one, other) => (one.path === COMMAND) - (other.path === COMMAND));
  const made = new Set(commandLast.map((file) => file.path));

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
