/**
 * What a save holds: its map's text, its people, snapshots, and the turns between them. The railway is deterministic,
 * so a snapshot and the turns after it give any later tick.
 */

import { gunzipSync, gzipSync } from 'node:zlib';
import type { Command } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import type { LogEntry } from '../../shared/protocol.ts';

/** It goes up when a snapshot, a turn or the company changes shape, and older saves must then be upgraded as they are read. */
export const SAVE_VERSION = 1;

/** All that came into one tick from outside the game. A tick with nothing has no turn. */
export interface Turn {
  tick: number;
  /** Posts that changed hands between a person and a robot, before the tick. */
  handovers: { post: Post; byPerson: boolean }[];
  commands: Command[];
}

export interface SavedPlayer {
  id: string;
  /** Made from their token, which cannot be had back from it. */
  key: string;
  name: string;
  host: boolean;
  spectator: boolean;
  post: Post | undefined;
}

/** The part of a game that is about its people. */
export interface Company {
  players: SavedPlayer[];
  arrivals: number;
  /** The names of those who have held a post, for the recording's card. */
  credits: string[];
  log: LogEntry[];
  speed: number;
  private: boolean;
  /** Where the first to join is put, until they have. */
  firstPost?: Post;
}

/** Why a save cannot be opened, as a sentence for a person. */
export class SaveError extends Error {}

export function checkVersion(version: number): void {
  if (version <= SAVE_VERSION) return;

  throw new SaveError(
    `This game was saved by a later Lineclear: its format is version ${version}, and this one reads up to version ${SAVE_VERSION}.`,
  );
}

export const pack = (value: object): Uint8Array => gzipSync(JSON.stringify(value));

export function unpack<Value>(packed: Uint8Array | string): Value {
  try {
    return JSON.parse(typeof packed === 'string' ? packed : gunzipSync(packed).toString()) as Value;
  } catch {
    throw new SaveError("This game's save is corrupt.");
  }
}
