/** Builds the client once for all the browser tests. */

import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { buildClient } from '../../server/http/client-build.ts';

/** Resolves to the folder, and a way to remove it. */
async function freshBuild() {
  const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-client-'));

  await buildClient(folder);

  return { folder, remove: () => rmSync(folder, { recursive: true }) };
}

/** The one that the test run made; or, for a script, a fresh one. */
export async function clientBuild() {
  const folder = process.env.LINECLEAR_TEST_CLIENT;

  return folder ? { folder, remove() {} } : freshBuild();
}

export default async function buildOnce() {
  const { folder, remove } = await freshBuild();

  process.env.LINECLEAR_TEST_CLIENT = folder;

  return remove;
}
