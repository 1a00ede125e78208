import type { NextFunction, Request, Response } from 'express';

/** A request's own fault, with a sentence that its sender may be shown. */
export class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

/** Express's body reader marks its errors with these. */
const BODY_FAULTS = new Map<unknown, string>([
  ['entity.too.large', 'The request is too large.'],
  ['entity.parse.failed', 'The request is not valid JSON.'],
]);

/** Every error is answered as `{ error }`. Of one that is the server's fault, the client learns nothing. */
export function answerError(
  error: Error & { status?: number; type?: string },
  _request: Request,
  response: Response,
  next: NextFunction,
): void {
  const status = error.status ?? 500;

  if (response.headersSent) {
    next(error);
  } else if (error instanceof HttpError) {
    response.status(status).json({ error: error.message });
  } else if (status < 500) {
    response.status(status).json({ error: BODY_FAULTS.get(error.type) ?? 'The request cannot be met.' });
  } else {
    console.error(error);
    response.status(status).json({ error: 'Something went wrong in the server.' });
  }
}
