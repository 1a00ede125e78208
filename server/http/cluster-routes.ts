/** Sends whatever is about one game, class or screening to the process that has it. The rest is served anywhere. */

import type { Server } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { Router, type NextFunction, type Request, type Response } from 'express';
import type { Sockets } from '../access/sockets.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { receive } from '../cluster/forwarding.ts';
import { NoRoom } from '../rooms/limits.ts';
import { LeaseLost, type Lease, type Leases } from '../store/leases.ts';
import { LEASE_MS } from '../store/processes.ts';
import { adoptSiblingsPage } from './sibling-pages.ts';

/** A request for a dead process's game is held until that one's leases run out, and so is served as soon as may be. */
const LONGEST_WAIT_MS = 2 * LEASE_MS;
const ASK_AGAIN_MS = 250;

/** It goes under `/api`, before any body is read. */
export function clusterRoutes(cluster: Cluster, leases: Leases): Router {
  const router = Router();

  /** If it is to be served here, the lease is held until it has been answered. */
  async function sendToOwner(
    lease: Lease | undefined,
    request: Request,
    response: Response,
    next: NextFunction,
  ) {
    if (!lease) return next('router');

    for (const until = performance.now() + LONGEST_WAIT_MS; performance.now() < until;) {
      const found = await cluster.locate(lease);
      if (typeof found === 'function') return serveHere(found, response, next);
      if (found && (await cluster.forwarder.request(found, request, request.originalUrl, response))) return;
      if (response.closed) return;

      await setTimeout(ASK_AGAIN_MS);
    }

    throw new LeaseLost();
  }

  router.use('/games/:code', async (request: Request<{ code: string }>, response, next) => {
    const code = request.params.code.toUpperCase();
    // Asking the store is left out, so that players can come back to a game here while that is away.
    const release = cluster.runs(code) && cluster.share({ kind: 'game', code });

    if (release) serveHere(release, response, next);
    else await sendToOwner(await leases.governing('code', code), request, response, next);
  });

  router.use('/classes/:code', async (request: Request<{ code: string }>, response, next) =>
    sendToOwner(await leases.ofClass(request.params.code.toUpperCase()), request, response, next),
  );

  router.use(
    '/recordings/:id/screenings/:code',
    async (request: Request<{ code: string }>, response, next) => {
      const id = await cluster.hostOfScreening(request.params.code).catch(() => {
        throw new NoRoom('That screening cannot be found just now. Try again in a moment.');
      });
      const host = await cluster.processCalled(id);

      if (!host || !(await cluster.forwarder.request(host, request, request.originalUrl, response)))
        next('router');
    },
  );

  router.use('/recordings/:id', async (request: Request<{ id: string }>, response, next) =>
    sendToOwner(await leases.governing('recording', request.params.id), request, response, next),
  );

  return router;
}

function serveHere(release: () => void, response: Response, next: NextFunction): void {
  if (response.closed) return release();

  response.once('close', release);
  next('router');
}

/** Puts itself ahead of all that already listen for sockets, which then hear only of this process's own. */
export function forwardSockets(cluster: Cluster, server: Server, sockets: Sockets): void {
  const { self } = cluster.roll;
  const listeners = server.listeners('upgrade') as ((...upgrade: unknown[]) => void)[];

  server.removeAllListeners('upgrade').on('upgrade', (request, socket, head) => {
    // Colyseus's sockets have the path `/PROCESS/ROOM`.
    const id = /^\/([\w-]+)\//.exec(request.url ?? '')?.[1] ?? self.id;
    const arrival = receive(request, self, sockets);
    if (arrival === 'misdirected') return void socket.destroy();

    if (arrival === 'first-hand') adoptSiblingsPage(cluster, request);
    if (id === self.id) return listeners.forEach((listener) => listener(request, socket, head));

    socket.on('error', () => socket.destroy());
    cluster
      .processCalled(id)
      .then((owner) =>
        owner ? cluster.forwarder.socket(owner, request, socket, head) : void socket.destroy(),
      )
      .catch(() => socket.destroy());
  });
}
