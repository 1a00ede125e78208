import type { NextFunction, Request, Response } from 'express';
import type { Failure } from '../../shared/protocol.ts';
import { RecordingError } from '../../shared/recording/format.ts';
import { TooMany } from '../access/rates.ts';
import { ClassError } from '../classes/class-error.ts';
import { log } from '../operations/log.ts';
import { NoRoom } from '../rooms/limits.ts';
import { LeaseLost } from '../store/leases.ts';
import { StoreAway } from '../store/postgres.ts';
import { SaveError } from '../store/save-format.ts';
import { Busy, Refusal } from '../workshop/refusal.ts';

/** A request's own fault, with a sentence that its sender may be shown. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
    readonly needs?: Failure['needs'],
  ) {
    super(message);
  }
}

/** Express's body reader marks its errors with these. */
const BODY_FAULTS = new Map<unknown, string>([
  ['entity.too.large', 'The request is too large.'],
  ['entity.parse.failed', 'The request is not valid JSON.'],
]);

const CLASS_FAULTS = { unknown: 404, forbidden: 403, conflict: 409, unsound: 422 };

/** Undefined unless the error's message is meant for a person. */
export function statusFor(error: Error): number | undefined {
  if (error instanceof HttpError) return error.status;
  if (error instanceof TooMany) return 429;
  if (error instanceof RecordingError) return error.fault === 'too-large' ? 413 : 422;
  if (error instanceof ClassError) return CLASS_FAULTS[error.fault];
  if (error instanceof SaveError || error instanceof Refusal) return 422;

  return error instanceof NoRoom || error instanceof Busy || error instanceof LeaseLost ? 503 : undefined;
}

/** Every error is answered as `{ error }`. Of one that is the server's fault, the client learns nothing. */
export function answerError(
  error: Error & { status?: number; type?: string },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  const meant = statusFor(error);
  const status = meant ?? error.status ?? 500;

  if (response.headersSent) {
    next(error);
  } else if (error instanceof StoreAway) {
    response.status(503).json({ error: 'The server cannot reach its database. Try again in a moment.' });
  } else if (meant) {
    const { needs, retrySeconds } = error as Partial<HttpError & TooMany>;

    if (retrySeconds) response.set('Retry-After', String(retrySeconds));
    if (needs === 'operator-key') response.set('WWW-Authenticate', 'Bearer');
    response.status(status).json({ error: error.message, needs } satisfies Failure);
  } else if (status < 500) {
    response.status(status).json({ error: BODY_FAULTS.get(error.type) ?? 'The request cannot be met.' });
  } else {
    log.error({ err: error }, 'A request has failed');
    response.status(status).json({ error: 'Something went wrong in the server.' });
  }
}
