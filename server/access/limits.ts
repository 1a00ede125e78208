/** The limits that an operator may set. `docs/security.md` says what each means. */

import { LONGEST_CHAT, LONGEST_NAME } from '../../shared/protocol.ts';
import { MEGABYTE, MOST_FILE_BYTES } from '../../shared/recording/format.ts';

export const DEFAULT_LIMITS = {
  // For a process.
  games: 120,
  copies: 200,
  screenings: 50,
  sockets: 3000,
  uploads: 2,

  // For a game or a class.
  players: 50,
  spectators: 450,
  trainees: 60,

  // For an address. A whole class may share one.
  'games-per-address': 60,
  'copies-per-address': 150,
  'screenings-per-address': 10,
  'sockets-per-address': 600,
  'connections-per-address': 2000,

  // For an address, in a minute.
  requests: 12_000,
  checks: 600,
  creations: 240,
  guesses: 30,

  // For a request.
  'body-bytes': 4096,
  'body-seconds': 10,
  'recording-mb': MOST_FILE_BYTES / MEGABYTE,

  // For a socket.
  'message-bytes': 4096,
  'message-rate': 40,
  'chat-rate': 1,
  'backlog-kb': 2048,
  'name-length': LONGEST_NAME,
  'chat-length': LONGEST_CHAT,
};

export type Limits = typeof DEFAULT_LIMITS;
export type LimitName = keyof Limits;

/** The file formats and the page have room for no more than the default. */
export const ONLY_LOWERED: readonly LimitName[] = ['recording-mb', 'name-length', 'chat-length'];

const inForce = { ...DEFAULT_LIMITS };

/** A process runs one server at a time, so these are the whole process's. */
export const limits: Readonly<Limits> = inForce;

/** Any that is left out goes back to its default. */
export function setLimits(wanted: Partial<Limits> = {}): void {
  Object.assign(inForce, DEFAULT_LIMITS, wanted);
}
