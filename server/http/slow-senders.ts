/** Ends a request that comes too slowly, so that nobody can hold a place by trickling. */

import type { ServerOptions } from 'node:http';
import type { RequestHandler } from 'express';
import { limits } from '../access/limits.ts';

/** A body must bring this much in each spell, or be finished. */
const LEAST_BYTES = 100_000;
const LONGEST_REQUEST_MS = 60 * 60_000;

const spellMs = (): number => limits['body-seconds'] * 1000;

/** Node itself watches for slow headers. */
export const patience = (): ServerOptions => ({
  headersTimeout: Math.min(spellMs(), LONGEST_REQUEST_MS),
  requestTimeout: LONGEST_REQUEST_MS,
  connectionsCheckingInterval: 1000,
});

export const endSlowBodies: RequestHandler = (request, response, next) => {
  const { socket, headers } = request;
  if (!headers['content-length'] && !headers['transfer-encoding']) return next();

  let bytesRead = socket.bytesRead;

  const watching = setInterval(() => {
    // While it is the server that is not reading, the sender is not to blame.
    const keepingUp = socket.bytesRead - bytesRead >= LEAST_BYTES || socket.isPaused();

    bytesRead = socket.bytesRead;
    if (request.complete || socket.destroyed) return clearInterval(watching);
    if (keepingUp) return;

    if (response.headersSent) return void request.destroy();

    // Once it is answered, Node would never tell a route that is reading the body that no more will come.
    response.once('finish', () => request.destroy());
    response.status(408).set('Connection', 'close').json({ error: 'The request came too slowly.' });
  }, spellMs()).unref();

  request.once('end', () => clearInterval(watching));
  next();
};
