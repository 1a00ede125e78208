/**
 * The games on this server. Clients never reach Colyseus's matchmaking routes, which would let them create rooms
 * with any options: they come through here. The matchmaker is global, so a process has one of these at a time.
 */

import { randomInt } from 'node:crypto';
import type { Server } from 'node:http';
import { matchMaker } from '@colyseus/core';
import { Encoder } from '@colyseus/schema';
import { WebSocketTransport } from '@colyseus/ws-transport';
import { WebSocket } from 'ws';
import {
  CODE_CHARACTERS,
  CODE_LENGTH,
  type GameCard,
  type Seat,
  type SeatRequest,
} from '../../shared/protocol.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { GameRoom, type RoomSetting } from './game-room.ts';
import { LARGEST_MESSAGE_BYTES, MOST_GAMES } from './limits.ts';
import type { Metronome } from './metronome.ts';

const ROOM_TYPE = 'game';
const SEEDS = 2 ** 31;
/** Generous for the largest record, which is a working with a train, a desk and a sentence on why it stands. */
const BYTES_PER_RECORD = 64;
const BYTES_PER_WORKING = 512;
const SPARE_BYTES = 64 * 1024;

export interface GamesOptions {
  metronome: Metronome;
  /** For every game. Without one, each game has its own. */
  seed?: number;
}

export class Games {
  private readonly codes = new Set<string>();

  private constructor(
    private readonly transport: WebSocketTransport,
    private readonly options: GamesOptions,
  ) {}

  static async start(server: Server, maps: readonly RailwayMap[], options: GamesOptions): Promise<Games> {
    // Colyseus expects the global that Node has from version 22.
    (globalThis as { WebSocket?: unknown }).WebSocket ??= WebSocket;
    // A state that outgrows this buffer reaches clients corrupt.
    Encoder.BUFFER_SIZE = Math.max(Encoder.BUFFER_SIZE, ...maps.map(stateBytes));

    await matchMaker.setup();
    await matchMaker.accept();

    const transport = new WebSocketTransport({ noServer: true, maxPayload: LARGEST_MESSAGE_BYTES });
    const games = new Games(transport.attachToServer(server), options);

    matchMaker.defineRoomType(ROOM_TYPE, GameRoom).on('dispose', (room) => games.codes.delete(room.roomId));

    return games;
  }

  get full(): boolean {
    return this.codes.size >= MOST_GAMES;
  }

  /** Resolves to the new game's code. */
  async create(map: RailwayMap, playNow: boolean): Promise<string> {
    const { metronome, seed = randomInt(SEEDS) } = this.options;
    const setting: RoomSetting = { code: this.unusedCode(), map, seed, playNow, metronome };

    this.codes.add(setting.code);
    try {
      await matchMaker.handleCreateRoom(ROOM_TYPE, setting);
    } catch (error) {
      this.codes.delete(setting.code);
      throw error;
    }

    return setting.code;
  }

  find(code: string): GameRoom | undefined {
    return this.codes.has(code) ? (matchMaker.getLocalRoomById(code) as GameRoom | undefined) : undefined;
  }

  async reserveSeat(room: GameRoom, request: SeatRequest): Promise<Seat> {
    return { railway: room.sitting.map.id, reservation: await matchMaker.joinById(room.roomId, request) };
  }

  /** Those that somebody is in, the newest first. */
  open(): GameCard[] {
    const cards = [...this.codes].flatMap((code) => this.find(code)?.sitting.card(code) ?? []);

    return cards.filter((card) => card.players.length > 0).reverse();
  }

  async close(): Promise<void> {
    await matchMaker.gracefullyShutdown();
    matchMaker.presence.shutdown();
    this.transport.shutdown();
  }

  private unusedCode(): string {
    const character = () => CODE_CHARACTERS[randomInt(CODE_CHARACTERS.length)];
    const code = Array.from({ length: CODE_LENGTH }, character).join('');

    return this.codes.has(code) ? this.unusedCode() : code;
  }
}

function stateBytes({ layout, timetable }: RailwayMap): number {
  const { tracks, segments, signals, points, exits } = layout;
  const records = tracks.length + segments.length + exits.length + 2 * (signals.length + points.length);

  return SPARE_BYTES + records * BYTES_PER_RECORD + timetable.workings.length * BYTES_PER_WORKING;
}
