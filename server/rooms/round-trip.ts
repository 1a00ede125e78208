/** Measures a socket's delay from the server's end, with pings whose answers cannot be sent before they are asked. */

import { randomBytes } from 'node:crypto';
import type { WebSocket } from 'ws';

const PING_EVERY_MS = 2000;

/** The slowest of this many is taken, since jitter is as unfair to a driver as delay. */
const SAMPLES = 5;

export class RoundTrip {
  private samples: number[] = [];
  private asked: { payload: Buffer; at: number } | undefined;
  private sincePingMs = PING_EVERY_MS;

  constructor(private readonly socket: WebSocket) {
    socket.on('pong', (payload) => {
      if (!this.asked?.payload.equals(payload)) return;

      this.samples = [...this.samples, performance.now() - this.asked.at].slice(-SAMPLES);
      this.asked = undefined;
    });
  }

  get milliseconds(): number {
    return Math.max(0, ...this.samples);
  }

  letTimePass(elapsedMs: number): void {
    this.sincePingMs += elapsedMs;
    if (this.asked || this.sincePingMs < PING_EVERY_MS || this.socket.readyState !== this.socket.OPEN) return;

    this.sincePingMs = 0;
    this.asked = { payload: randomBytes(8), at: performance.now() };
    this.socket.ping(this.asked.payload);
  }
}
