/** What a server knows of those who call it, and how its operator has set it to treat them. */

import { Callers } from './callers.ts';
import { limits, setLimits, type Limits } from './limits.ts';
import { Guesses, Rate } from './rates.ts';
import { Signet } from './signet.ts';
import { Sockets } from './sockets.ts';

export interface AccessOptions {
  /** With none, anyone may start games and upload. */
  operatorKey?: string;
  /** The addresses or ranges of proxies whose `X-Forwarded-` headers are believed. */
  trustProxy?: readonly string[];
  /** Of pages that may call the server, besides those that it can tell are its own. */
  origins?: readonly string[];
  limits?: Partial<Limits>;
}

export type Access = ReturnType<typeof openAccess>;

/** It puts the limits in force. */
export function openAccess(secret: string, options: AccessOptions = {}) {
  const callers = new Callers(options.trustProxy, options.origins);

  setLimits(options.limits);

  return {
    operatorKey: options.operatorKey,
    origins: options.origins ?? [],
    signet: new Signet(secret),
    callers,
    sockets: new Sockets(callers),
    rates: {
      requests: new Rate(limits.requests, 'requests'),
      checks: new Rate(limits.checks, 'checks and downloads'),
      creations: new Rate(limits.creations, 'new games, classes and uploads'),
    },
    guesses: {
      codes: new Guesses('wrong codes'),
      passwords: new Guesses('wrong passwords'),
      keys: new Guesses('wrong keys'),
    },
  };
}
