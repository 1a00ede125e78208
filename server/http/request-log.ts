/** Logs each request by its route's pattern. Its address would give away a game's code. */

import type { RequestHandler } from 'express';
import { log } from '../operations/log.ts';

export const logRequests: RequestHandler = (request, response, next) => {
  if (log.isLevelEnabled('debug')) {
    const began = performance.now();

    response.on('finish', () => {
      const route = (request.route as { path: string | string[] } | undefined)?.path;
      const ms = Math.round(performance.now() - began);

      log.debug({ method: request.method, route, status: response.statusCode, ms }, 'A request was answered');
    });
  }

  next();
};
