/** From files to a railway that is ready to run. Nothing here throws for what a file holds. */

import { join } from 'node:path';
import { compilePlan } from '../plan/compile.ts';
import { checkJourneys } from '../plan/journeys.ts';
import { Problems, type Problem } from '../plan/problems.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { readMap } from '../plan/reading/read-map.ts';
import { checkTimetableAlone, readTimetable } from '../plan/reading/read-timetable.ts';
import {
  filesInFolder,
  findMapFiles,
  mapNames,
  namesOfFiles,
  shippedMapsFolder,
  type MapFiles,
} from './map-files.ts';
import { readTextFile } from './text-file.ts';

export interface LoadOptions {
  /** A file to use in place of the map's own timetable, or null for no trains at all. */
  timetable?: string | null;
  /** Where maps are looked for by name; the shipped maps by default. */
  mapsFolder?: string;
}

/** The text that a map was made from. */
export interface MapSource {
  id: string;
  map: string;
  timetable?: string;
}

export interface SourcedMap extends RailwayMap {
  source: MapSource;
}

export interface LoadedMap {
  /** Present exactly when there are no errors. */
  map?: SourcedMap;
  errors: Problem[];
  warnings: Problem[];
}

/** `ref` is a map's name, a folder or a YAML file. It can be any path, so it must never come from a client. */
export function loadMap(ref: string, options: LoadOptions = {}): LoadedMap {
  const problems = new Problems();
  const files = findMapFiles(ref, options.mapsFolder ?? shippedMapsFolder(), problems);
  if (files && options.timetable !== undefined) files.timetable = options.timetable ?? undefined;

  return verdict(files && load(files, problems), problems);
}

/** Every map in a folder, loaded, in the order of their IDs. One that is broken has errors and no `map`. */
export function listMaps(folder = shippedMapsFolder()): (LoadedMap & { id: string })[] {
  return mapNames(folder).map((id) => {
    const problems = new Problems();

    return { id, ...verdict(load(filesInFolder(join(folder, id)), problems), problems) };
  });
}

/** A map from text that was kept, with no need of its files. */
export function remakeMap(source: MapSource): LoadedMap {
  const problems = new Problems();

  return verdict(make(namesOfFiles(source.id), source.map, source.timetable, problems), problems);
}

function load(files: MapFiles, problems: Problems): SourcedMap | undefined {
  const mapText = readTextFile(files.map, problems);
  const timetableText = files.timetable === undefined ? undefined : readTextFile(files.timetable, problems);

  return make(files, mapText, timetableText, problems);
}

function make(
  files: MapFiles,
  mapText: string | undefined,
  timetableText: string | undefined,
  problems: Problems,
): SourcedMap | undefined {
  const plan = mapText === undefined ? undefined : readMap(mapText, files.map, problems);
  const compiled = plan && compilePlan(plan, problems);

  if (mapText === undefined || !plan || !compiled) {
    if (files.timetable !== undefined && timetableText !== undefined)
      checkTimetableAlone(timetableText, files.timetable, problems);

    return undefined;
  }

  const { layout, tables } = compiled;
  const { stock, lateness } = plan;
  const source = { id: files.id, map: mapText, timetable: timetableText };
  const map = {
    id: files.id,
    source,
    layout,
    tables,
    lateness,
    timetable: { start: 0, stock, workings: [] },
  };
  if (files.timetable === undefined || timetableText === undefined) return map;

  const read = readTimetable(timetableText, files.timetable, layout, stock, problems);
  if (!read) return undefined;

  const timetabled = { ...map, timetable: read.timetable };
  checkJourneys(timetabled, read.sources, problems);

  return timetabled;
}

function verdict(map: SourcedMap | undefined, { errors, warnings }: Problems): LoadedMap {
  const found = { errors: inReadingOrder(errors), warnings: inReadingOrder(warnings) };

  return errors.length === 0 ? { map, ...found } : found;
}

function inReadingOrder(problems: Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ file }) => file))];

  return problems.toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}
