/** Colyseus's room, made to close when it is told to. */

import { Room, type RoomOptions } from '@colyseus/core';

export class ColyseusRoom<Options extends RoomOptions> extends Room<Options> {
  /**
   * As it comes, a room that has clients waits for every reserved seat to expire. Whoever takes one meanwhile is let
   * into a room that has stopped, and keeps it from ever being disposed of.
   */
  override disconnect(closeCode?: number): Promise<unknown> {
    const expiries = this['_reservedSeatTimeouts'] as Record<string, NodeJS.Timeout>;
    const seats = this['_reservedSeats'] as Record<string, unknown>;

    for (const [sessionId, expiry] of Object.entries(expiries)) {
      clearTimeout(expiry);
      delete seats[sessionId];
    }

    return super.disconnect(closeCode);
  }
}
