/** The screenings on this server. They are never stored. */

import { matchMaker } from '@colyseus/core';
import { CODE_LENGTH, type Seat } from '../../shared/protocol.ts';
import { limits } from '../access/limits.ts';
import { NoRoom } from './limits.ts';
import { randomCode, reserveIn } from './matchmaking.ts';
import type { Metronome } from './metronome.ts';
import { ScreeningRoom, type ScreeningOptions } from './screening-room.ts';

const ROOM_TYPE = 'screening';
/** Nobody types one, and it must never be the same as a game's. */
const SCREENING_CODE_LENGTH = 2 * CODE_LENGTH;

export class Screenings {
  private readonly rooms = new Map<string, ScreeningRoom>();

  constructor(private readonly metronome: Metronome) {
    matchMaker
      .defineRoomType(ROOM_TYPE, ScreeningRoom)
      .on('create', (room) => this.rooms.set(room.roomId, room))
      .on('dispose', (room) => this.rooms.delete(room.roomId));
  }

  has(code: string): boolean {
    return this.rooms.has(code);
  }

  /** Resolves to its code. */
  async create(recording: string): Promise<string> {
    if (this.rooms.size >= limits.screenings)
      throw new NoRoom('This server has all the screenings it can run. Try later.');

    const code = randomCode(SCREENING_CODE_LENGTH);

    await matchMaker.handleCreateRoom(ROOM_TYPE, {
      code,
      recording,
      metronome: this.metronome,
    } satisfies ScreeningOptions);

    return code;
  }

  /** Undefined if that recording has no such screening. */
  async reserveSeat(
    recording: string,
    code: string,
    request: { name?: string },
  ): Promise<Seat['reservation'] | undefined> {
    const room = this.rooms.get(code);
    if (room?.recording !== recording) return undefined;
    if (room.hasReachedMaxClients()) throw new NoRoom('That screening is full.');

    return reserveIn(room, request);
  }
}
