/** `POST /api/games/CODE/seats`: finds out who is asking, and puts that to the game's door. */

import type { RequestHandler } from 'express';
import type { Seat } from '../../shared/protocol.ts';
import { STATE_SHAPE } from '../../shared/state-shape.ts';
import { isPassword } from '../access/passwords.ts';
import type { Rebuff } from '../rooms/door.ts';
import type { GameRoom } from '../rooms/game-room.ts';
import { SEAT_REQUEST } from '../rooms/messages.ts';
import { Queue } from '../rooms/queue.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';
import { bodyOf } from './requests.ts';
import { noSuchGame } from './standings.ts';

const STATUS: Record<Rebuff['why'], number> = {
  banned: 403,
  private: 403,
  link: 403,
  password: 401,
  full: 503,
};

/** One that comes back from the store counts against the address that asked for it. */
export async function reachGame(services: Services, typed: string, address: string): Promise<GameRoom> {
  const { games, store, holdings } = services;
  const code = typed.toUpperCase();

  if (!games.find(code)) {
    const isCopy = await store.classes.classOf((await store.saves.recordingOf(code)) ?? '');

    await holdings[isCopy ? 'copies' : 'games'].add(address, () => games.reach(code).then(() => code), code);
  }

  const room = await games.reach(code);
  if (!room) throw noSuchGame(code);

  return room;
}

export function seatRoute(services: Services): RequestHandler<{ code: string }> {
  const { games, classes, access } = services;
  const { callers, signet, sockets, guesses } = access;
  /** One at a time for each game, so that guesses sent together are each counted before the next is tried. */
  const passwordChecks = new WeakMap<GameRoom, Queue>();

  /** Resolves to the hash that it matches, if the game has one. */
  function tryPassword(room: GameRoom, password: string, address: string): Promise<string | undefined> {
    if (!passwordChecks.has(room)) passwordChecks.set(room, new Queue());

    return passwordChecks.get(room)!.run(async () => {
      const hash = room.sitting.door.saved.password;
      if (hash === undefined) return undefined;

      await guesses.passwords.insistOnOne(address);
      if (await isPassword(password, hash)) return hash;

      // No two count as the same, since each has cost the server a hash.
      await guesses.passwords.noteWrong(address);
      throw new HttpError(401, 'That is not the password.', 'password');
    });
  }

  return async (request, response) => {
    const { identity: shown, password, ...wanted } = bodyOf(request, SEAT_REQUEST);
    const address = callers.addressOf(request);
    const crowding = sockets.crowding(address);
    if (crowding) throw new HttpError(crowding.status, crowding.error);

    const room = await reachGame(services, request.params.code, address);
    const identity = signet.identify(shown);
    const knows = password === undefined ? undefined : await tryPassword(room, password, address);
    const ticket = { ...wanted, visitor: signet.visitor(identity, address), knows };

    await classes.checkInstructor(room, wanted.token);

    const { sitting } = room;
    const rebuff = sitting.rebuff(ticket);
    if (rebuff)
      throw new HttpError(
        STATUS[rebuff.why],
        rebuff.text,
        rebuff.why === 'password' ? 'password' : undefined,
      );

    response.status(201).json({
      railway: sitting.map.id,
      identity,
      private: sitting.state.private,
      stateShape: STATE_SHAPE,
      reservation: await games.reserveSeat(room, ticket),
    } satisfies Seat);
  };
}
