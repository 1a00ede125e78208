/** One port for everything: the client's files, the API and the games' sockets. */

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import type { RailwayMap } from '../plan/railway-map.ts';
import { Games } from '../rooms/games.ts';
import { wallClock, type Metronome } from '../rooms/metronome.ts';
import { api } from './api.ts';
import { answerError, HttpError } from './http-error.ts';

export interface ServerOptions {
  port: number;
  host: string;
  /** At least one. The first is where "Play now" goes. */
  maps: readonly RailwayMap[];
  /** What serves the web client. */
  client?: RequestHandler;
  /** For tests, which step the clock and choose the seed. */
  metronome?: Metronome;
  seed?: number;
}

export interface RunningServer {
  address: AddressInfo;
  games: Games;
  close(): Promise<void>;
}

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, host, maps, metronome = wallClock, seed } = options;
  const server = createServer();

  // Listening comes first, so that a busy port leaves nothing to undo.
  await once(server.listen(port, host), 'listening');

  const games = await Games.start(server, maps, { metronome, seed });

  server.on('request', routes(options, games));

  return {
    address: server.address() as AddressInfo,
    games,
    async close() {
      await games.close();
      server.close();
      server.closeAllConnections();
    },
  };
}

function routes({ maps, client }: ServerOptions, games: Games): Express {
  const app = express();

  app.disable('x-powered-by');
  app.use(compression());
  app.use((_request, response, next) => {
    response.set('X-Content-Type-Options', 'nosniff');
    next();
  });

  app.get('/healthz', (_request, response) => response.type('text').send('ok\n'));
  app.use('/api', api(maps, games));
  if (client) app.use(client);

  app.use(() => {
    throw new HttpError(404, 'There is nothing at this address.');
  });
  app.use(answerError);

  return app;
}
