/**
 * Starts Colyseus. Clients never reach its matchmaking routes, which would let them create rooms with any options.
 * The matchmaker is global, so a process runs one server at a time.
 */

import { randomInt } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import { matchMaker, type IRoomCache, type MatchMakerDriver, type Presence, type Room } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { WebSocket } from 'ws';
import { CODE_CHARACTERS, type Seat } from '../../shared/protocol.ts';
import { limits } from '../access/limits.ts';
import { logColyseus } from '../operations/colyseus-log.ts';
import { CheckedSocket } from './checked-socket.ts';

/** Resolves to a function that closes every room, and stops it. */
export async function startMatchmaking(
  server: Server,
  admits: (upgrade: IncomingMessage) => boolean,
  shared?: { presence: Presence; driver: MatchMakerDriver },
): Promise<() => Promise<void>> {
  // Colyseus expects the global that Node has from version 22.
  (globalThis as { WebSocket?: unknown }).WebSocket ??= WebSocket;

  logColyseus();

  // In a cluster it is the store that says which processes are alive.
  matchMaker.setHealthChecksEnabled(false);
  await matchMaker.setup(shared?.presence, shared?.driver);
  await matchMaker.accept();

  const transport = new WebSocketTransport({
    noServer: true,
    maxPayload: limits['message-bytes'],
    WebSocket: CheckedSocket,
  });

  transport.attachToServer(server, { filter: admits });

  return async () => {
    await matchMaker.gracefullyShutdown();
    matchMaker.presence.shutdown();
    transport.shutdown();
  };
}

/** The room is in this process, so Redis is not asked where it is, and need not be there. */
export function reserveIn({ roomId, roomName }: Room, options: object): Promise<Seat['reservation']> {
  const listing = { roomId, name: roomName, processId: matchMaker.processId };

  return matchMaker.reserveSeatFor(listing as IRoomCache, options);
}

export const randomCode = (length: number): string =>
  Array.from({ length }, () => CODE_CHARACTERS[randomInt(CODE_CHARACTERS.length)]).join('');
