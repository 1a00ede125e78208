/** The routes under `/api/exercises` and `/api/classes`. The gate has already settled who may call each. */

import express, { Router } from 'express';
import { LONGEST_EXERCISE, type Board, type Debrief } from '../../shared/classes.ts';
import {
  CHECK_REQUEST,
  CLASS_ORDER,
  ENROLMENT,
  NEW_CLASS,
  NEW_INSTRUCTOR,
  NOTES,
} from '../classes/requests.ts';
import { resultsAsCsv } from '../classes/results-csv.ts';
import { cardOf, insistOnRank, shown } from '../classes/views.ts';
import type { StoredClass, StoredTrainee } from '../store/classes.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';
import { bodyOf, keysOf, tokensOf } from './requests.ts';

/** A character may take three bytes. */
const LARGEST_BODY_BYTES = 4 * LONGEST_EXERCISE;

export function classRoutes({ classes, store, access, holdings }: Services): Router {
  const router = Router();

  router.use(['/exercises', '/classes'], express.json({ limit: LARGEST_BODY_BYTES }));

  router.get('/exercises', (_request, response) => response.json(classes.catalogue.cards()));

  router.post('/exercises/checks', (request, response) => {
    const { railway, text } = bodyOf(request, CHECK_REQUEST);

    response.json(classes.catalogue.check(railway, text));
  });

  router.get('/classes', async (request, response) => {
    const keys = keysOf(request);

    response.json((await classes.list(keys)).map((stored) => cardOf(stored, keys)));
  });

  router.post('/classes', async (request, response) =>
    response.status(201).json(await classes.create(bodyOf(request, NEW_CLASS), tokensOf(request))),
  );

  router.get('/classes/:code', async (request, response) =>
    response.json(cardOf(await classes.find(request.params.code), keysOf(request))),
  );

  router.delete('/classes/:code', async (request, response) => {
    await classes.delete(request.params.code);
    response.status(204).end();
  });

  router.post('/classes/:code/instructor', async (request, response) => {
    const { token } = bodyOf(request, NEW_INSTRUCTOR);

    response.json({ token: await classes.replaceInstructor(request.params.code, token) });
  });

  router.post('/classes/:code/trainees', async (request, response) => {
    const enrolment = bodyOf(request, ENROLMENT);

    await holdings.copies.add(access.callers.addressOf(request), async () => {
      const enrolled = await classes.enrol(request.params.code, enrolment);

      response.status(201).json(enrolled);

      return enrolled.copy;
    });
  });

  router.get('/classes/:code/board', async (request, response) => {
    const stored = await classes.find(request.params.code);
    const { seed, timetableStart, pace, copies } = stored;

    response.json({
      card: cardOf(stored, keysOf(request)),
      seed,
      timetableStart,
      started: pace.started,
      copies: copies.map(({ standing }) => standing),
    } satisfies Board);
  });

  router.post('/classes/:code/orders', async (request, response) => {
    const order = bodyOf(request, CLASS_ORDER);
    const stored = await classes.find(request.params.code);

    insistOnRank(stored, keysOf(request), order);
    response.json(await classes.order(stored.code, order));
  });

  router.get('/classes/:code/trainees/:id/debrief', async (request, response) => {
    const keys = keysOf(request);
    const stored = await classes.find(request.params.code);
    const trainee = traineeIn(stored, request.params.id);
    const { standing } = stored.copies[trainee.team - 1];
    const result = await classes.resultOf(standing);
    if (!result) throw new HttpError(409, `${trainee.name} has not finished the exercise.`);

    response.json({
      card: cardOf(stored, keys),
      trainee: shown(trainee),
      seed: stored.seed,
      result,
      recording: standing.recording,
      timetableStart: stored.timetableStart,
      rewinds: standing.rewinds,
      notes: trainee.notes,
    } satisfies Debrief);
  });

  router.post('/classes/:code/trainees/:id/notes', async (request, response) => {
    const { notes } = bodyOf(request, NOTES);
    const stored = await classes.find(request.params.code);

    await store.classes.setNotes(stored.code, traineeIn(stored, request.params.id), notes);
    response.json({});
  });

  router.get('/classes/:code/results.csv', async (request, response) => {
    const { code, copies, trainees } = await classes.find(request.params.code);
    const results = await Promise.all(copies.map(({ standing }) => classes.resultOf(standing)));
    const rows = trainees.map((trainee) => ({
      trainee,
      rewinds: copies[trainee.team - 1].standing.rewinds,
      result: results[trainee.team - 1],
    }));

    response.attachment(`class-${code}.csv`).send(resultsAsCsv(rows));
  });

  return router;
}

function traineeIn({ trainees }: StoredClass, id: string): StoredTrainee {
  const trainee = trainees.find((each) => String(each.id) === id);
  if (!trainee) throw new HttpError(404, 'This class has no such trainee.');

  return trainee;
}
