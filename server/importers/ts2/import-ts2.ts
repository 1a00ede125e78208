/** A Train Signalling Simulation 0.7 file, as the files of a map folder. */

import { ImportError, type Report } from '../report.ts';

export interface ImportedMap extends Report {
  /** The texts of the map folder, by file name. */
  files: Record<string, string>;
  signals: number;
  points: number;
  /** Those of the file's routes that can be set, as one of ours or a chain of them. */
  routes: number;
  trains: number;
}

/** `bytes` are JSON or a `.ts2` zip. It throws an `ImportError` for a bad file. */
export function importTs2(bytes: Uint8Array): ImportedMap {
  throw new ImportError(`Its ${bytes.length} bytes cannot be read yet.`);
}
