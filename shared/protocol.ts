/** What passes between client and server, other than the game's state. `docs/protocol.md` describes it. */

import type { Truth, Tuition } from './classes.ts';
import type { DriverCommand, HostCommand, SignallerCommand } from './commands.ts';
import type { Trace } from './control.ts';
import type { EventKind, RailwayEvent } from './events.ts';
import type { LessonCard } from './lesson.ts';
import type { Post } from './posts.ts';
import type { Explanation, Questioned, Refusal } from './refusals.ts';

export const LONGEST_NAME = 24;
export const LONGEST_CHAT = 280;
/** Neither may hold a control character, or one that turns the text after it back to front. */
export const UNPRINTABLE = /[\p{Cc}\u202a-\u202e\u2066-\u2069]/u;

export const LONGEST_PASSWORD = 100;

export const TOP_SPEED = 16;
/** The log keeps this many of its latest entries. */
export const LOG_LENGTH = 200;

export const CODE_LENGTH = 5;
/** No vowels, so that a code spells nothing, and no two characters that look alike. */
export const CODE_CHARACTERS = 'BCDFGHJKMNPQRTVWXY34679';

/** The socket's close code when the same player has joined from somewhere else. */
export const CLOSED_AS_REPLACED = 4100;
/** The socket's close code when the host has saved the game and closed it. */
export const CLOSED_AS_SAVED = 4101;
/** The socket's close code when an exercise has been rewound. Its players should join again at once. */
export const CLOSED_AS_REWOUND = 4102;
/** The socket's close code when the host has banned its player. */
export const CLOSED_AS_BANNED = 4103;
export const BANNED = 'The host has banned you from this game.';
/** The socket's close code when the link that its player came by has been revoked. */
export const CLOSED_AS_REVOKED = 4104;
export const REVOKED = 'The link that you came by has been revoked.';

/** The body of any answer that is an error. With status 401, it `needs` a secret that a person can be asked for. */
export interface Failure {
  error: string;
  needs?: 'password' | 'operator-key';
}

/** The request header in which a client lists its tokens, with commas, to show what is its own. */
export const TOKENS_HEADER = 'Lineclear-Tokens';
export const MOST_TOKENS = 100;

export const TOP_REPLAY_SPEED = 64;

export interface RailwayCard {
  id: string;
  name: string;
  description: string;
  metres: number;
  signals: number;
  boxes: number;
  workings: number;
  /** The timetable's first and last times. */
  start: number;
  end: number;
  /** In the order that they are best taken. */
  lessons: LessonCard[];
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

/** A game that its player can go back to. */
export interface SaveCard {
  code: string;
  railwayName: string;
  time: number;
  /** Milliseconds since 1970. */
  savedAt: number;
}

export interface RecordingCard {
  id: string;
  railwayName: string;
  /** The times of day at which it starts and ends. */
  start: number;
  end: number;
  players: string[];
  bytes: number;
  /** When it was last added to, in milliseconds since 1970. */
  savedAt: number;
  private: boolean;
  /** It was recorded here, not uploaded, so a new game can take over from any moment of it. */
  hasSave: boolean;
  /** The code of its game while somebody is in that; else empty. */
  liveGame: string;
  mayDelete: boolean;
}

export interface NewGame {
  /** With none, it is the first railway. */
  railway?: string;
  /** Puts the first to join in a box, with a train approaching. */
  playNow?: boolean;
  /** The time of day at which to start, in seconds, with the trains already in place. */
  from?: number;
}

export interface SeatRequest {
  name?: string;
  /** From an earlier welcome, to come back as that player. */
  token?: string;
  /** Join as someone new if that player is still connected. */
  onlyIfAway?: boolean;
  /** Join only to watch. It never takes a post from a player who is coming back. */
  spectator?: boolean;
  /** From any earlier seat on this server. */
  identity?: string;
  /** The secret of a host's or spectator's link. */
  link?: string;
  password?: string;
}

export type LinkKind = 'host' | 'watch';

/** What a host is told of the ways into their game: whether each exists, and never its secret. */
export interface DoorCard {
  password: boolean;
  links: Record<LinkKind, boolean>;
  bans: number;
}

export interface Seat {
  railway: string;
  /** Signed by the server. A browser keeps it, and shows it whenever it asks for a seat. */
  identity: string;
  /** Its chart is sent only to someone who shows their token. */
  private: boolean;
  /** It differs between versions whose game states have different fields. */
  stateShape: string;
  /** For the Colyseus client's `consumeSeatReservation`. */
  reservation: { name: string; sessionId: string; roomId: string; processId?: string };
}

export type PlayerCommand = SignallerCommand | DriverCommand | HostCommand;

export interface ClientMessages {
  command: PlayerCommand;
  why: Questioned;
  /** Null gives every post back to its robot. Someone who takes a box may `keep` the boxes that they have. */
  post: { post: Post | null; keep?: boolean };
  'hand-back': { post: Post };
  /** Answers the warning that a post is idle. */
  stay: Record<string, never>;
  /** Gives a player's posts to their robots. With `ban`, it puts them out of the game for good. */
  unseat: { player: string; ban?: boolean };
  /** Asks where the trains have been since a time of day. */
  graph: { since: number };
  chat: { text: string };
  name: { name: string };
  clock: { speed?: number; paused?: boolean };
  privacy: { private: boolean };
  /** A password makes the game private, and lets newcomers in. */
  password: { password: string | null };
  /** Revokes the link of this kind, and with `on` makes another. */
  link: { kind: LinkKind; on: boolean };
  /** Asks for the game's `DoorCard`. */
  door: Record<string, never>;
  mute: { player: string; on: boolean };
  /** Lifts every ban. */
  pardon: Record<string, never>;
  /** Saves the game and closes it, with everyone's post kept for them. */
  save: Record<string, never>;
}

/** The answer to any request. It is empty when the request was simply accepted. */
export interface Reply {
  refusal?: Refusal;
  explanation?: Explanation;
  traces?: Trace[];
  door?: DoorCard;
  /** The secret of a link that has just been made. */
  link?: string;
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
  welcome: { player: string; token: string; recording: string; log: LogEntry[]; tuition?: Tuition };
  truth: Truth;
  events: RailwayEvent[];
  log: LogEntry;
  /** For a message that was sent, not requested, and so has no reply to carry its refusal. */
  refused: Refusal;
}

/** Where a recording stands for those who watch it together. */
export interface Timeline {
  tick: number;
  speed: number;
  paused: boolean;
}

/** What a client may send to a screening: a room that watches one recording together. Only its driver may. */
export interface ScreeningRequests {
  timeline: Timeline;
  'hand-over': { viewer: string };
}

export interface ScreeningMessages {
  /** On joining, and whenever one of them changes. */
  audience: { you: string; driver: string; viewers: { id: string; name: string }[] };
  /** On joining, and to all but the driver whenever the driver moves it. The tick is as of its sending. */
  timeline: Timeline;
}
