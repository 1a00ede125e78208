/**
 * A game's spectators. They all see the same, so they share one view, which Colyseus encodes once. A write to a socket
 * costs far more than its bytes do, so in a crowd each is sent several beats' patches together.
 */

import type { Socket } from 'node:net';
import type { Ground } from './ground.ts';
import { Outlook } from './outlook.ts';

/** Each time that a crowd grows by this many, its patches wait for one more beat. */
export const CROWD = 150;
const MOST_BEATS_TOGETHER = 3;

export class Gallery {
  /** There is none while it is empty. */
  outlook: Outlook | undefined;

  private readonly seats = new Set<Socket>();
  private readonly held = new Set<Socket>();
  private beats = 0;

  constructor(private readonly ground: Ground) {}

  get size(): number {
    return this.seats.size;
  }

  seat(socket: Socket): Outlook {
    this.seats.add(socket);

    return (this.outlook ??= new Outlook(this.ground));
  }

  /** False if it had no seat here. */
  unseat(socket: Socket): boolean {
    if (!this.seats.delete(socket)) return false;

    this.letGo(socket);
    if (this.seats.size === 0) {
      this.outlook?.view.dispose();
      this.outlook = undefined;
    }

    return true;
  }

  /** They take turns, so that every beat has as much to write. */
  endBeat(): void {
    const together = Math.min(MOST_BEATS_TOGETHER, Math.ceil(this.seats.size / CROWD));
    if (together <= 1) return this.letAllGo();

    let turn = this.beats++;

    for (const socket of this.seats) {
      if (turn++ % together === 0) this.letGo(socket);
      if (this.held.has(socket)) continue;

      this.held.add(socket);
      socket.cork();
    }
  }

  letAllGo(): void {
    for (const socket of this.held) this.letGo(socket);
  }

  private letGo(socket: Socket): void {
    if (this.held.delete(socket)) socket.uncork();
  }
}
