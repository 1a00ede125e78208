/** What each process tells the others of its rooms, through Colyseus's driver. It may be a second out of date. */

import { matchMaker, type IRoomCache, type Room } from '@colyseus/core';
import type { GameCard } from '../../shared/protocol.ts';
import { GameRoom } from '../rooms/game-room.ts';
import type { Roll } from './roll.ts';

export interface Listing {
  recording: string;
  /** Somebody is in it. */
  occupied: boolean;
  /** Unless it is not for the lobby. */
  card?: GameCard;
}

export class Listings {
  private readonly cleared = new Set<string>();

  constructor(private readonly roll: Roll) {}

  /** A room that is closing may have been listed by its next owner already. */
  publish(room: Room): void {
    if (!(room instanceof GameRoom)) return void room.setMetadata({});
    if (room.closing) return;

    const { sitting, empty } = room;
    const card = sitting.state.private ? undefined : sitting.card();

    void room.setMetadata({
      recording: sitting.recording,
      occupied: !empty,
      card: card?.players.length ? card : undefined,
    } satisfies Listing);
  }

  /** The games of the other living processes, the newest first. There are none while Redis is away. */
  async games(): Promise<(Listing & { code: string })[]> {
    const rooms: IRoomCache<Listing | undefined>[] = await matchMaker.query().catch(() => []);

    return rooms
      .filter(
        ({ processId, roomId }) =>
          !matchMaker.getLocalRoomById(roomId) &&
          this.roll.others.some(({ id, alive }) => id === processId && alive),
      )
      .sort((one, other) => Number(other.createdAt) - Number(one.createdAt))
      .flatMap(({ roomId, metadata }) => (metadata?.recording ? { ...metadata, code: roomId } : []));
  }

  /** The ID of the process that has this room. It rejects while Redis is away. */
  async processOf(roomId: string): Promise<string | undefined> {
    return (await matchMaker.findRoomsByIds([roomId])).get(roomId)?.processId;
  }

  /** A process that dies cannot remove its own. */
  clearTheDead(): void {
    for (const { id, alive } of this.roll.others) {
      if (alive) this.cleared.delete(id);
      if (alive || this.cleared.has(id)) continue;

      this.cleared.add(id);
      void matchMaker.driver.cleanup?.(id);
      void matchMaker.stats.excludeProcess(id);
    }
  }
}
