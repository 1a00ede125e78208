/** The two importers, for the page. */

import { TIMETABLE_FILE, type Intake } from '../../shared/workshop.ts';
import { importCif } from '../importers/cif/import-cif.ts';
import { folderIn, soundMap } from './folder.ts';
import type { Progress } from './jobs.ts';
import { openPacked } from './packed-file.ts';
import { Refusal } from './refusal.ts';

export interface CifOrder {
  /** The map's folder, as it was sent. */
  body: Uint8Array;
  /** Where the server has put the file. */
  path: string;
  date: string;
}

export async function ts2Intake(bytes: Uint8Array): Promise<Intake> {
  const { importTs2 } = await import('../importers/ts2/import-ts2.ts');
  const { files, skipped, changed, signals, points, routes, trains } = importTs2(bytes);
  const summary = `Signals: ${signals}. Points: ${points}. Routes: ${routes}. Trains: ${trains}.`;

  return { files, skipped, changed, summary };
}

export async function cifIntake({ body, path, date }: CifOrder, progress: Progress): Promise<Intake> {
  const map = soundMap(folderIn(body), { timetable: false });
  const { chunks, done } = await openPacked(path, /\.(?:mca|cif)$/i);

  async function* watched(): AsyncIterable<Uint8Array> {
    for await (const chunk of chunks) {
      progress(done());
      yield chunk;
    }
  }

  const { text, trains, span, skipped, changed } = await importCif(watched(), map, map.tiplocs, date);

  if (trains === 0 && skipped.length === 0) {
    const dates = span ? `The file runs from ${span[0]} to ${span[1]}` : 'The file has no schedules';

    throw new Refusal(
      `No train crosses this map on ${date}. ${dates}. A place is matched by its name or its "tiploc".`,
    );
  }

  return {
    files: trains > 0 ? { [TIMETABLE_FILE]: text } : {},
    skipped,
    changed,
    summary: `Trains on ${date}: ${trains}.`,
  };
}
