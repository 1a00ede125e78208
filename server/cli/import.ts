/** `lineclear import ts2` and `lineclear import cif` */

import { createReadStream, existsSync, readdirSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { InvalidArgumentError, type Command } from 'commander';
import type { ImportedTimetable } from '../importers/cif/import-cif.ts';
import { ImportError, type Report } from '../importers/report.ts';
import type { SourcedMap } from '../library/load-map.ts';
import { mapOrFail } from './arguments.ts';
import { counted, fail, fileFault, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';
import { writeFolder, writeWhole } from './whole-files.ts';

const BAR = 30;

interface Flags {
  out: string;
  force?: true;
}

interface CifFlags extends Flags {
  map: string;
  date: string;
}

export function addImport(program: Command): void {
  const formats = program.command('import').description('bring in a file of another format');

  formats
    .command('ts2')
    .description('make a map folder from a simulation of Train Signalling Simulation 0.7')
    .argument('<file>', 'a JSON file or a .ts2 zip')
    .requiredOption('--out <dir>', 'the folder to write')
    .option('--force', 'replace the map and timetable in that folder')
    .action(ts2);

  formats
    .command('cif')
    .description("make a map's timetable from one day of the British national timetable")
    .argument('<file>', 'a CIF file: plain, gzipped or zipped')
    .requiredOption('--map <map>', "a shipped map's name, a map folder or a YAML file")
    .requiredOption('--date <date>', 'the day on which the trains set out, as YYYY-MM-DD', parseDate)
    .requiredOption('--out <file>', 'the CSV file to write')
    .option('--force', 'replace that file if it exists')
    .action(cif);
}

function parseDate(text: string): string {
  const isDate = /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text);
  if (!isDate) throw new InvalidArgumentError('Give a date that exists, as YYYY-MM-DD.');

  return text;
}

async function ts2(file: string, { out, force }: Flags, command: Command): Promise<void> {
  const { importTs2 } = await import('../importers/ts2/import-ts2.ts');
  const { MOST_BYTES } = await import('../importers/ts2/unpack.ts');
  const unwritable = `${out} cannot be written`;
  let doing = unwritable;

  try {
    if (existsSync(out) && !statSync(out).isDirectory())
      return fail(`${out} is a file. Name a folder.`, command);
    if (!force && existsSync(out) && readdirSync(out).length > 0)
      return fail(`${out} exists already. Add --force to replace its map and timetable.`, command);

    doing = `${file} cannot be imported`;
    // One byte too many is enough to show that a file is too large.
    const { files, ...report } = importTs2(await buffer(createReadStream(file, { end: MOST_BYTES })));

    doing = unwritable;
    writeFolder(out, files);
    if (report.trains === 0) rmSync(join(out, 'timetable.csv'), { force: true });

    const counts = [
      counted(report.signals, 'signal'),
      `${counted(report.points, 'set')} of points`,
      counted(report.routes, 'route'),
    ];

    tell(report, `${counts.join(', ')} and ${counted(report.trains, 'train')} written to ${out}.`, command);
  } catch (error) {
    failIn(doing, error, command);
  }
}

async function cif(file: string, { map: ref, date, out, force }: CifFlags, command: Command): Promise<void> {
  if (!force && existsSync(out)) return fail(`${out} exists already. Add --force to replace it.`, command);

  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  let doing = `${file} cannot be imported`;

  try {
    const { text, span, ...report } = await readCif(file, map, date);

    doing = `${out} cannot be written`;
    writeWhole({ [out]: text });

    tell(report, `${counted(report.trains, 'train')} written to ${out}.`, command);

    if (report.trains === 0) {
      const dates = span ? `The file runs from ${span[0]} to ${span[1]}` : 'The file has no schedules';
      console.error(`${dates}. A place is matched by its name or its "tiploc".`);
    }
  } catch (error) {
    failIn(doing, error, command);
  }
}

async function readCif(file: string, map: SourcedMap, date: string): Promise<ImportedTimetable> {
  const { importCif } = await import('../importers/cif/import-cif.ts');
  const { openPacked } = await import('../workshop/packed-file.ts');
  const { chunks, done } = await openPacked(file, /\.(?:mca|cif)$/i);
  const progress = new Progress();
  const bar = () => `[${'#'.repeat(Math.round(done() * BAR)).padEnd(BAR)}] ${Math.floor(done() * 100)} %`;

  async function* shown(): AsyncIterable<Uint8Array> {
    for await (const chunk of chunks) {
      progress.show(bar);
      yield chunk;
    }
  }

  return importCif(shown(), map, map.tiplocs, date).finally(() => progress.finish());
}

function tell(report: Report, summary: string, command: Command): void {
  const headings = { changed: 'Changed', skipped: 'Left out' };
  const remarks = (['changed', 'skipped'] as const).flatMap((kind) =>
    report[kind].map(({ what, why }) => `${headings[kind]}: ${what}. ${why}`),
  );

  if (wantsJson(command)) printJson(report);
  else console.log([...remarks, summary].join('\n'));
}

function failIn(doing: string, error: unknown, command: Command): void {
  fail(
    error instanceof ImportError ? `${doing}. ${error.message}` : `${doing}: ${fileFault(error)}.`,
    command,
  );
}
