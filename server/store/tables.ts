/** The database's tables. Flags are 0 or 1, and wall-clock times are milliseconds since 1970. */

import type { Kysely } from 'kysely';

export type Database = Kysely<Tables>;

/** SQLite gives back an `ArrayBuffer` where it was given a `Buffer`. */
export type StoredBytes = Uint8Array | ArrayBuffer;

/** Tables hang from `recordings`, `classes` or `processes`, so deleting a row of those takes all that belongs to it. */
export interface Tables {
  recordings: {
    id: string;
    railway_name: string;
    start_time: number;
    end_time: number;
    /** A JSON list of names. */
    players: string;
    private: number;
    uploaded: number;
    file_bytes: number;
    /** What it takes up in all, with its save. */
    stored_bytes: number;
    saved_at: number;
  };
  /** A recording's file is its blocks, end to end. A position is an offset in that file. */
  blocks: { recording: string; position: number; data: StoredBytes };
  members: { recording: string; key: string; owner: number };
  games: {
    recording: string;
    code: string;
    format_version: number;
    /** Goes up by one with every write, and fences out a server that has fallen behind another. */
    revision: number;
    tick: number;
    finished: number;
  };
  settings: { recording: string; map: StoredBytes; company: string };
  snapshots: { recording: string; tick: number; format_version: number; data: StoredBytes };
  turns: { recording: string; tick: number; data: string };

  classes: {
    code: string;
    instructor: string | null;
    /** JSON, as are a class's pace, a copy's standing and result, and a trainee's place. */
    heading: string;
    pace: string;
    map: StoredBytes;
    /** With its copies and trainees, but not their recordings. */
    stored_bytes: number;
    used_at: number;
  };
  /** A copy outlasts its recording. */
  copies: { class: string; team: number; recording: string; standing: string; result: string | null };
  trainees: { class: string; id: number; key: string; place: string; notes: string };

  secrets: { name: string; value: string };

  /** These two stay empty in SQLite. */
  processes: { id: string; address: string; pass: string; expires_at: number };
  leases: { kind: 'game' | 'class'; code: string; process: string };
}

/** About what a row costs beyond its data, with its key in an index. */
export const ROW_BYTES = 96;

export const storedSize = (rows: readonly { length: number }[]): number =>
  rows.reduce((bytes, { length }) => bytes + ROW_BYTES + length, 0);

export const asBytes = (stored: StoredBytes): Uint8Array =>
  stored instanceof Uint8Array ? stored : new Uint8Array(stored);
