/** The routes under `/api`. The gate has already settled who may call each. */

import express, { Router } from 'express';
import type { Access } from '../access/access.ts';
import type { Held, Holdings } from '../access/holdings.ts';
import { limits } from '../access/limits.ts';
import type { Classes } from '../classes/classes.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { chartOf } from '../game/chart.ts';
import type { SourcedMap } from '../library/load-map.ts';
import { timeInDay } from '../plan/cut-timetable.ts';
import type { Games } from '../rooms/games.ts';
import { NEW_GAME } from '../rooms/messages.ts';
import type { Screenings } from '../rooms/screenings.ts';
import type { Store } from '../store/store.ts';
import { classRoutes } from './class-routes.ts';
import { HttpError } from './http-error.ts';
import { cardOf } from './railways.ts';
import { recordingRoutes } from './recording-routes.ts';
import { bodyOf, keysOf } from './requests.ts';
import { reachGame, seatRoute } from './seat-route.ts';
import { uploadRoute } from './upload-route.ts';
import { workshopRoutes } from './workshop-routes.ts';

export interface Services {
  maps: readonly SourcedMap[];
  store: Store;
  games: Games;
  screenings: Screenings;
  classes: Classes;
  access: Access;
  holdings: Record<Held, Holdings>;
  /** If the store is shared. */
  cluster?: Cluster;
}

export function api(services: Services): Router {
  const { maps, store, games, cluster, access, holdings } = services;
  const router = Router();
  const cards = maps.map(cardOf);
  const charts = new WeakMap<SourcedMap, string>();

  function railway(id: string): SourcedMap {
    const map = maps.find((each) => each.id === id);
    if (!map) throw new HttpError(404, `There is no railway called "${id}".`);

    return map;
  }

  function chartText(map: SourcedMap): string {
    if (!charts.has(map)) charts.set(map, JSON.stringify(chartOf(map)));

    return charts.get(map)!;
  }

  router.use((_request, response, next) => {
    // A browser keeps its copy but checks the ETag each time, since a map may be edited between runs.
    response.set('Cache-Control', 'private, no-cache');
    next();
  });
  // These take larger bodies than the rest.
  router.post('/recordings', uploadRoute(services));
  router.use(classRoutes(services));
  router.use(workshopRoutes(services));
  router.use(express.json({ limit: limits['body-bytes'] }));

  router.get('/railways', (_request, response) => response.json(cards));

  router.get('/railways/:id', (request, response) =>
    response.type('json').send(chartText(railway(request.params.id))),
  );

  router.get('/games', async (_request, response) => {
    const elsewhere = (await cluster?.listings.games()) ?? [];

    response.json([...games.open(), ...elsewhere.flatMap(({ card }) => card ?? [])]);
  });

  router.post('/games', async (request, response) => {
    const wanted = bodyOf(request, NEW_GAME);
    const map = railway(wanted.railway ?? maps[0].id);
    const from = wanted.from === undefined ? undefined : timeInDay(map.timetable, wanted.from);
    if (typeof from === 'string') throw new HttpError(400, from);

    const create = () => games.create(map, wanted.playNow ?? false, from);

    response.status(201).json({ code: await holdings.games.add(access.callers.addressOf(request), create) });
  });

  router.get('/games/:code/chart', async (request, response) => {
    const { sitting } = await reachGame(services, request.params.code, access.callers.addressOf(request));

    response.type('json').send(chartText(sitting.map));
  });

  router.post('/games/:code/seats', seatRoute(services));

  router.get('/saves', async (request, response) => response.json(await store.saves.list(keysOf(request))));

  router.use('/recordings', recordingRoutes(services));

  return router;
}
