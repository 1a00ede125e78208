/** The routes under `/api`. */

import express, { Router, type Request } from 'express';
import type { z } from 'zod';
import { chartOf } from '../game/chart.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Games } from '../rooms/games.ts';
import { LARGEST_MESSAGE_BYTES } from '../rooms/limits.ts';
import { complaint, NEW_GAME, SEAT_REQUEST } from '../rooms/messages.ts';
import { HttpError } from './http-error.ts';
import { cardOf } from './railways.ts';

export function api(maps: readonly RailwayMap[], games: Games): Router {
  const router = Router();
  const cards = maps.map(cardOf);
  const charts = new Map(maps.map((map) => [map, JSON.stringify(chartOf(map))]));

  function railway(id: string): RailwayMap {
    const map = maps.find((each) => each.id === id);
    if (!map) throw new HttpError(404, `There is no railway called "${id}".`);

    return map;
  }

  router.use(express.json({ limit: LARGEST_MESSAGE_BYTES }));
  router.use((_request, response, next) => {
    // A browser keeps its copy but checks the ETag each time, since a map may be edited between runs.
    response.set('Cache-Control', 'no-cache');
    next();
  });

  router.get('/railways', (_request, response) => response.json(cards));

  router.get('/railways/:id', (request, response) =>
    response.type('json').send(charts.get(railway(request.params.id))),
  );

  router.get('/games', (_request, response) => response.json(games.open()));

  router.post('/games', async (request, response) => {
    const wanted = bodyOf(request, NEW_GAME);
    const map = railway(wanted.railway ?? maps[0].id);
    if (games.full)
      throw new HttpError(503, 'This server has all the games it can run. Join one, or try later.');

    response.status(201).json({ code: await games.create(map, wanted.playNow ?? false) });
  });

  router.post('/games/:code/seats', async (request, response) => {
    const seatRequest = bodyOf(request, SEAT_REQUEST);
    const code = request.params.code.toUpperCase();
    const room = games.find(code);
    if (!room) throw new HttpError(404, `No game has the code ${code}. It may have ended.`);
    if (room.hasReachedMaxClients()) throw new HttpError(503, `Game ${code} is full.`);

    response.status(201).json(await games.reserveSeat(room, seatRequest));
  });

  return router;
}

/** Insisting on JSON also keeps out forms on other sites, which cannot send it. */
function bodyOf<Body>(request: Request, shape: z.ZodType<Body>): Body {
  if (!request.is('json')) throw new HttpError(415, 'Send a JSON object, with the type application/json.');

  const parsed = shape.safeParse(request.body);
  if (!parsed.success) throw new HttpError(400, complaint('request', parsed.error));

  return parsed.data;
}
