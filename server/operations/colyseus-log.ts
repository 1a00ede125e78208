/** Sends what Colyseus would print to the server's own log. */

import { setLogger } from '@colyseus/core/Logger';
import { log } from './log.ts';

/** A complaint about a message goes on to quote it, and a message may hold a password. */
const gistOf = (said: unknown): string => /^[^\n{["]*/.exec(String(said))![0].trim();

const at = (level: 'debug' | 'warn') => (said: unknown) => log[level]({ from: 'colyseus' }, gistOf(said));

/** Its errors are about one client's bad frames, which anyone can send. A game's own errors are logged by its room. */
export function logColyseus(): void {
  setLogger({
    trace: at('debug'),
    debug: at('debug'),
    info: at('debug'),
    warn: at('warn'),
    error: at('debug'),
  });
}
