/** A client that takes its seat and decodes nothing that it is sent, so that one process can be hundreds. */

import { Protocol } from '@colyseus/core';
import { WebSocket } from 'ws';
import type { Seat } from '../../shared/protocol.ts';

export class Onlooker {
  private readonly socket: WebSocket;
  private pinging: NodeJS.Timeout | undefined;

  private constructor(url: string, { processId, roomId, sessionId }: Seat['reservation']) {
    this.socket = new WebSocket(`${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`);
    this.socket.once('close', () => clearInterval(this.pinging));
  }

  /** Resolves once the whole state has come. */
  static join(url: string, reservation: Seat['reservation'], pingEveryMs?: number): Promise<Onlooker> {
    const onlooker = new Onlooker(url, reservation);
    const { socket } = onlooker;

    return new Promise((resolve, reject) => {
      socket
        .on('error', reject)
        .on('close', (code) => reject(new Error(`A socket was closed, with ${code}.`)));
      socket.on('message', ([code]: Buffer) => {
        if (code === Protocol.JOIN_ROOM) onlooker.send(code);
        if (code !== Protocol.ROOM_STATE) return;

        socket.removeAllListeners('message');
        if (pingEveryMs) onlooker.pinging = setInterval(() => onlooker.send(Protocol.PING), pingEveryMs);
        resolve(onlooker);
      });
    });
  }

  /** A socket that has been dropped would flatter every figure. */
  checkConnected(): void {
    if (this.socket.readyState !== WebSocket.OPEN) throw new Error('A spectator has lost their connection.');
  }

  leave(): void {
    this.send(Protocol.LEAVE_ROOM);
  }

  private send(code: number): void {
    this.socket.send(Uint8Array.of(code));
  }
}
