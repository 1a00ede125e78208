/** Everything is written under another name first, so that a failure leaves nothing half written. */

import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

const draftOf = (path: string): string => `${path}.${process.pid}.part`;

/** Texts by path. */
export function writeWhole(files: Record<string, string>): void {
  const paths = Object.keys(files);

  try {
    for (const path of paths) writeFileSync(draftOf(path), files[path]);
    for (const path of paths) renameSync(draftOf(path), path);
  } finally {
    for (const path of paths.map(draftOf).filter(existsSync)) rmSync(path);
  }
}

/** Texts by name. Whatever else is in the folder stays. */
export function writeFolder(path: string, files: Record<string, string>): void {
  const folder = resolve(path);
  const within = (it: string) =>
    Object.fromEntries(Object.entries(files).map(([name, text]) => [join(it, name), text]));

  if (existsSync(folder)) return writeWhole(within(folder));

  mkdirSync(dirname(folder), { recursive: true });
  mkdirSync(draftOf(folder));

  try {
    writeWhole(within(draftOf(folder)));
    renameSync(draftOf(folder), folder);
  } finally {
    rmSync(draftOf(folder), { force: true, recursive: true });
  }
}
