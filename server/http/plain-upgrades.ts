import { IncomingMessage } from 'node:http';
import type { Socket } from 'node:net';

/**
 * Node gives every request that offers an upgrade to the WebSockets' listener. Some clients offer HTTP/2 that way with
 * ordinary requests, which must be answered as such.
 */
export class RequestOrWebSocket extends IncomingMessage {
  constructor(socket: Socket) {
    super(socket);

    let offered = false;

    Object.defineProperty(this, 'upgrade', {
      get: () => offered && this.headers.upgrade?.toLowerCase() === 'websocket',
      set: (value: boolean) => (offered = value),
    });
  }
}
