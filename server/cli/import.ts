/** `lineclear import cif` */

import { existsSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { InvalidArgumentError, type Command } from 'commander';
import type { ImportedTimetable } from '../importers/cif/import-cif.ts';
import { ImportError, type Remark } from '../importers/report.ts';
import type { SourcedMap } from '../library/load-map.ts';
import { mapOrFail } from './arguments.ts';
import { counted, fail, fileFault, printJson, wantsJson } from './output.ts';
import { Progress } from './progress.ts';

const BAR = 30;

interface CifFlags {
  map: string;
  date: string;
  out: string;
  force?: true;
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('bring in a file of another format')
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

async function cif(file: string, { map: ref, date, out, force }: CifFlags, command: Command): Promise<void> {
  if (!force && existsSync(out)) return fail(`${out} exists already. Add --force to replace it.`, command);

  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  let doing = `${file} cannot be imported`;

  try {
    const { text, span, ...report } = await readCif(file, map, date);

    doing = `${out} cannot be written`;
    writeWhole(out, text);

    if (wantsJson(command)) printJson(report);
    else
      console.log(
        [
          ...remarks('Changed', report.changed),
          ...remarks('Left out', report.skipped),
          `${counted(report.trains, 'train')} written to ${out}.`,
        ].join('\n'),
      );

    if (report.trains === 0) {
      const dates = span ? `The file runs from ${span[0]} to ${span[1]}` : 'The file has no schedules';
      console.error(`${dates}. A place is matched by its name or its "tiploc".`);
    }
  } catch (error) {
    fail(
      error instanceof ImportError ? `${doing}. ${error.message}` : `${doing}: ${fileFault(error)}.`,
      command,
    );
  }
}

async function readCif(file: string, map: SourcedMap, date: string): Promise<ImportedTimetable> {
  const { importCif } = await import('../importers/cif/import-cif.ts');
  const { openPacked } = await import('./packed-file.ts');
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

/** Under another name first, so that a failure leaves nothing half written. */
function writeWhole(path: string, text: string): void {
  const draft = `${path}.${process.pid}.part`;

  try {
    writeFileSync(draft, text);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

const remarks = (heading: string, all: Remark[]): string[] =>
  all.map(({ what, why }) => `${heading}: ${what}. ${why}`);
