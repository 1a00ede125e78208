/** Counts the connections and WebSockets that each address has open, and turns away those that may not be. */

import { STATUS_CODES, type IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';
import { networkOf, type Callers } from './callers.ts';
import { limits } from './limits.ts';

export const FOREIGN =
  "That came from another site's page. If it is this server's own, behind a proxy, its operator should set --origin.";

class Tally {
  total = 0;
  private readonly counts = new Map<string, number>();
  private readonly counted = new WeakMap<Socket, string>();

  of(address: string): number {
    return this.counts.get(address) ?? 0;
  }

  /** Until it closes. */
  count(address: string, socket: Socket): void {
    if (socket.destroyed) return;

    this.change(address, 1);
    this.counted.set(socket, address);
    socket.once('close', () => this.strikeOff(socket));
  }

  strikeOff(socket: Socket): void {
    const address = this.counted.get(socket);

    if (address !== undefined) this.change(address, -1);
    this.counted.delete(socket);
  }

  private change(address: string, by: number): void {
    this.total += by;
    this.counts.set(address, this.of(address) + by);
    if (this.of(address) === 0) this.counts.delete(address);
  }
}

export interface NoSocket {
  status: number;
  error: string;
}

export class Sockets {
  private readonly connections = new Tally();
  private readonly webSockets = new Tally();

  constructor(private readonly callers: Callers) {}

  /** A proxy's are everybody's, so they are not counted. */
  connected(socket: Socket): void {
    if (this.callers.isProxy(socket.remoteAddress)) return;

    const address = networkOf(socket.remoteAddress);

    if (this.connections.of(address) >= limits['connections-per-address']) socket.destroy();
    else this.connections.count(address, socket);
  }

  /** It has turned out to be from another process of the cluster. */
  excuse(socket: Socket): void {
    this.connections.strikeOff(socket);
  }

  /** Undefined if there is room for another. A page cannot read why a socket was refused, so a seat asks this too. */
  crowding(address: string): NoSocket | undefined {
    if (this.webSockets.of(address) >= limits['sockets-per-address'])
      return { status: 429, error: 'Your address has as many people connected as this server allows.' };

    return this.webSockets.total >= limits.sockets
      ? { status: 503, error: 'This server has as many people connected as it can take. Try later.' }
      : undefined;
  }

  /** If it may not become a WebSocket, it is answered and closed. */
  admits(upgrade: IncomingMessage): boolean {
    const { socket } = upgrade;
    const address = this.callers.addressOf(upgrade);
    const refusal = this.faultIn(upgrade) ?? this.crowding(address);

    if (refusal) turnAway(socket, refusal);
    else this.webSockets.count(address, socket);

    return !refusal;
  }

  private faultIn(upgrade: IncomingMessage): NoSocket | undefined {
    if (this.callers.isForeign(upgrade)) return { status: 403, error: FOREIGN };

    return /^\/[\w-]+\/[\w-]+\?/.test(upgrade.url ?? '')
      ? undefined
      : { status: 404, error: 'Ask for a seat first, and use its reservation.' };
  }
}

function turnAway(socket: Socket, { status, error }: NoSocket): void {
  const body = JSON.stringify({ error });
  const head = [
    `HTTP/1.1 ${status} ${STATUS_CODES[status]}`,
    'Connection: close',
    'Content-Type: application/json',
    `Content-Length: ${Buffer.byteLength(body)}`,
  ];

  socket.on('error', () => socket.destroy());
  socket.end(`${head.join('\r\n')}\r\n\r\n${body}`, () => socket.destroy());
}
