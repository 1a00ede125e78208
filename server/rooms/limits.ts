/** What one server and one game will put up with. `docs/protocol.md` lists these. */

const MINUTE_MS = 60_000;

/** The server can take on nothing more just now. Its message is a sentence for a person. */
export class NoRoom extends Error {}

/** In memory. Those in the store are limited only by its quota. */
export const MOST_GAMES = 50;
/** Copies of exercises, which have few players each, are counted apart. */
export const MOST_COPIES = 100;
export const MOST_TRAINEES = 60;
export const MOST_WAITING_COMMANDS = 50;
export const MOST_SCREENINGS = 50;
export const UPLOADS_AT_ONCE = 2;
export const MOST_PLAYERS = 50;
export const MOST_SPECTATORS = 100;
/** A game remembers this many players who have lost their connection, forgetting the longest gone first. */
export const MOST_AWAY = 50;

/** For this long after a player loses their connection, nobody else may take their post or become host. */
export const PLACE_KEPT_MS = MINUTE_MS;
/** Someone who keeps others waiting this long, with no command, is warned; and so much later their robot takes over. */
export const IDLE_MS = 4 * MINUTE_MS;
export const IDLE_WARNING_MS = MINUTE_MS;
/** Games that start late are run up to their time one by one, and no more than this many may wait for that. */
export const MOST_WARMING_UP = 4;
export const EMPTY_GAME_KEPT_MS = 5 * MINUTE_MS;
export const EMPTY_SCREENING_KEPT_MS = MINUTE_MS;

export const LARGEST_MESSAGE_BYTES = 4096;
export const MESSAGE_RATE = { burst: 120, perSecond: 40 };
/** For messages that everyone has to read: chat, and changes of name or privacy. */
export const TALK_RATE = { burst: 10, perSecond: 1 };
/** A socket that sends more messages than this in a second is closed. */
export const FLOOD = 1000;
