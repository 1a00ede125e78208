/** The server's log: a line of JSON on standard error for each thing that an operator may need to know. */

import { pino } from 'pino';

/** A library's error may carry a whole connection or request, passwords included, so little of it is kept. */
function describe(error: unknown): object {
  if (!(error instanceof Error)) return { message: String(error) };

  return { type: error.name, message: error.message, stack: error.stack };
}

export const log = pino(
  {
    level: 'warn',
    base: { pid: process.pid },
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    serializers: { err: describe },
  },
  process.stderr,
);
