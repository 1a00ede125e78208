/** From files to a railway that is ready to run. Nothing here throws for what a file holds. */

import { join } from 'node:path';
import { compilePlan } from '../plan/compile.ts';
import { timetableFrom } from '../plan/cut-timetable.ts';
import { withinEffort } from '../plan/effort.ts';
import { readExercise, type ExerciseText, type WithExercise } from '../plan/exercises/read-exercise.ts';
import { checkJourneys } from '../plan/journeys.ts';
import { TRAINS } from '../plan/limits.ts';
import type { Plan } from '../plan/plan.ts';
import { Problems, type Problem } from '../plan/problems.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { readMap, type FetchPart } from '../plan/reading/read-map.ts';
import { checkTimetableAlone, readTimetable } from '../plan/reading/read-timetable.ts';
import { warnOfTimes } from '../plan/timetable-warnings.ts';
import {
  filesInFolder,
  findExercise,
  findMapFiles,
  mapNames,
  namesOfFiles,
  shippedMapsFolder,
  type MapFiles,
} from './map-files.ts';
import { partFromFile, partFromTexts, type PartTexts } from './parts.ts';
import { readTextFile } from './text-file.ts';
import { readTimetableFile } from './timetable-file.ts';

export interface LoadOptions {
  /** A file to use in place of the map's own timetable, or null for no trains at all. */
  timetable?: string | null;
  /** Where maps are looked for by name; the shipped maps by default. */
  mapsFolder?: string;
  /** The ID of an exercise beside it, or an exercise's file. The map comes back as that exercise has it. */
  exercise?: string;
}

/** The text that a map was made from. */
export interface MapSource {
  id: string;
  map: string;
  parts?: PartTexts;
  timetable?: string;
  exercise?: ExerciseText;
  /** The time at which its games start, if the trains that are over by then have been cut from its timetable. */
  from?: number;
  /** It came from a player, and so is never compiled on the games' thread. */
  uploaded?: true;
}

export interface SourcedMap extends RailwayMap {
  source: MapSource;
  /** Those beside it that are sound. */
  exercises: ExerciseMap[];
  lessons: ExerciseMap[];
  /** The names of its places, by their codes in the national timetable. */
  tiplocs: Map<string, string>;
}

/** A railway as one exercise has it. */
export type ExerciseMap = WithExercise<SourcedMap>;

export interface Findings {
  errors: Problem[];
  warnings: Problem[];
}

export interface LoadedMap<Map = SourcedMap> extends Findings {
  /** Present exactly when there are no errors. */
  map?: Map;
  /** What is wrong with the exercises beside it, which does not stop the railway itself from running. */
  inExercises?: Findings;
}

/** `ref` is a map's name, a folder or a YAML file. It can be any path, so it must never come from a client. */
export function loadMap(ref: string, options: LoadOptions = {}): LoadedMap {
  const problems = new Problems();
  const files = findMapFiles(ref, options.mapsFolder ?? shippedMapsFolder(), problems);
  const exercise = files && options.exercise !== undefined && findExercise(options.exercise, files, problems);
  if (!files || exercise === undefined) return verdict<SourcedMap>(undefined, problems);

  if (options.timetable !== undefined) files.timetable = options.timetable ?? undefined;
  // Exercises are written for the map's own trains.
  if (exercise || options.timetable !== undefined) files.exercises = [];

  const loaded = load(files);

  return loaded.map && exercise ? loadExerciseFile(loaded.map, exercise.id, exercise.file) : loaded;
}

/** Every map in a folder, loaded, in the order of their IDs. One that is broken has errors and no `map`. */
export function listMaps(folder = shippedMapsFolder()): (LoadedMap & { id: string })[] {
  return mapNames(folder).map((id) => ({ id, ...load(filesInFolder(join(folder, id))) }));
}

export const withExercises = ({ errors, warnings, inExercises }: LoadedMap): Findings => ({
  errors: [...errors, ...(inExercises?.errors ?? [])],
  warnings: [...warnings, ...(inExercises?.warnings ?? [])],
});

/** A map from text that was kept, with no need of its files. */
export function remakeMap(
  source: MapSource,
  fetchPart: FetchPart = (...part) => partFromTexts(source.parts ?? {}, ...part),
): LoadedMap {
  const problems = new Problems();
  const loaded = verdict(
    make(namesOfFiles(source.id), source.map, source.timetable, fetchPart, problems),
    problems,
  );

  if (loaded.map && source.from !== undefined) return { ...loaded, map: mapFrom(loaded.map, source.from) };

  return loaded.map && source.exercise ? loadExercise(loaded.map, source.exercise) : loaded;
}

/** The railway as a game that starts at this time has it. */
export const mapFrom = (railway: SourcedMap, from: number): SourcedMap => ({
  ...railway,
  timetable: timetableFrom(railway.timetable, from),
  source: { ...railway.source, from },
  exercises: [],
  lessons: [],
});

export function loadExercise(
  railway: SourcedMap,
  exercise: ExerciseText,
  file = `${exercise.id}.yaml`,
): LoadedMap<ExerciseMap> {
  const problems = new Problems();
  const alone: SourcedMap = {
    ...railway,
    source: { ...railway.source, exercise },
    exercises: [],
    lessons: [],
  };

  return verdict(readExercise(alone, exercise, file, problems), problems);
}

function loadExerciseFile(railway: SourcedMap, id: string, file: string): LoadedMap<ExerciseMap> {
  const problems = new Problems();
  const text = readTextFile(file, problems);

  return text === undefined
    ? verdict<ExerciseMap>(undefined, problems)
    : loadExercise(railway, { id, text }, file);
}

function namesake(file: string, first: string): LoadedMap<ExerciseMap> {
  const problems = new Problems();

  problems.error({ file, line: 1 }, `It has the same ID as ${first}.`, 'Rename one of them.');

  return verdict<ExerciseMap>(undefined, problems);
}

function load(files: MapFiles): LoadedMap {
  const problems = new Problems();
  const mapText = readTextFile(files.map, problems);
  const timetableText =
    files.timetable === undefined ? undefined : readTimetableFile(files.timetable, problems);
  const loaded = verdict(make(files, mapText, timetableText, partFromFile, problems), problems);
  const { map } = loaded;
  if (!map || files.exercises.length === 0) return loaded;

  const exercises = files.exercises.map(({ id, file }) => {
    const first = files.exercises.find((other) => other.id === id)!.file;

    return first === file ? loadExerciseFile(map, id, file) : namesake(file, first);
  });
  const inExercises = {
    errors: exercises.flatMap(({ errors }) => errors),
    warnings: exercises.flatMap(({ warnings }) => warnings),
  };

  for (const sound of exercises.flatMap((exercise) => exercise.map ?? []))
    (sound.exercise.steps ? map.lessons : map.exercises).push(sound);

  return { ...loaded, inExercises };
}

function make(
  files: MapFiles,
  mapText: string | undefined,
  timetableText: string | undefined,
  fetchPart: FetchPart,
  problems: Problems,
): SourcedMap | undefined {
  const parts = new Map<string, string>();
  const fetchAndKeep: FetchPart = (ref, ...rest) => {
    const part = fetchPart(ref, ...rest);
    if (part) parts.set(ref, part.text);

    return part;
  };
  const plan = mapText === undefined ? undefined : readMap(mapText, files.map, problems, fetchAndKeep);
  const compiled = plan && compilePlan(plan, problems);
  const file = files.timetable;

  if (mapText === undefined || !plan || !compiled) {
    if (file !== undefined && timetableText !== undefined)
      withinEffort(TRAINS, { file, line: 1 }, problems, () =>
        checkTimetableAlone(timetableText, file, problems),
      );

    return undefined;
  }

  const { layout, tables } = compiled;
  const { stock, lateness, dwellLateness } = plan;
  const source = {
    id: files.id,
    map: mapText,
    ...(parts.size > 0 && { parts: Object.fromEntries(parts) }),
    timetable: timetableText,
  };
  const map = {
    id: files.id,
    source,
    layout,
    tables,
    lateness,
    tiplocs: tiplocsOf(plan),
    dwellLateness,
    exercises: [],
    lessons: [],
    timetable: { start: 0, stock, workings: [] },
  };
  if (file === undefined || timetableText === undefined) return map;

  return withinEffort(TRAINS, { file, line: 1 }, problems, () => {
    const read = readTimetable(timetableText, file, layout, stock, problems);
    if (!read) return undefined;

    const timetabled = { ...map, timetable: read.timetable };
    checkJourneys(timetabled, read.sources, problems);
    warnOfTimes(timetabled, read.sources, problems);

    return timetabled;
  });
}

const tiplocsOf = ({ stations, edges }: Plan): Map<string, string> =>
  new Map(
    [...stations, ...edges].flatMap(({ name, tiplocs }) => tiplocs.map((code) => [code.toUpperCase(), name])),
  );

function verdict<Map = SourcedMap>(map: Map | undefined, { errors, warnings }: Problems): LoadedMap<Map> {
  const found = { errors: inReadingOrder(errors), warnings: inReadingOrder(warnings) };

  return errors.length === 0 ? { map, ...found } : found;
}

function inReadingOrder(problems: Problem[]): Problem[] {
  const files = [...new Set(problems.map(({ file }) => file))];

  return problems.toSorted((a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line);
}
