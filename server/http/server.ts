/** One port for everything: the client's files, the API and the games' sockets. */

import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import compression from 'compression';
import express, { type Express, type RequestHandler } from 'express';
import { openAccess, type AccessOptions } from '../access/access.ts';
import { Holdings } from '../access/holdings.ts';
import { Classes } from '../classes/classes.ts';
import { ownAddress } from '../cluster/addresses.ts';
import { Cluster } from '../cluster/cluster.ts';
import type { RedisLink } from '../cluster/redis.ts';
import type { SourcedMap } from '../library/load-map.ts';
import { log } from '../operations/log.ts';
import { Games } from '../rooms/games.ts';
import { startMatchmaking } from '../rooms/matchmaking.ts';
import { wallClock, type Metronome } from '../rooms/metronome.ts';
import { Screenings } from '../rooms/screenings.ts';
import type { Store } from '../store/store.ts';
import { api, type Services } from './api.ts';
import { clusterRoutes, forwardSockets } from './cluster-routes.ts';
import { innerGate, nothingHere, outerGate } from './gate.ts';
import { securityHeaders } from './headers.ts';
import { answerError } from './http-error.ts';
import { operatorRoutes } from './operator-routes.ts';
import { logRequests } from './request-log.ts';
import { clusterDoor } from './sibling-pages.ts';
import { RequestOrWebSocket } from './plain-upgrades.ts';
import { endSlowBodies, patience } from './slow-senders.ts';

export const SWEEP_EVERY_MS = 60_000;

export interface ServerOptions {
  port: number;
  host: string;
  /** At least one. The first is where "Play now" goes. */
  maps: readonly SourcedMap[];
  /** Whoever opened it closes it, after the server. */
  store: Store;
  /** With a shared store, it makes this one of a cluster. The server closes it. */
  redis?: RedisLink;
  /** Where the rest of a cluster reach it, if not where it listens. */
  advertise?: string;
  access?: AccessOptions;
  /** What serves the web client. */
  client?: RequestHandler;
  /** For tests, which step the clock and choose the seed. */
  metronome?: Metronome;
  seed?: number;
}

export interface RunningServer {
  address: AddressInfo;
  games: Games;
  app: Express;
  /** Saves every game first. Resolves to the codes of any that could not be saved. */
  close(): Promise<string[]>;
}

/** Joining a cluster takes a moment, and a request that came meanwhile would never be answered. */
const notYet: RequestListener = (_request, response) =>
  response
    .writeHead(503, { 'Content-Type': 'application/json' })
    .end(JSON.stringify({ error: 'The server is starting. Try again in a moment.' }));

export async function startServer(options: ServerOptions): Promise<RunningServer> {
  const { port, host, maps, store, client, metronome = wallClock, seed } = options;
  const access = openAccess(store.secret, options.access);
  const server = createServer({ ...patience(), IncomingMessage: RequestOrWebSocket }).on(
    'connection',
    (socket) => access.sockets.connected(socket),
  );

  server.on('request', notYet);
  // Listening comes first, so that a busy port leaves nothing to undo.
  await once(server.listen(port, host), 'listening');

  const stopMatchmaking = await startMatchmaking(
    server,
    (upgrade) => access.sockets.admits(upgrade),
    options.redis,
  );
  const cluster = store.shared
    ? await Cluster.join(store, ownAddress(server.address() as AddressInfo, options.advertise), options.redis)
    : undefined;
  const games = new Games({ maps, store, metronome, seed, ownership: cluster });
  const classes = new Classes(games, { maps, store, metronome, seed });
  const stopSweeping = keepSweeping(games, metronome);
  const screenings = new Screenings(metronome);
  const inMemory = (code: string) => games.find(code) !== undefined;
  const holdings = {
    games: new Holdings('games', inMemory),
    copies: new Holdings('copies', inMemory),
    screenings: new Holdings('screenings', (code) => screenings.has(code)),
  };
  const app = routes({ maps, store, games, classes, cluster, screenings, access, holdings }, client);

  server.off('request', notYet).on('request', app);
  if (cluster) forwardSockets(cluster, server, access.sockets);
  cluster?.listRooms();

  return {
    address: server.address() as AddressInfo,
    games,
    app,
    async close() {
      stopSweeping();
      await classes.close();

      const unsaved = await games.close();

      await cluster?.leave();
      await stopMatchmaking();
      server.close();
      server.closeAllConnections();

      return unsaved;
    },
  };
}

/** Returns a function that stops it. */
function keepSweeping(games: Games, metronome: Metronome): () => void {
  let sinceMs = SWEEP_EVERY_MS;

  return metronome.onBeat((elapsedMs) => {
    sinceMs += elapsedMs;
    if (sinceMs < SWEEP_EVERY_MS) return;

    sinceMs = 0;
    games.makeRoom().catch((err: unknown) => log.error({ err }, 'Old recordings could not be deleted'));
  });
}

function routes(services: Services, client: RequestHandler | undefined): Express {
  const app = express();

  app.disable('x-powered-by');
  app.use(logRequests);
  if (services.cluster) app.use(clusterDoor(services.cluster, services.access.sockets));
  app.use(compression());
  app.use(securityHeaders(services), endSlowBodies, outerGate(services));
  if (services.cluster) app.use('/api', clusterRoutes(services.cluster, services.store.leases));
  app.use(innerGate(services));

  app.use(operatorRoutes(services));
  app.use('/api', api(services));
  if (client) app.use(client);

  app.use(() => {
    throw nothingHere();
  });
  app.use(answerError);

  return app;
}
