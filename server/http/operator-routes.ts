/** `/healthz` and `/metrics`, for whoever runs the server. */

import { Router } from 'express';
import { reachability } from '../cluster/reachability.ts';
import { metrics, registry } from '../operations/metrics.ts';
import type { Services } from './api.ts';

export function operatorRoutes({ store, cluster, games }: Services): Router {
  const router = Router();

  // Games go on without Redis, so a load balancer should not take a process out for that.
  router.get('/healthz', async (_request, response) => {
    const healthy = (await reachability(store, cluster)).store;

    response.set('Cache-Control', 'no-store').type('text');
    if (healthy) response.send('ok\n');
    else response.status(503).send('The store cannot be reached.\n');
  });

  router.get('/metrics', async (_request, response) => {
    const rooms = games.inMemory();
    const paused = rooms.filter((room) => room.state.paused).length;

    metrics.games.set({ state: 'running' }, rooms.length - paused);
    metrics.games.set({ state: 'paused' }, paused);
    metrics.clients.set(rooms.reduce((sum, room) => sum + room.clients.length, 0));

    for (const [service, answers] of Object.entries(await reachability(store, cluster)))
      metrics.reachable.set({ service }, Number(answers));

    response.set('Cache-Control', 'no-store').type(registry.contentType);
    response.send(await registry.metrics());
  });

  return router;
}
