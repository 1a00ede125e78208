/**
 * What a save holds: its map's text, its people, snapshots, and the turns between them. The railway is deterministic,
 * so a snapshot and the turns after it give any later tick.
 */

import { gunzipSync, gzipSync } from 'node:zlib';
import type { Arrangement, Trainee } from '../../shared/classes.ts';
import type { Command, HostCommand } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import type { LinkKind, LogEntry } from '../../shared/protocol.ts';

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
  /** Where they are. */
  post: Post | undefined;
  /** The boxes that they hold besides. */
  others?: Post[];
  /** Marks made from their signed identity and their network address. */
  identity?: string;
  address?: string;
  /** The link that they came by, if they have no other right to be in the game. */
  guestOf?: LinkKind;
  /** They are a host by the host's link. */
  deputy?: boolean;
  muted?: boolean;
}

/** It holds keys and hashes, and no secret. */
export interface SavedDoor {
  password?: string;
  links: Partial<Record<LinkKind, string>>;
  bans: Pick<SavedPlayer, 'key' | 'identity' | 'address'>[];
  /** Keys and identities. */
  muted: string[];
}

export interface SavedLogEntry extends LogEntry {
  /** Of an event in an exercise: the posts whose trainees may read it before the end. */
  heardBy?: Post[];
}

/** What makes a game a copy of a class's exercise. */
export interface SavedCopy {
  class: string;
  arrangement: Arrangement;
  team: number;
  /** The instructor's key, unless it is taken alone. */
  instructor?: string;
  trainees: (Trainee & { key: string })[];
  started: boolean;
  pausedBy?: 'instructor' | 'trainee';
  /** It was ended by order, which no turn records. */
  stopped: boolean;
  rewinds: number;
  /** The instructor's commands that wait for the clock to start. */
  waiting: HostCommand[];
}

/** The part of a game that is about its people. */
export interface Company {
  players: SavedPlayer[];
  arrivals: number;
  /** The names of those who have held a post, for the recording's card. */
  credits: string[];
  door?: SavedDoor;
  log: SavedLogEntry[];
  speed: number;
  /** Its clock was going. */
  running?: boolean;
  private: boolean;
  /** Where the first to join is put, until they have. */
  firstPost?: Post;
  copy?: SavedCopy;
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
