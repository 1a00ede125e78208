/** Classes, with their copies, trainees and results. These outlast the copies' recordings, which are far larger. */

import type { Arrangement, CopyStanding, Trainee } from '../../shared/classes.ts';
import type { Briefing, Result } from '../../shared/exercise.ts';
import type { MapSource } from '../library/load-map.ts';
import { LeaseLost, type Leases } from './leases.ts';
import { pack, unpack, type Company } from './save-format.ts';
import { asBytes, storedSize, type Database } from './tables.ts';

const MOST_LISTED = 100;

/** What the whole class was last told, which holds for a copy that is made later. */
export interface Pace {
  started: boolean;
  paused: boolean;
  speed: number;
}

export interface ClassHeading {
  code: string;
  /** The instructor's key, unless it is taken alone. */
  instructor: string | undefined;
  arrangement: Arrangement;
  seed: number;
  briefing: Briefing;
  railwayName: string;
  timetableStart: number;
  madeAt: number;
  pace: Pace;
}

export interface StoredCopy {
  /** As it last stood in memory. */
  standing: CopyStanding;
  marked: boolean;
}

export interface StoredTrainee extends Trainee {
  key: string;
  notes: string;
}

export interface StoredClass extends ClassHeading {
  copies: StoredCopy[];
  trainees: StoredTrainee[];
}

export class ClassRecords {
  constructor(
    private readonly db: Database,
    private readonly leases: Leases,
  ) {}

  async add({ code, instructor, pace, ...heading }: ClassHeading, source: MapSource): Promise<void> {
    const [map, text] = [pack(source), JSON.stringify(heading)];

    await this.db.transaction().execute((db) =>
      db
        .insertInto('classes')
        .values({
          code,
          instructor: instructor ?? null,
          heading: text,
          pace: JSON.stringify(pace),
          map,
          stored_bytes: storedSize([map, text]),
          used_at: heading.madeAt,
        })
        .execute(),
    );
  }

  async find(code: string): Promise<StoredClass | undefined> {
    const { db } = this;
    const row = await db
      .selectFrom('classes')
      .select(['instructor', 'heading', 'pace'])
      .where('code', '=', code)
      .executeTakeFirst();
    if (!row) return undefined;

    // Trainees first, so that none who enrols meanwhile is found without their copy.
    const trainees = await db
      .selectFrom('trainees')
      .selectAll()
      .where('class', '=', code)
      .orderBy('id')
      .execute();
    const copies = await db
      .selectFrom('copies')
      .select((column) => ['standing', column('result', 'is not', null).as('marked')])
      .where('class', '=', code)
      .orderBy('team')
      .execute();

    return {
      ...unpack<Omit<ClassHeading, 'code' | 'instructor' | 'pace'>>(row.heading),
      code,
      instructor: row.instructor ?? undefined,
      pace: unpack(row.pace),
      copies: copies.map(({ standing, marked }) => ({ standing: unpack(standing), marked: Boolean(marked) })),
      trainees: trainees.map(({ place, key, notes }) => ({ ...unpack<Trainee>(place), key, notes })),
    };
  }

  /** The codes of those that these keys instruct or are enrolled in, the latest first. */
  async codesOf(keys: readonly string[]): Promise<string[]> {
    if (keys.length === 0) return [];

    const enrolled = this.db.selectFrom('trainees').select('class').where('key', 'in', keys);
    const rows = await this.db
      .selectFrom('classes')
      .select('code')
      .where((where) => where.or([where('instructor', 'in', keys), where('code', 'in', enrolled)]))
      .orderBy('used_at', 'desc')
      .limit(MOST_LISTED)
      .execute();

    return rows.map(({ code }) => code);
  }

  /** Those of these keys that are some class's instructor. */
  async instructorsAmong(keys: readonly string[]): Promise<(string | null)[]> {
    const rows = await this.db
      .selectFrom('classes')
      .select('instructor')
      .distinct()
      .where('instructor', 'in', ['', ...keys])
      .execute();

    return rows.map(({ instructor }) => instructor);
  }

  /** The code of the class that this recording is of a copy in, if it is. */
  async classOf(recording: string): Promise<string | undefined> {
    const row = await this.db
      .selectFrom('copies')
      .select('class')
      .where('recording', '=', recording)
      .executeTakeFirst();

    return row?.class;
  }

  async mapOf(code: string): Promise<MapSource> {
    const { map } = await this.db
      .selectFrom('classes')
      .select('map')
      .where('code', '=', code)
      .executeTakeFirstOrThrow();

    return unpack(asBytes(map));
  }

  async resultOf(recording: string): Promise<Result | undefined> {
    const row = await this.db
      .selectFrom('copies')
      .select('result')
      .where('recording', '=', recording)
      .executeTakeFirst();

    return row?.result ? unpack(row.result) : undefined;
  }

  /** Adds their copy too, if they are the first in it. */
  async enrol(code: string, trainee: Trainee, key: string, standing: CopyStanding): Promise<void> {
    const { recording, team } = standing;
    const [place, text] = [JSON.stringify(trainee), JSON.stringify(standing)];

    await this.write(code, async (db) => {
      await db
        .insertInto('copies')
        .values({ class: code, team, recording, standing: text, result: null })
        .onConflict((conflict) => conflict.column('recording').doUpdateSet({ standing: text }))
        .execute();
      await db
        .insertInto('trainees')
        .values({ class: code, id: trainee.id, key, place, notes: '' })
        .execute();
      await noteUse(db, code, storedSize([place, text]));
    });
  }

  async setInstructor(code: string, instructor: string): Promise<void> {
    await this.write(code, (db) =>
      db.updateTable('classes').set({ instructor }).where('code', '=', code).execute(),
    );
  }

  async setPace(code: string, pace: Pace): Promise<void> {
    await this.write(code, (db) =>
      db
        .updateTable('classes')
        .set({ pace: JSON.stringify(pace) })
        .where('code', '=', code)
        .execute(),
    );
  }

  async setStandings(standings: readonly CopyStanding[]): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      const codes = standings.map(({ code }) => code);
      const held = await this.leases.lock(db, 'game', codes);

      for (const standing of standings) if (held.includes(standing.code)) await updateCopy(db, standing);
    });
  }

  async setResult(code: string, standing: CopyStanding, result: Result): Promise<void> {
    const text = JSON.stringify(result);

    await this.write(code, async (db) => {
      await updateCopy(db, standing, { result: text });
      // Its marks are in its standing as well.
      await noteUse(db, code, storedSize([text, text]));
    });
  }

  async setNotes(code: string, { id, notes: former }: StoredTrainee, notes: string): Promise<void> {
    await this.write(code, async (db) => {
      await db
        .updateTable('trainees')
        .set({ notes })
        .where('class', '=', code)
        .where('id', '=', id)
        .execute();
      await noteUse(db, code, Buffer.byteLength(notes) - Buffer.byteLength(former));
    });
  }

  /**
   * Takes a copy's save back to the tick of its new standing, and forgets its result. Its recording is only ever added
   * to: a reader drops what a later part goes back over.
   */
  async windBack(standing: CopyStanding, time: number, company: Company): Promise<void> {
    const { recording, tick } = standing;
    const code = company.copy!.class;

    await this.write(code, async (db) => {
      for (const table of ['turns', 'snapshots'] as const)
        await db.deleteFrom(table).where('recording', '=', recording).where('tick', '>', tick).execute();

      await db
        .updateTable('games')
        .set((column) => ({ tick, finished: 0, revision: column('revision', '+', 1) }))
        .where('recording', '=', recording)
        .execute();
      await db
        .updateTable('settings')
        .set({ company: JSON.stringify(company) })
        .where('recording', '=', recording)
        .execute();
      await db.updateTable('recordings').set({ end_time: time }).where('id', '=', recording).execute();
      await updateCopy(db, standing, { result: null });
    });
  }

  delete(code: string): Promise<void> {
    return this.write(code, (db) => deleteClasses(db, [code]));
  }

  /** Only the process that owns a class may change it. */
  private async write(code: string, work: (db: Database) => Promise<unknown>): Promise<void> {
    await this.db.transaction().execute(async (db) => {
      if ((await this.leases.lock(db, 'class', [code])).length === 0) throw new LeaseLost();

      await work(db);
    });
  }
}

/** Their recordings go too, since only a class knows who may open those. */
export async function deleteClasses(db: Database, codes: string[]): Promise<void> {
  const recordings = db.selectFrom('copies').select('recording').where('class', 'in', codes);

  await db.deleteFrom('recordings').where('id', 'in', recordings).execute();
  await db.deleteFrom('classes').where('code', 'in', codes).execute();
}

async function updateCopy(
  db: Database,
  standing: CopyStanding,
  more: { result?: string | null } = {},
): Promise<void> {
  await db
    .updateTable('copies')
    .set({ standing: JSON.stringify(standing), ...more })
    .where('recording', '=', standing.recording)
    .execute();
}

async function noteUse(db: Database, code: string, addedBytes: number): Promise<void> {
  await db
    .updateTable('classes')
    .set((column) => ({ used_at: Date.now(), stored_bytes: column('stored_bytes', '+', addedBytes) }))
    .where('code', '=', code)
    .execute();
}
