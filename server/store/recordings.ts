/** The recordings that a server holds: those of its own games, and uploads. */

import type { RecordingCard } from '../../shared/protocol.ts';
import { joinBytes } from '../../shared/recording/blocks.ts';
import { newRecordingId } from './keys.ts';
import { asBytes, storedSize, type Database, type Tables } from './tables.ts';

const MOST_LISTED = 50;

/** Part of a recording's file, and where in it that starts. */
export interface Chunk {
  position: number;
  data: Uint8Array;
}

/** A recording as the holder of some keys stands to it. */
export interface Holding extends Omit<RecordingCard, 'liveGame' | 'mayDelete'> {
  member: boolean;
  owner: boolean;
}

export type Description = Pick<RecordingCard, 'railwayName' | 'start' | 'end' | 'players'>;

export class Recordings {
  constructor(private readonly db: Database) {}

  async find(id: string, keys: readonly string[]): Promise<Holding | undefined> {
    const row = await this.select(keys).where('id', '=', id).executeTakeFirst();

    return row && holdingOf(row);
  }

  /** The keys' own, however old, and the latest of the games that are not private. The latest come first. */
  async list(keys: readonly string[]): Promise<Holding[]> {
    const played = this.select(keys)
      .whereRef('end_time', '>', 'start_time')
      .where('id', 'not in', this.db.selectFrom('copies').select('recording'))
      .orderBy('saved_at', 'desc');
    const own = await played.where('id', 'in', this.memberships(keys).select('recording')).execute();
    const open = await played.where('private', '=', 0).where('uploaded', '=', 0).limit(MOST_LISTED).execute();

    return [...own, ...open.filter(({ owner }) => owner === null)]
      .map(holdingOf)
      .sort((one, other) => other.savedAt - one.savedAt);
  }

  /** `unwritten` is the rest of a file that is still being made. */
  async file(id: string, unwritten?: Chunk): Promise<Uint8Array> {
    const blocks = await this.db
      .selectFrom('blocks')
      .select('data')
      .where('recording', '=', id)
      .$if(unwritten !== undefined, (query) => query.where('position', '<', unwritten!.position))
      .orderBy('position')
      .execute();

    return joinBytes([...blocks.map(({ data }) => asBytes(data)), ...(unwritten ? [unwritten.data] : [])]);
  }

  /** Resolves to its ID. */
  async addUpload(
    file: Uint8Array,
    { railwayName, start, end, players }: Description,
    key: string,
  ): Promise<string> {
    const id = newRecordingId();

    await this.db.transaction().execute(async (db) => {
      await db
        .insertInto('recordings')
        .values({
          id,
          railway_name: railwayName,
          start_time: start,
          end_time: end,
          players: JSON.stringify(players),
          private: 0,
          uploaded: 1,
          file_bytes: file.length,
          stored_bytes: storedSize([file]),
          saved_at: Date.now(),
        })
        .execute();
      await db.insertInto('blocks').values({ recording: id, position: 0, data: file }).execute();
      await db.insertInto('members').values({ recording: id, key, owner: 1 }).execute();
    });

    return id;
  }

  /** Its game's save goes with it. */
  async delete(id: string): Promise<void> {
    await this.db.transaction().execute((db) => db.deleteFrom('recordings').where('id', '=', id).execute());
  }

  /** No key is empty, and SQL has no empty list. */
  private memberships(keys: readonly string[]) {
    return this.db.selectFrom('members').where('key', 'in', ['', ...keys]);
  }

  /** `owner` is null for someone who is not a member at all. */
  private select(keys: readonly string[]) {
    const rights = this.memberships(keys)
      .select(({ fn }) => ['recording', fn.max('owner').as('owner')])
      .groupBy('recording')
      .as('rights');

    return this.db
      .selectFrom('recordings')
      .leftJoin(rights, 'rights.recording', 'recordings.id')
      .selectAll('recordings')
      .select('rights.owner');
  }
}

function holdingOf(row: Tables['recordings'] & { owner: number | null }): Holding {
  return {
    id: row.id,
    railwayName: row.railway_name,
    start: row.start_time,
    end: row.end_time,
    players: JSON.parse(row.players) as string[],
    bytes: row.file_bytes,
    savedAt: row.saved_at,
    private: row.private === 1,
    hasSave: row.uploaded === 0,
    member: row.owner !== null,
    owner: row.owner === 1,
  };
}
