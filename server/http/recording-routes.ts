/** The routes under `/api/recordings`. The gate has already settled who may call each. */

import { Router, type Request } from 'express';
import { CLOSED_AS_SAVED, type RecordingCard } from '../../shared/protocol.ts';
import { END_OF_RECORDING } from '../../shared/recording/blocks.ts';
import { FILE_EXTENSION } from '../../shared/recording/format.ts';
import { NEW_SCREENING, SCREENING_SEAT, TAKE_OVER } from '../rooms/messages.ts';
import type { Holding } from '../store/recordings.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';
import { bodyOf, keysOf } from './requests.ts';
import { holdingOf, mayView, noSuchScreening, upToDate } from './standings.ts';

export function recordingRoutes(services: Services): Router {
  const { store, games, screenings, cluster, access, holdings } = services;
  const router = Router();
  const opened = (request: Request<{ id: string }>) =>
    holdingOf(services, request.params.id, keysOf(request));

  function cardOf({ member: _, owner, ...card }: Holding): RecordingCard {
    const room = games.recordedAs(card.id);

    return { ...card, liveGame: room && !room.empty ? room.roomId : '', mayDelete: owner };
  }

  router.get('/', async (request, response) => {
    const keys = keysOf(request);
    const listed = (await store.recordings.list(keys)).map((holding) => upToDate(services, holding, keys));
    const elsewhere = (await cluster?.listings.games()) ?? [];
    const liveElsewhere = (id: string) =>
      elsewhere.find(({ recording, occupied }) => recording === id && occupied)?.code;
    const cards = listed.filter(mayView).map(cardOf);

    response.json(cards.map((card) => ({ ...card, liveGame: liveElsewhere(card.id) ?? card.liveGame })));
  });

  router.get('/:id', async (request, response) => response.json(cardOf(await opened(request))));

  router.get('/:id/file', async (request, response) => {
    const { id, hasSave } = await opened(request);
    const file = await store.recordings.file(id, games.recordedAs(id)?.keeper.unwritten());

    // An upload stays as it came, even if it was cut off.
    response.attachment(id + FILE_EXTENSION).send(Buffer.concat(hasSave ? [file, END_OF_RECORDING] : [file]));
  });

  router.delete('/:id', async (request, response) => {
    const { id } = request.params;
    const room = games.recordedAs(id);

    if (room && !room.empty)
      throw new HttpError(409, 'Somebody is still in that game. Save and close it first.');

    await store.recordings.delete(id);
    await room?.close(CLOSED_AS_SAVED);
    response.status(204).end();
  });

  router.post('/:id/games', async (request, response) => {
    const { tick } = bodyOf(request, TAKE_OVER);
    const code = await holdings.games.add(access.callers.addressOf(request), async () => {
      const taken = await games.takeOver(request.params.id, tick);
      if (taken === undefined)
        throw new HttpError(409, 'This server has no save of that game, only its recording.');

      return taken;
    });

    response.status(201).json({ code });
  });

  router.post('/:id/screenings', async (request, response) => {
    bodyOf(request, NEW_SCREENING);

    const address = access.callers.addressOf(request);

    response
      .status(201)
      .json({ code: await holdings.screenings.add(address, () => screenings.create(request.params.id)) });
  });

  router.post('/:id/screenings/:code/seats', async (request, response) => {
    const seatRequest = bodyOf(request, SCREENING_SEAT);
    const reservation = await screenings.reserveSeat(request.params.id, request.params.code, seatRequest);
    if (!reservation) throw noSuchScreening();

    response.status(201).json({ reservation });
  });

  return router;
}
