/** Holds every request to the permission table, before its body is read or any route sees it. */

import { Router, type NextFunction, type Request, type Response } from 'express';
import type { Access } from '../access/access.ts';
import { MAY_CALL, type RouteRule } from '../access/permissions.ts';
import { isSame } from '../access/signet.ts';
import { FOREIGN } from '../access/sockets.ts';
import type { Services } from './api.ts';
import { HttpError, statusFor } from './http-error.ts';
import { keysOf } from './requests.ts';
import { namesSomething, noSuchScreening, positionOf, type Named } from './standings.ts';

type Check = (rule: RouteRule, request: Request, named: Named) => Promise<void>;

export const nothingHere = () => new HttpError(404, 'There is nothing at this address.');

/** What can be judged by any process of a cluster: the page, the pace, the operator's key and guesses left. */
export function outerGate(services: Services): Router {
  const { access } = services;

  return gate(async ({ key, spends }, request, named) => {
    const address = access.callers.addressOf(request);

    if (request.path.toLowerCase().startsWith('/api/')) {
      if (access.callers.isForeign(request)) throw new HttpError(403, FOREIGN);

      await access.rates.requests.spend(address);
    }
    if (key) await insistOnKey(access, request, address);
    if (spends) await access.rates[spends].spend(address);

    const spent = namesSomething(named) && (await access.guesses.codes.refusal(address));
    if (!spent) return;

    const position = await positionOf(services, named, keysOf(request)).catch(() => undefined);
    if (!position?.known || named.screening !== undefined) throw spent;
  });
}

/** What only the process that has a game or class can judge: how the sender stands to it. */
export function innerGate(services: Services): Router {
  const { access, screenings } = services;

  return gate(async ({ who }, request, named) => {
    if (!namesSomething(named)) return;

    const address = access.callers.addressOf(request);

    try {
      const { standings, known, lacking } = await positionOf(services, named, keysOf(request));

      // Guesses that are sent together all pass the outer gate.
      if (!known) await access.guesses.codes.insistOnOne(address);
      if (!who.some((it) => it === 'anyone' || standings.includes(it))) throw new HttpError(403, lacking);
      if (named.screening !== undefined && !screenings.has(named.screening)) throw noSuchScreening();
    } catch (error) {
      if (statusFor(error as Error) === 404)
        await access.guesses.codes.noteWrong(address, JSON.stringify(named));
      throw error;
    }
  });
}

/** Of what is not in the table, only a GET outside `/api` goes on, to the web client's files. */
function gate(check: Check): Router {
  const router = Router();

  for (const [route, rule] of Object.entries<RouteRule>(MAY_CALL)) {
    const [method, path] = route.split(' ') as ['GET' | 'POST' | 'DELETE', string];

    router[method.toLowerCase() as Lowercase<typeof method>](path, async (request, _response, next) => {
      // No code holds anything else, and PostgreSQL would fail on a NUL.
      if (Object.values(request.params).some((it) => /\p{Cc}/u.test(String(it)))) throw nothingHere();

      await check(rule, request, request.params);
      next('router');
    });
  }

  return router.use((request: Request, _response: Response, next: NextFunction) => {
    if (!['GET', 'HEAD'].includes(request.method) || /^\/api(\/|$)/i.test(request.path)) throw nothingHere();

    next();
  });
}

async function insistOnKey(
  { operatorKey, guesses }: Access,
  request: Request,
  address: string,
): Promise<void> {
  if (operatorKey === undefined) return;

  const shown = /^Bearer +(.+)$/i.exec(request.get('authorization') ?? '')?.[1];
  if (shown === undefined)
    throw new HttpError(401, "On this server, that needs the operator's key.", 'operator-key');

  await guesses.keys.insistOnOne(address);
  if (isSame(shown, operatorKey)) return;

  await guesses.keys.noteWrong(address, shown);
  throw new HttpError(401, "That is not the operator's key.", 'operator-key');
}
