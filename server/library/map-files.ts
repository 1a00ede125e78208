/** Where maps are kept, and which files a name, folder or path stands for. */

import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { packageRoot } from './package-root.ts';
import type { Problems } from '../plan/problems.ts';
import { alternatives, nearest, quoted, suggestion } from '../plan/reading/wording.ts';

const MAP_FILE = 'map.yaml';
const TIMETABLE_FILE = 'timetable.csv';
const EXERCISES_FOLDER = 'exercises';
const LESSONS_FOLDER = 'lessons';

interface ExerciseFile {
  id: string;
  file: string;
}

export interface MapFiles {
  id: string;
  map: string;
  /** Undefined when the map has none of its own. */
  timetable: string | undefined;
  /** Its exercises and then its lessons, each in the order of their IDs. */
  exercises: ExerciseFile[];
}

export const shippedMapsFolder = (): string => join(packageRoot(), 'maps');

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The names of the maps in a folder, in alphabetical order. */
export function mapNames(folder: string): string[] {
  if (!isFolder(folder)) return [];

  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, MAP_FILE)))
    .sort();
}

/** For errors in a map whose files are no longer to hand. */
export const namesOfFiles = (id: string): MapFiles => ({
  id,
  map: MAP_FILE,
  timetable: TIMETABLE_FILE,
  exercises: [],
});

export function filesInFolder(folder: string): MapFiles {
  const timetables = [TIMETABLE_FILE, 'timetable.tsv', 'timetable.xlsx'].map((name) => join(folder, name));

  return {
    id: basename(resolve(folder)),
    map: join(folder, MAP_FILE),
    timetable: timetables.find((file) => existsSync(file)),
    exercises: [EXERCISES_FOLDER, LESSONS_FOLDER].flatMap((name) => exercisesIn(join(folder, name))),
  };
}

function exercisesIn(folder: string): ExerciseFile[] {
  // Those that start with a dot are left by editors and by macOS.
  const names = isFolder(folder) ? readdirSync(folder).filter((name) => /^[^.].*\.ya?ml$/i.test(name)) : [];

  return names
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .map((name) => ({ id: basename(name, extname(name)), file: join(folder, name) }));
}

/** A name in `mapsFolder` comes before a path that is spelt the same, which `./name` still reaches. */
export function findMapFiles(ref: string, mapsFolder: string, problems: Problems): MapFiles | undefined {
  const names = mapNames(mapsFolder);

  if (names.includes(ref)) return filesInFolder(join(mapsFolder, ref));
  if (isFolder(ref)) return filesInFolder(ref);

  if (existsSync(ref)) {
    if (basename(ref) === MAP_FILE) return { ...filesInFolder(dirname(ref)), map: ref };

    return { id: basename(ref, extname(ref)), map: ref, timetable: undefined, exercises: [] };
  }

  const guess = nearest(ref, names);
  const choices = names.length > 0 ? `, or one of ${alternatives(names)}` : '';

  problems.error(
    { file: ref, line: 1 },
    `There is no map, folder or file called ${quoted(ref)}.`,
    guess ? `Did you mean "${guess}"?` : `Name a folder that holds ${MAP_FILE}, a YAML file${choices}.`,
  );
  return undefined;
}

export function findExercise(
  ref: string,
  { map, exercises }: MapFiles,
  problems: Problems,
): ExerciseFile | undefined {
  const found = exercises.find(({ id }) => id === ref);
  if (found || existsSync(ref)) return found ?? { id: basename(ref, extname(ref)), file: ref };

  const ids = exercises.map(({ id }) => id);
  const remedy =
    ids.length > 0 ? suggestion(ref, ids) : `Put its file in "${EXERCISES_FOLDER}", beside the map.`;

  problems.error({ file: map, line: 1 }, `This map has no exercise called ${quoted(ref)}.`, remedy);
  return undefined;
}
