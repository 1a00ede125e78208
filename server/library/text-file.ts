import { readFileSync, statSync } from 'node:fs';
import type { Problems } from '../plan/problems.ts';
import { decode } from '../plan/reading/decode.ts';

const LARGEST_FILE_MB = 16;

/** A file's text; or undefined, with the reason among the problems. */
export function readTextFile(file: string, problems: Problems): string | undefined {
  const bytes = readFile(file, problems);

  return bytes && decode(bytes, file, problems);
}

export function readFile(file: string, problems: Problems): Uint8Array | undefined {
  const source = { file, line: 1 };

  try {
    const stats = statSync(file);

    if (!stats.isFile()) problems.error(source, 'This is not a file.', 'Name the file itself.');
    else if (stats.size > LARGEST_FILE_MB * 2 ** 20) {
      problems.error(
        source,
        `This file is larger than ${LARGEST_FILE_MB} MB.`,
        'Check that it is the right one.',
      );
    } else return readFileSync(file);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === undefined) throw error;

    if (code === 'ENOENT') problems.error(source, 'There is no such file.', 'Check its name and folder.');
    else problems.error(source, `This file cannot be read (${code}).`, 'Check its path and permissions.');
  }

  return undefined;
}
