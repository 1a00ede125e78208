/** The routes under `/api`. */

import express, { Router } from 'express';
import { BANNED } from '../../shared/protocol.ts';
import type { Classes } from '../classes/classes.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { chartOf } from '../game/chart.ts';
import type { SourcedMap } from '../library/load-map.ts';
import { timeInDay } from '../plan/cut-timetable.ts';
import type { Games } from '../rooms/games.ts';
import { LARGEST_MESSAGE_BYTES } from '../rooms/limits.ts';
import { NEW_GAME, SEAT_REQUEST } from '../rooms/messages.ts';
import type { Screenings } from '../rooms/screenings.ts';
import type { Store } from '../store/store.ts';
import { classRoutes } from './class-routes.ts';
import { clusterRoutes } from './cluster-routes.ts';
import { HttpError } from './http-error.ts';
import { cardOf } from './railways.ts';
import { recordingRoutes } from './recording-routes.ts';
import { bodyOf, keysOf } from './requests.ts';
import { uploadRoute } from './upload-route.ts';
import { workshopRoutes } from './workshop-routes.ts';

export interface Services {
  maps: readonly SourcedMap[];
  store: Store;
  games: Games;
  screenings: Screenings;
  classes: Classes;
  /** If the store is shared. */
  cluster?: Cluster;
}

export function api(services: Services): Router {
  const { maps, store, games, cluster } = services;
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

  async function game(typed: string) {
    const code = typed.toUpperCase();
    const room = await games.reach(code);
    if (!room) throw new HttpError(404, `No game has the code ${code}. It may have been deleted.`);

    return room;
  }

  router.use((_request, response, next) => {
    // A browser keeps its copy but checks the ETag each time, since a map may be edited between runs.
    response.set('Cache-Control', 'private, no-cache');
    next();
  });
  if (cluster) router.use(clusterRoutes(cluster, store.leases));
  // These take larger bodies than the rest.
  router.post('/recordings', uploadRoute(services));
  router.use(classRoutes(services));
  router.use(workshopRoutes(services));
  router.use(express.json({ limit: LARGEST_MESSAGE_BYTES }));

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

    response.status(201).json({ code: await games.create(map, wanted.playNow ?? false, from) });
  });

  router.get('/games/:code/chart', async (request, response) => {
    const { sitting } = await game(request.params.code);

    response.type('json').send(chartText(sitting.map));
  });

  router.post('/games/:code/seats', async (request, response) => {
    const seatRequest = bodyOf(request, SEAT_REQUEST);
    const room = await game(request.params.code);

    if (room.sitting.roster.bars(seatRequest.token)) throw new HttpError(403, BANNED);
    if (!room.sitting.admits(seatRequest)) {
      const why = room.sitting.invigilator
        ? "is an exercise, for its trainees and their instructor. Use the class's link."
        : 'is private. Ask its host to open it to newcomers.';

      throw new HttpError(403, `Game ${room.roomId} ${why}`);
    }
    if (room.isFullFor(seatRequest)) throw new HttpError(503, `Game ${room.roomId} is full.`);

    response.status(201).json(await games.reserveSeat(room, seatRequest));
  });

  router.get('/saves', async (request, response) => response.json(await store.saves.list(keysOf(request))));

  router.use('/recordings', recordingRoutes(services));

  return router;
}
