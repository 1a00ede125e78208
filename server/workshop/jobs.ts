/** All that is done apart from the games. A request's body comes unread, and its answer goes back as JSON text. */

import type { Verification } from '../../shared/workshop.ts';
import { remakeMap, type MapSource } from '../library/load-map.ts';
import { verify } from '../verify/verify.ts';
import { folderIn, shippedFolder, soundMap } from './folder.ts';
import { cifIntake, ts2Intake, type CifOrder } from './imports.ts';
import { intakeOf, type Upload } from './intake.ts';
import { packMap } from './packed-map.ts';
import { previewOf } from './preview.ts';
import { Refusal } from './refusal.ts';
import { tryOut } from './trial.ts';

const VERIFY = { hours: 5, seed: 1 };

/** From 0 to 1. */
export type Progress = (done: number) => void;

const json = (answer: object): string => JSON.stringify(answer);

export const JOBS = {
  shipped: (id: string) => json(shippedFolder(id)),
  files: (upload: Upload) => json(intakeOf(upload)),
  check: (body: Uint8Array) => json(previewOf(folderIn(body))),
  ts2: async (file: Uint8Array) => json(await ts2Intake(file)),
  cif: async (order: CifOrder, progress: Progress) => json(await cifIntake(order, progress)),

  verify(body: Uint8Array, progress: Progress) {
    const map = soundMap(folderIn(body), { timetable: false });
    const verdict = verify(map, { ...VERIFY, onProgress: (hours) => progress(hours / VERIFY.hours) });

    return json({
      hours: verdict.simulatedHours,
      commands: verdict.commands,
      moves: Object.values(verdict.moves).reduce((sum, count) => sum + count),
      violations: verdict.violations.map(({ text, seed }) => ({ text, seed })),
    } satisfies Verification);
  },

  play(body: Uint8Array) {
    const map = soundMap(folderIn(body), { timetable: true });

    tryOut(map);

    return packMap(map);
  },

  resume(source: MapSource) {
    const { map, errors } = remakeMap(source);
    if (!map) throw new Refusal(`This game's map can no longer be read. ${errors[0].message}`);

    return packMap(map);
  },
};

export type Jobs = typeof JOBS;

export interface Order {
  job: keyof Jobs;
  input: unknown;
}

/** What the process says of the job in hand. */
export type Word =
  { begun: true } | { progress: number } | { outcome: unknown } | { refusal: string } | { error: Error };
