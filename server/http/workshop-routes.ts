/** The workshop's routes. Nothing that is sent to them is parsed here: that is done in another process. */

import { promisify } from 'node:util';
import express, { Router, type Request, type RequestHandler, type Response } from 'express';
import { LARGEST_UPLOAD_MB, LONGEST_PATH } from '../../shared/workshop.ts';
import { mapNames, shippedMapsFolder } from '../library/map-files.ts';
import type { Watching } from '../workshop/apart.ts';
import { Busy, Refusal } from '../workshop/refusal.ts';
import { SCHEMAS } from '../workshop/schemas.ts';
import { withSpooled } from '../workshop/spool.ts';
import { forDrafts, forLongJobs, mapToPlay } from '../workshop/workshop.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';
import { cardOf } from './railways.ts';

const FOLDER = 'application/json';
const FILE = 'application/octet-stream';
/** Requests whose bodies are held in memory, and those that are put on the disk. */
const AT_ONCE = { held: 16, spooled: 2 };

const readBody = promisify(
  express.raw({ type: () => true, limit: LARGEST_UPLOAD_MB * 2 ** 20, inflate: false }),
);

export function workshopRoutes({ maps, games, access, holdings }: Services): Router {
  const router = Router();
  const shipped = mapNames(shippedMapsFolder());
  const cards = maps.filter(({ id }) => shipped.includes(id)).map(cardOf);
  const held = limitedTo(AT_ONCE.held);
  const spooled = limitedTo(AT_ONCE.spooled);

  router.get('/schemas/:name', (request, response) => {
    const schema = SCHEMAS.get(request.params.name);
    if (!schema) throw new HttpError(404, `The schemas are ${[...SCHEMAS.keys()].join(', ')}.`);

    response.json(schema());
  });

  router.get('/workshop/maps', (_request, response) => response.json(cards));

  router.get('/workshop/maps/:id', async (request, response) => {
    if (!shipped.includes(request.params.id)) throw new HttpError(404, 'No shipped map has that name.');

    response.type('json').send(await forDrafts.run('shipped', request.params.id));
  });

  router.post('/workshop/check', held, async (request, response) => {
    const body = await bytesOf(request, response, FOLDER);

    response.type('json').send(await forDrafts.run('check', body, { signal: whileWanted(response) }));
  });

  router.post('/workshop/files', held, async (request, response) => {
    const { name } = request.query;
    if (typeof name !== 'string' || name.length > LONGEST_PATH)
      throw new HttpError(400, `Give the file's name, in at most ${LONGEST_PATH} characters.`);

    const bytes = await bytesOf(request, response, FILE);

    response
      .type('json')
      .send(await forDrafts.run('files', { name, bytes }, { signal: whileWanted(response) }));
  });

  router.post('/workshop/games', held, async (request, response) => {
    const map = await mapToPlay(await bytesOf(request, response, FOLDER));

    response.status(201).json({
      code: await holdings.games.add(access.callers.addressOf(request), () => games.create(map, false)),
    });
  });

  router.post('/workshop/verify', held, async (request, response) => {
    const body = await bytesOf(request, response, FOLDER);

    await withBulletins(response, (watching) => forLongJobs.run('verify', body, watching));
  });

  router.post('/workshop/import/ts2', held, async (request, response) => {
    const file = await bytesOf(request, response, FILE);

    await withBulletins(response, (watching) => forLongJobs.run('ts2', file, watching));
  });

  router.post('/workshop/import/cif', spooled, async (request, response) => {
    const { date } = request.query;
    if (
      typeof date !== 'string' ||
      !/^\d{4}-\d\d-\d\d$/.test(date) ||
      !new Date(date).toJSON()?.startsWith(date)
    )
      throw new HttpError(400, 'Give a date that exists, as YYYY-MM-DD.');

    insistOn(FILE, request);
    await withSpooled(request, Number(request.get('content-length') ?? 0), (body, path) =>
      withBulletins(response, (watching) => forLongJobs.run('cif', { body, path, date }, watching)),
    );
  });

  return router;
}

function limitedTo(most: number): RequestHandler {
  let inHand = 0;

  return (_request, response, next) => {
    if (inHand >= most) throw new Busy();

    inHand++;
    response.once('close', () => inHand--);
    next();
  };
}

/** A form on another site can send neither type. */
function insistOn(type: string, request: Request): void {
  if (request.get('content-type')?.split(';')[0] !== type)
    throw new HttpError(415, `Send it with the type ${type}.`);
}

async function bytesOf(request: Request, response: Response, type: string): Promise<Uint8Array> {
  insistOn(type, request);
  await readBody(request, response).catch((error: Error & { type?: string }) => {
    throw error.type === 'entity.too.large'
      ? new HttpError(413, `That is larger than the ${LARGEST_UPLOAD_MB} MB that the workshop takes.`)
      : error;
  });

  return (request.body as Buffer | undefined) ?? new Uint8Array();
}

function whileWanted(response: Response): AbortSignal {
  const wanting = new AbortController();

  response.once('close', () => wanting.abort());

  return wanting.signal;
}

/** Answers with a `Bulletin` to a line. A failure before the first has a status of its own. */
async function withBulletins(
  response: Response,
  job: (watching: Watching) => Promise<string>,
): Promise<void> {
  function send(line: string): void {
    // Compression would hold the lines back.
    if (!response.headersSent) response.type('application/x-ndjson').set('Cache-Control', 'no-transform');

    response.write(`${line}\n`);
  }

  const onProgress = (progress: number) => send(JSON.stringify({ progress }));

  try {
    send(`{"result":${await job({ onProgress, signal: whileWanted(response), stoppable: true })}}`);
  } catch (error) {
    if (!response.headersSent || !(error instanceof Refusal)) throw error;

    send(JSON.stringify({ error: error.message }));
  }

  response.end();
}
