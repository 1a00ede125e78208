/** What routes read from a request. */

import type { Request } from 'express';
import type { z } from 'zod';
import { MOST_TOKENS, TOKENS_HEADER } from '../../shared/protocol.ts';
import { complaint } from '../rooms/messages.ts';
import { keyOf } from '../store/keys.ts';
import { HttpError } from './http-error.ts';

/** Insisting on JSON also keeps out forms on other sites, which cannot send it. */
export function bodyOf<Body>(request: Request, shape: z.ZodType<Body>): Body {
  if (!request.is('json')) throw new HttpError(415, 'Send a JSON object, with the type application/json.');

  const parsed = shape.safeParse(request.body);
  if (!parsed.success) throw new HttpError(400, complaint('request', parsed.error));

  return parsed.data;
}

/** The tokens that the sender shows. A page of another site cannot set this header either. */
export function tokensOf(request: Request): string[] {
  const tokens = (request.get(TOKENS_HEADER) ?? '').match(/[^,\s]+/g) ?? [];
  if (tokens.length > MOST_TOKENS) throw new HttpError(400, `Show no more than ${MOST_TOKENS} tokens.`);

  return tokens;
}

export const keysOf = (request: Request): string[] => tokensOf(request).map(keyOf);
