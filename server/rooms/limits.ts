/** The fixed figures of a game's housekeeping. Those that an operator may set are in `access/limits.ts`. */

const MINUTE_MS = 60_000;

/** The server can take on nothing more just now. Its message is a sentence for a person. */
export class NoRoom extends Error {}

export const MOST_WAITING_COMMANDS = 50;
/** The names on a recording's card. */
export const MOST_CREDITS = 50;
/** A game remembers this many bans, and as many mutes, forgetting the oldest first. */
export const MOST_BANS = 200;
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
