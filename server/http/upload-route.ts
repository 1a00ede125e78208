/** `POST /api/recordings`. The whole file is checked before any of it is kept. */

import { setImmediate } from 'node:timers/promises';
import { promisify } from 'node:util';
import express, { type Request, type RequestHandler, type Response } from 'express';
import { LONGEST_NAME } from '../../shared/protocol.ts';
import { MEGABYTE } from '../../shared/recording/format.ts';
import { openRecording, type Recording } from '../../shared/recording/recording.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { limits } from '../access/limits.ts';
import { log } from '../operations/log.ts';
import { MOST_CREDITS, NoRoom } from '../rooms/limits.ts';
import { keyOf, newToken } from '../store/keys.ts';
import type { Description } from '../store/recordings.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';

const FILE_TYPE = 'application/octet-stream';
const LONGEST_RAILWAY_NAME = 100;

export function uploadRoute({ store, games }: Services): RequestHandler {
  const limit = Math.min(limits['recording-mb'] * MEGABYTE, store.quota.uploadBytes);
  const readBody = promisify(express.raw({ type: FILE_TYPE, limit, inflate: false }));
  const tooLarge = `That file is too large: this server takes recordings of up to ${Number((limit / MEGABYTE).toFixed(2))} MB.`;
  let inHand = 0;

  async function fileIn(request: Request, response: Response): Promise<Uint8Array> {
    if (request.get('content-type') !== FILE_TYPE)
      throw new HttpError(415, `Send the file itself, with the type ${FILE_TYPE}.`);

    await readBody(request, response).catch((error: { type?: string }) => {
      throw error.type === 'entity.too.large' ? new HttpError(413, tooLarge) : (error as Error);
    });

    return (request.body as Buffer | undefined) ?? new Uint8Array();
  }

  async function keep(file: Uint8Array): Promise<{ id: string; token: string }> {
    // Waiting between reels lets the games keep time.
    const description = describe(await openRecording(file, () => setImmediate()));
    const token = newToken();

    try {
      if (await games.makeRoom(file.length))
        return { id: await store.recordings.addUpload(file, description, keyOf(token)), token };
    } catch (error) {
      log.error({ err: error }, 'An upload could not be kept');
    }

    throw new HttpError(507, 'This server has no room to keep that recording just now.');
  }

  return async (request, response) => {
    if (inHand >= limits.uploads) throw new NoRoom('This server is busy with other uploads. Try again soon.');

    inHand++;
    try {
      response.status(201).json(await keep(await fileIn(request, response)));
    } finally {
      inHand--;
    }
  };
}

function describe({ chart, firstTick, lastTick, players }: Recording): Description {
  const timeAt = (tick: number) => chart.timetable.start + tick * TICK_SECONDS;

  return {
    railwayName: chart.layout.name.slice(0, LONGEST_RAILWAY_NAME),
    start: timeAt(firstTick),
    end: timeAt(lastTick),
    players: [...players].slice(0, MOST_CREDITS).map((name) => name.slice(0, LONGEST_NAME)),
  };
}
