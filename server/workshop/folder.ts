/** A folder that a player has sent, as a railway. No path in it ever reaches the disk. */

import { basename, dirname, join, posix } from 'node:path';
import { z } from 'zod';
import { LONGEST_PATH, MAP_FILE, MOST_FILES, TIMETABLE_FILE, type Folder } from '../../shared/workshop.ts';
import { loadMap, remakeMap, type LoadedMap, type SourcedMap } from '../library/load-map.ts';
import { filesInFolder, mapNames, shippedMapsFolder } from '../library/map-files.ts';
import { readTextFile } from '../library/text-file.ts';
import { Problems } from '../plan/problems.ts';
import type { FetchPart } from '../plan/reading/read-map.ts';
import { quoted, suggestion } from '../plan/reading/wording.ts';
import { Refusal } from './refusal.ts';

const ID = 'workshop';

const REQUEST = z.strictObject({ files: z.record(z.string().max(LONGEST_PATH), z.string()) });

export function folderIn(body: Uint8Array): Folder {
  const files = REQUEST.safeParse(jsonIn(body)).data?.files;

  if (!files) throw new Refusal('Send {"files": {PATH: TEXT}}.');
  if (Object.keys(files).length > MOST_FILES) throw new Refusal(`A folder may hold ${MOST_FILES} files.`);
  if (!Object.hasOwn(files, MAP_FILE)) throw new Refusal(`The folder has no ${MAP_FILE}.`);

  // As `decode` leaves a file, so that `check` makes the same of the folder once it is downloaded.
  return Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.normalize('NFC')]));
}

function jsonIn(body: Uint8Array): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(body));
  } catch {
    throw new Refusal('The request is not valid JSON.');
  }
}

export function loadFolder(files: Folder, wanted: { timetable: boolean }): LoadedMap {
  const timetable = wanted.timetable && files[TIMETABLE_FILE]?.trim() ? files[TIMETABLE_FILE] : undefined;

  return remakeMap({ id: ID, map: files[MAP_FILE], timetable }, partsOf(files));
}

export function soundMap(files: Folder, wanted: { timetable: boolean }): SourcedMap {
  const { map, errors } = loadFolder(files, wanted);
  if (!map) throw new Refusal(`${errors[0].file}, line ${errors[0].line}: ${errors[0].message}`);

  return map;
}

/** A part is a file or folder within the folder, or else a shipped map. */
const partsOf =
  (files: Folder): FetchPart =>
  (ref, source, problems) => {
    const own = [posix.normalize(ref), posix.join(ref, MAP_FILE)].find((path) => Object.hasOwn(files, path));
    if (own !== undefined) return { file: own, text: files[own] };

    const shipped = mapNames(shippedMapsFolder());
    const text = shipped.includes(ref) && readTextFile(join(shippedMapsFolder(), ref, MAP_FILE), problems);
    if (text) return { file: ref, text };

    const others = Object.keys(files).filter((path) => path !== MAP_FILE && /\.ya?ml$/i.test(path));

    return void problems.error(
      source,
      `${quoted(ref)} is neither a file of this folder nor a shipped map.`,
      suggestion(ref, [...others, ...shipped]),
    );
  };

/** Only shipped maps are given out: the exercises of an operator's own hold secrets from their trainees. */
export function shippedFolder(id: string): Folder {
  const shipped = mapNames(shippedMapsFolder());
  const source = shipped.includes(id) && loadMap(id).map?.source;
  if (!source) throw new Refusal(`No shipped map is called ${quoted(id)}.`);

  const { exercises } = filesInFolder(join(shippedMapsFolder(), id));

  return {
    [MAP_FILE]: source.map,
    [TIMETABLE_FILE]: source.timetable ?? '',
    ...Object.fromEntries([
      ...Object.entries(source.parts ?? {}).filter(([ref]) => !shipped.includes(ref)),
      ...exercises.map(
        ({ id, file }) =>
          [`${basename(dirname(file))}/${id}.yaml`, readTextFile(file, new Problems()) ?? ''] as const,
      ),
    ]),
  };
}
