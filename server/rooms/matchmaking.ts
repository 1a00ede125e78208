/**
 * Starts Colyseus. Clients never reach its matchmaking routes, which would let them create rooms with any options.
 * The matchmaker is global, so a process runs one server at a time.
 */

import { randomInt } from 'node:crypto';
import type { Server } from 'node:http';
import { matchMaker } from '@colyseus/core';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { WebSocket } from 'ws';
import { CODE_CHARACTERS } from '../../shared/protocol.ts';
import { LARGEST_MESSAGE_BYTES } from './limits.ts';

/** Resolves to a function that closes every room, and stops it. */
export async function startMatchmaking(server: Server): Promise<() => Promise<void>> {
  // Colyseus expects the global that Node has from version 22.
  (globalThis as { WebSocket?: unknown }).WebSocket ??= WebSocket;

  await matchMaker.setup();
  await matchMaker.accept();

  const transport = new WebSocketTransport({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });

  transport.attachToServer(server);

  return async () => {
    await matchMaker.gracefullyShutdown();
    matchMaker.presence.shutdown();
    transport.shutdown();
  };
}

export const randomCode = (length: number): string =>
  Array.from({ length }, () => CODE_CHARACTERS[randomInt(CODE_CHARACTERS.length)]).join('');
