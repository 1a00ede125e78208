import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

export const QUARRY_FOLDER = fileURLToPath(new URL('.', import.meta.url));

const linesOf = (file: string, from: number) =>
  readFileSync(QUARRY_FOLDER + file, 'utf8')
    .trim()
    .split('\n')
    .slice(from)
    .join('\n');

/** Without their headings, for a test to add to. */
export const quarry = linesOf('map.yaml', 3);
export const GOODS = linesOf('timetable.csv', 1);
