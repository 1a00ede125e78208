/** Reading saves. They are written in instalments, by the scribe. */

import type { SaveCard } from '../../shared/protocol.ts';
import type { MapSource } from '../library/load-map.ts';
import type { Members } from './keys.ts';
import { checkVersion, SaveError, unpack, type Company, type Turn } from './save-format.ts';
import { asBytes, type Database } from './tables.ts';
import type { Moment } from './turns.ts';

const MOST_LISTED = 20;

export interface Save {
  recording: string;
  revision: number;
  fileBytes: number;
  savedAt: number;
  map: MapSource;
  company: Company;
  members: Members;
  moment: Moment;
}

export class Saves {
  constructor(private readonly db: Database) {}

  /** The recording of the game with this code, if there is such a game. */
  async recordingOf(code: string): Promise<string | undefined> {
    const game = await this.db
      .selectFrom('games')
      .select('recording')
      .where('code', '=', code)
      .executeTakeFirst();

    return game?.recording;
  }

  /** The game as it was last saved, or as it stood at an earlier tick. Its company is always the latest. */
  async load(recording: string, tick?: number): Promise<Save | undefined> {
    const game = await this.db
      .selectFrom('games')
      .innerJoin('settings', 'settings.recording', 'games.recording')
      .innerJoin('recordings', 'recordings.id', 'games.recording')
      .select(['format_version', 'revision', 'tick', 'map', 'company', 'file_bytes', 'saved_at'])
      .where('games.recording', '=', recording)
      .executeTakeFirst();
    if (!game) return undefined;

    checkVersion(game.format_version);
    if (tick !== undefined && tick > game.tick)
      throw new SaveError('That game has not been saved so far on.');

    return {
      recording,
      revision: game.revision,
      fileBytes: game.file_bytes,
      savedAt: game.saved_at,
      map: unpack(asBytes(game.map)),
      company: unpack(game.company),
      members: await this.membersOf(recording),
      moment: await this.momentOf(recording, tick ?? game.tick),
    };
  }

  /** The unfinished games that any of these keys has been in, the latest first. A class lists its own copies. */
  async list(keys: readonly string[]): Promise<SaveCard[]> {
    if (keys.length === 0) return [];

    return this.db
      .selectFrom('games')
      .innerJoin('recordings', 'recordings.id', 'games.recording')
      .select(['code', 'railway_name as railwayName', 'end_time as time', 'saved_at as savedAt'])
      .where('finished', '=', 0)
      .where('id', 'not in', this.db.selectFrom('copies').select('recording'))
      .where('id', 'in', this.db.selectFrom('members').select('recording').where('key', 'in', keys))
      .orderBy('saved_at', 'desc')
      .limit(MOST_LISTED)
      .execute();
  }

  private async membersOf(recording: string): Promise<Members> {
    const rows = await this.db.selectFrom('members').selectAll().where('recording', '=', recording).execute();

    return new Map(rows.map(({ key, owner }) => [key, { owner: owner === 1 }]));
  }

  private async momentOf(recording: string, tick: number): Promise<Moment> {
    const snapshot = await this.db
      .selectFrom('snapshots')
      .selectAll()
      .where('recording', '=', recording)
      .where('tick', '<=', tick)
      .orderBy('tick', 'desc')
      .limit(1)
      .executeTakeFirst();
    if (!snapshot) throw new SaveError('This server has no save from so early in that game.');

    checkVersion(snapshot.format_version);

    const turns = await this.db
      .selectFrom('turns')
      .select('data')
      .where('recording', '=', recording)
      .where('tick', '>', snapshot.tick)
      .where('tick', '<=', tick)
      .orderBy('tick')
      .execute();

    return {
      tick,
      snapshot: unpack(asBytes(snapshot.data)),
      turns: turns.map(({ data }) => unpack<Turn>(data)),
    };
  }
}
