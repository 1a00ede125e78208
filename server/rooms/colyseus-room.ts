/** Colyseus's room, made to close when it is told to. */

import { Room, type RoomOptions } from '@colyseus/core';

export class ColyseusRoom<Options extends RoomOptions> extends Room<Options> {
  /**
   * As it comes, a room that has clients waits for every reserved seat to expire. Whoever takes one meanwhile is let
   * into a room that has stopped, and keeps it from ever being disposed of.
   */
  override disconnect(closeCode?: number): Promise<unknown> {
    for (const [sessionId, expiry] of Object.entries<NodeJS.Timeout>(this['_reservedSeatTimeouts'])) {
      clearTimeout(expiry);
      delete this['_reservedSeats'][sessionId];
    }

    return super.disconnect(closeCode);
  }
}
