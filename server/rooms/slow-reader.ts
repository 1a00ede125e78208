/** Drops a socket that does not take what it is sent. Its player may join again, and is then sent the state afresh. */

import { ClientState, type Client } from '@colyseus/core';
import type { WebSocket } from 'ws';
import { limits } from '../access/limits.ts';

const KILOBYTE = 1024;

/** Until a client answers its handshake, Colyseus keeps all that it is sent in a list of its own. */
export const HANDSHAKE_MS = 20_000;

export class SlowReader {
  private readonly joinedAt = performance.now();

  constructor(private readonly client: Pick<Client, 'ref' | 'state'>) {}

  dropIfBehind(): void {
    const socket = this.client.ref as WebSocket;
    const silent =
      this.client.state === ClientState.JOINING && performance.now() - this.joinedAt > HANDSHAKE_MS;

    // A polite close would wait behind all that is unread.
    if (silent || socket.bufferedAmount > limits['backlog-kb'] * KILOBYTE) socket.terminate();
  }
}
