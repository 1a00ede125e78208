/** What passes between client and server, other than the game's state. `docs/protocol.md` describes it. */

import type { DriverCommand, HostCommand, SignallerCommand } from './commands.ts';
import type { EventKind, RailwayEvent } from './events.ts';
import type { Post } from './posts.ts';
import type { Explanation, Refusal } from './refusals.ts';

export const LONGEST_NAME = 24;
export const LONGEST_CHAT = 280;
/** Neither may hold a control character, or one that turns the text after it back to front. */
export const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;

export const TOP_SPEED = 16;
/** The log keeps this many of its latest entries. */
export const LOG_LENGTH = 200;

export const CODE_LENGTH = 5;
/** No vowels, so that a code spells nothing, and no two characters that look alike. */
export const CODE_CHARACTERS = 'BCDFGHJKMNPQRTVWXY34679';

/** The socket's close code when the same player has joined from somewhere else. */
export const CLOSED_AS_REPLACED = 4100;

export interface RailwayCard {
  id: string;
  name: string;
  description: string;
  metres: number;
  signals: number;
  workings: number;
  /** The timetable's first and last times. */
  start: number;
  end: number;
}

export interface GameCard {
  code: string;
  railway: string;
  railwayName: string;
  time: number;
  paused: boolean;
  players: string[];
  /** Names. */
  freeBoxes: string[];
  freeTrains: number;
}

export interface NewGame {
  /** With none, it is the first railway. */
  railway?: string;
  /** Puts the first to join in a box, with a train approaching. */
  playNow?: boolean;
}

export interface SeatRequest {
  name?: string;
  /** From an earlier welcome, to come back as that player. */
  token?: string;
  /** Join as someone new if that player is still connected. */
  onlyIfAway?: boolean;
}

export interface Seat {
  railway: string;
  /** For the Colyseus client's `consumeSeatReservation`. */
  reservation: { name: string; sessionId: string; roomId: string; processId?: string };
}

export type PlayerCommand = SignallerCommand | DriverCommand | HostCommand;

export interface ClientMessages {
  command: PlayerCommand;
  why: { kind: 'signal' | 'points'; id: string };
  /** Null gives the post back to its robot. */
  post: { post: Post | null };
  chat: { text: string };
  name: { name: string };
  clock: { speed?: number; paused?: boolean };
}

/** The answer to any request. It is empty when the request was simply accepted. */
export interface Reply {
  refusal?: Refusal;
  explanation?: Explanation;
}

export interface LogEntry {
  kind: 'chat' | 'notice' | EventKind;
  tick: number;
  /** The speaker's name, for chat; else empty. */
  from: string;
  text: string;
}

export interface ServerMessages {
  /** The token is this player's secret: nobody else is sent it. */
  welcome: { player: string; token: string; log: LogEntry[] };
  events: RailwayEvent[];
  log: LogEntry;
  /** For a message that was sent, not requested, and so has no reply to carry its refusal. */
  refused: Refusal;
}
