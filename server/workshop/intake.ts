/** A file that has been dropped on the page, or a zip of several, as the texts of a map's folder. */

import { posix } from 'node:path';
import { unzipSync } from 'fflate';
import {
  LARGEST_UPLOAD_MB,
  LONGEST_PATH,
  MAP_FILE,
  MOST_FILES,
  TIMETABLE_FILE,
  type Intake,
  type Remark,
} from '../../shared/workshop.ts';
import { timetableText } from '../library/timetable-file.ts';
import { Problems } from '../plan/problems.ts';
import { decode } from '../plan/reading/decode.ts';
import { printable } from '../plan/reading/wording.ts';
import { Refusal } from './refusal.ts';

const YAML = /\.ya?ml$/i;
const TABLE = /\.(csv|tsv|txt|xlsx?)$/i;
const NOTES = /\.md$/i;
/** Left by editors, by version control and by macOS. */
const LITTER = /(^|\/)(\.|__MACOSX\/|~\$)/;
const EXERCISE = /^["']?briefing["']?\s*:/m;
const LESSON = /^["']?steps["']?\s*:/m;
const MOST_ENTRIES = 10_000;

export interface Upload {
  name: string;
  bytes: Uint8Array;
}

const isWanted = (name: string): boolean => [YAML, TABLE, NOTES].some((kind) => kind.test(name));
const isCalled = (name: string, wanted: RegExp): boolean => wanted.test(posix.basename(name));
const depthOf = (name: string): number => name.split('/').length;

export function intakeOf(upload: Upload): Intake {
  const intake: Intake = { files: {}, skipped: [], changed: [] };
  const all = /\.zip$/i.test(upload.name) ? unpacked(upload.bytes, intake.skipped) : [upload];
  const rank = ({ name }: Upload) => 2 * depthOf(name) - Number(isCalled(name, /^(map|timetable)\./i));
  const uploads = all.toSorted((one, other) => rank(one) - rank(other) || one.name.localeCompare(other.name));
  const top = uploads.find(({ name }) => isCalled(name, /^map\.ya?ml$/i));
  const root = top ? top.name.slice(0, top.name.lastIndexOf('/') + 1) : undefined;

  for (const { name, bytes } of uploads) {
    const what = printable(name, LONGEST_PATH);
    const problems = new Problems();
    const text = isWanted(name)
      ? (TABLE.test(name) ? timetableText : decode)(bytes, name, problems)
      : undefined;
    const path = text === undefined ? undefined : placeFor(name, text, root);
    let why = problems.errors.at(0)?.message;

    if (!isWanted(name)) why = NOT_OURS;
    else if (path === undefined) why ??= "It is outside the map's folder.";
    else if (Object.hasOwn(intake.files, path)) why = `Another file is already the folder's ${path}.`;

    if (why !== undefined) intake.skipped.push({ what, why });
    else {
      intake.files[path!] = text!;
      intake.changed.push(
        ...problems.warnings.map(({ line, message }) => ({ what: `${what}, line ${line}`, why: message })),
      );
    }
  }

  if (Object.keys(intake.files).length === 0) {
    const [first] = intake.skipped;

    throw new Refusal(first ? `${first.what} cannot be opened. ${first.why}` : 'There is no file in it.');
  }

  return intake;
}

const NOT_OURS = 'A map or an exercise is a YAML file, and a timetable is CSV, TSV or xlsx.';

/** Within a map's folder a file keeps its place. A loose one is known by what it holds. */
function placeFor(name: string, text: string, root: string | undefined): string | undefined {
  if (root !== undefined && !name.startsWith(root)) return undefined;
  if (TABLE.test(name)) return TIMETABLE_FILE;

  const path = root === undefined ? posix.basename(name) : name.slice(root.length);

  if (NOTES.test(path) || path.includes('/')) return path;
  if (LESSON.test(text)) return `lessons/${path}`;
  if (EXERCISE.test(text)) return `exercises/${path}`;

  return root === undefined || /^map\./i.test(path) ? MAP_FILE : path;
}

/** No entry is unpacked to more than the size that it declares. */
function unpacked(zip: Uint8Array, skipped: Remark[]): Upload[] {
  const left = { entries: MOST_ENTRIES, files: MOST_FILES, bytes: LARGEST_UPLOAD_MB * 2 ** 20 };
  const tidy = (name: string) => posix.normalize(name.replaceAll('\\', '/')).replace(/^\/+/, '');

  function filter(entry: { name: string; size: number; originalSize: number }): boolean {
    const name = tidy(entry.name);

    if (--left.entries < 0) throw new Refusal(`The zip has more than ${MOST_ENTRIES} entries.`);
    if (name.endsWith('/') || LITTER.test(name)) return false;
    if (--left.files < 0) throw new Refusal(`A folder may hold ${MOST_FILES} files.`);

    if (!isWanted(name) || name.length > LONGEST_PATH) {
      skipped.push({
        what: printable(name, LONGEST_PATH),
        why: isWanted(name) ? 'Its name is too long.' : NOT_OURS,
      });
      return false;
    }

    left.bytes -= Math.max(entry.size, entry.originalSize);
    if (left.bytes < 0) throw new Refusal(`The zip unpacks to more than ${LARGEST_UPLOAD_MB} MB.`);

    return true;
  }

  try {
    return Object.entries(unzipSync(zip, { filter })).map(([name, bytes]) => ({ name: tidy(name), bytes }));
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal(`The zip cannot be unpacked: ${(error as Error).message}.`);
  }
}
