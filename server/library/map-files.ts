/** Where maps are kept, and which files a name, folder or path stands for. */

import { existsSync, readdirSync, statSync } from 'node:fs';
import { basename, dirname, extname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Problems } from '../plan/problems.ts';
import { alternatives, nearest, quoted } from '../plan/reading/wording.ts';

const MAP_FILE = 'map.yaml';
const TIMETABLE_FILE = 'timetable.csv';

export interface MapFiles {
  id: string;
  map: string;
  /** Undefined when the map has none of its own. */
  timetable: string | undefined;
}

/** Found from the package's root, since this code runs both from its source and from a build. */
export function shippedMapsFolder(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);

  return join(folder, 'maps');
}

const isFolder = (path: string): boolean => existsSync(path) && statSync(path).isDirectory();

/** The names of the maps in a folder, in alphabetical order. */
export function mapNames(folder: string): string[] {
  if (!isFolder(folder)) return [];

  return readdirSync(folder)
    .filter((name) => existsSync(join(folder, name, MAP_FILE)))
    .sort();
}

/** For errors in a map whose files are no longer to hand. */
export const namesOfFiles = (id: string): MapFiles => ({ id, map: MAP_FILE, timetable: TIMETABLE_FILE });

export function filesInFolder(folder: string): MapFiles {
  const timetable = join(folder, TIMETABLE_FILE);

  return {
    id: basename(resolve(folder)),
    map: join(folder, MAP_FILE),
    timetable: existsSync(timetable) ? timetable : undefined,
  };
}

/** A name in `mapsFolder` comes before a path that is spelt the same, which `./name` still reaches. */
export function findMapFiles(ref: string, mapsFolder: string, problems: Problems): MapFiles | undefined {
  const names = mapNames(mapsFolder);

  if (names.includes(ref)) return filesInFolder(join(mapsFolder, ref));
  if (isFolder(ref)) return filesInFolder(ref);

  if (existsSync(ref)) {
    if (basename(ref) === MAP_FILE) return { ...filesInFolder(dirname(ref)), map: ref };

    return { id: basename(ref, extname(ref)), map: ref, timetable: undefined };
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
