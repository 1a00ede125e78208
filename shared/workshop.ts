/** What the workshop's page and its routes agree on. */

import type { Chart } from './chart.ts';
import type { Diagram } from './diagram/diagram.ts';

export const MAP_FILE = 'map.yaml';
export const TIMETABLE_FILE = 'timetable.csv';
export const EXERCISE_FILE = /^(?:exercises|lessons)\/([^/]+)\.ya?ml$/i;

export const MOST_FILES = 200;
export const LONGEST_PATH = 200;
/** A folder, whether as text, as a zip or unpacked from one; and a TS2 file. */
export const LARGEST_UPLOAD_MB = 24;
export const LARGEST_CIF_MB = 1024;

/** A map's folder: the text of each file, by its path. */
export type Folder = Record<string, string>;

export interface Finding {
  file: string;
  line: number;
  message: string;
}

export interface Findings {
  errors: Finding[];
  warnings: Finding[];
}

/** What a route needs, by name. Points have their lie: `101R`. */
export interface RouteLocking {
  /** In the chart's routes. */
  route: number;
  exit: string;
  points: string[];
  tracks: string[];
  flank: string[];
  /** The tracks of each. */
  overlaps: string[][];
}

export interface Drawing {
  chart: Chart;
  diagram: Diagram;
  routes: RouteLocking[];
}

export interface Preview extends Findings {
  /** Present when the map itself is sound, whatever is wrong with its timetable. */
  drawing?: Drawing;
  /** Errors in exercises do not stop the railway from running. */
  playable: boolean;
}

export interface Verification {
  hours: number;
  commands: number;
  moves: number;
  violations: { text: string; seed: number }[];
}

export interface Remark {
  what: string;
  why: string;
}

/** Files that have been brought in, as they are or by an importer. */
export interface Intake {
  files: Folder;
  skipped: Remark[];
  changed: Remark[];
  /** A sentence on what an importer made. */
  summary?: string;
}

/** A line of the answer to a long job. `progress` runs from 0 to 1. */
export type Bulletin<Result> = { progress: number } | { result: Result } | { error: string };
