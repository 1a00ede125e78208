/** Imports a day from a generated CIF file of the size of a whole national one. */

import { closeSync, mkdtempSync, openSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { schedule } from '../server/importers/cif-file.ts';
import { measured } from './command.ts';
import { report } from './report.ts';

const MEGABYTE = 2 ** 20;
const SIZE = 500 * MEGABYTE;

/** One train in so many runs on the day, and one of those in so many crosses the map. */
const [RUNS, CROSSES] = [7, 100];

function trainNumbered(number: number): string {
  const clock = (minutes) =>
    new Date(((number % 1080) + 300 + minutes) * 60_000).toJSON().slice(11, 16).replace(':', '');
  const calls = Array.from(
    { length: 20 },
    (_, at) => `P${(number + at) % 9000} ${clock(8 * at)}-${clock(8 * at + 1)} 1`,
  );

  if (number % (RUNS * CROSSES) === 0)
    calls.splice(5, 2, `BRAY ${clock(40)}-${clock(41)} 1`, `KEST ${clock(48)}-${clock(49)} 2`);

  const ends = [`FIRST ${clock(-5)}`, ...calls, `LAST ${clock(170)}`];
  const uid = number.toString(36).toUpperCase().padStart(6, '0');

  return `${schedule(uid, `2A${String(number % 97).padStart(2, '0')}`, ends, { days: number % RUNS ? '0000001' : '1111100' }).join('\n')}\n`;
}

export async function benchImport(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'lineclear-'));
  const [cif, map] = ['all.cif', 'map.yaml'].map((name) => join(folder, name));

  try {
    const files = [openSync(cif, 'w'), openSync(map, 'w')];

    for (let number = 0, size = 0; size < SIZE; number++) size += writeSync(files[0], trainNumbered(number));
    writeSync(
      files[1],
      'lineclear: 1\nname: Bench\nparts: { k: { map: kesterby-junction, rename: { Brayfold: BRAY, Kesterby: KEST } } }',
    );
    files.forEach(closeSync);

    const day = ['--map', map, '--date', '2025-06-11', '--out', join(folder, 'day.csv')];
    const { json, seconds, megabytes } = await measured('import', 'cif', cif, ...day);

    report('Importing 500 MB of CIF', seconds, 's', 60, `${json.trains} trains`);
    report('Its memory at most', megabytes, 'MB', 300, 'the whole process');
  } finally {
    rmSync(folder, { recursive: true });
  }
}
