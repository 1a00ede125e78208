/** The routes under `/api/recordings`. Every one that names a recording goes through `opened`. */

import { Router, type Request } from 'express';
import { CLOSED_AS_SAVED, type RecordingCard } from '../../shared/protocol.ts';
import { END_OF_RECORDING } from '../../shared/recording/blocks.ts';
import { FILE_EXTENSION } from '../../shared/recording/format.ts';
import { NEW_SCREENING, SCREENING_SEAT, TAKE_OVER } from '../rooms/messages.ts';
import type { Holding } from '../store/recordings.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';
import { bodyOf, keysOf } from './requests.ts';

const KEPT_BY_CLASS =
  "This recording is of an exercise. Its instructor may open it, and the class's trainees once they have finished.";

export function recordingRoutes({ store, games, screenings, classes, cluster }: Services): Router {
  const router = Router();

  /** A game in memory knows better than the store, which may be behind it. */
  function upToDate(holding: Holding, keys: readonly string[]): Holding {
    const sitting = games.recordedAs(holding.id)?.sitting;
    if (!sitting) return holding;

    const members = keys.flatMap((key) => sitting.roster.members.get(key) ?? []);

    return {
      ...holding,
      end: sitting.timeAt(sitting.running.tick),
      private: sitting.state.private,
      member: members.length > 0,
      owner: members.some(({ owner }) => owner),
    };
  }

  function cardOf({ member: _, owner, ...card }: Holding): RecordingCard {
    const room = games.recordedAs(card.id);

    return { ...card, liveGame: room && !room.empty ? room.roomId : '', mayDelete: owner };
  }

  async function opened(request: Request<{ id: string }>): Promise<Holding> {
    const keys = keysOf(request);
    const stored = await store.recordings.find(request.params.id, keys);
    if (!stored) throw new HttpError(404, 'There is no such recording. It may have been deleted.');

    const holding = upToDate(stored, keys);
    const classAllows = await classes.mayOpen(holding.id, keys);

    if (classAllows === false) throw new HttpError(403, KEPT_BY_CLASS);
    if (classAllows === undefined && !mayOpen(holding))
      throw new HttpError(403, 'This recording is private to those who were in its game.');

    return holding;
  }

  router.get('/', async (request, response) => {
    const keys = keysOf(request);
    const holdings = (await store.recordings.list(keys)).map((holding) => upToDate(holding, keys));
    const elsewhere = (await cluster?.listings.games()) ?? [];
    const liveElsewhere = (id: string) =>
      elsewhere.find(({ recording, occupied }) => recording === id && occupied)?.code;
    const cards = holdings.filter(mayOpen).map(cardOf);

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
    const { id, owner } = await opened(request);
    const room = games.recordedAs(id);

    if (!owner) throw new HttpError(403, 'Only its host, or whoever uploaded it, can delete a recording.');
    if (room && !room.empty)
      throw new HttpError(409, 'Somebody is still in that game. Save and close it first.');

    await store.recordings.delete(id);
    await room?.close(CLOSED_AS_SAVED);
    response.status(204).end();
  });

  router.post('/:id/games', async (request, response) => {
    const { tick } = bodyOf(request, TAKE_OVER);
    const code = await games.takeOver((await opened(request)).id, tick);
    if (code === undefined)
      throw new HttpError(409, 'This server has no save of that game, only its recording.');

    response.status(201).json({ code });
  });

  router.post('/:id/screenings', async (request, response) => {
    bodyOf(request, NEW_SCREENING);
    response.status(201).json({ code: await screenings.create((await opened(request)).id) });
  });

  router.post('/:id/screenings/:code/seats', async (request, response) => {
    const seatRequest = bodyOf(request, SCREENING_SEAT);
    const reservation = await screenings.reserveSeat(
      (await opened(request)).id,
      request.params.code,
      seatRequest,
    );
    if (!reservation) throw new HttpError(404, 'Nobody is watching together there any more.');

    response.status(201).json({ reservation });
  });

  return router;
}

const mayOpen = (holding: Holding): boolean => holding.member || !holding.private;
