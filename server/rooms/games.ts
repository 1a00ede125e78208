/** The games on this server: those in memory, and those in the store, which come back when they are asked for. */

import { randomInt } from 'node:crypto';
import { setImmediate } from 'node:timers/promises';
import { CloseCode, matchMaker } from '@colyseus/core';
import { Encoder } from '@colyseus/schema';
import { DELAY_CAUSES } from '../../shared/control.ts';
import { CLOSED_AS_REWOUND, CODE_LENGTH, type GameCard, type Seat } from '../../shared/protocol.ts';
import { limits } from '../access/limits.ts';
import type { Game } from '../game/game.ts';
import { runUpTo } from '../game/late-start.ts';
import { mapFrom, type SourcedMap } from '../library/load-map.ts';
import { log } from '../operations/log.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Lease } from '../store/leases.ts';
import type { Save } from '../store/saves.ts';
import type { Store } from '../store/store.ts';
import type { Ticket } from './door.ts';
import { GameRoom, type RoomOptions } from './game-room.ts';
import { MOST_WARMING_UP, NoRoom } from './limits.ts';
import { randomCode, reserveIn } from './matchmaking.ts';
import type { Metronome } from './metronome.ts';
import { leasesOf, type Ownership } from './ownership.ts';
import { Queue } from './queue.ts';
import { newGame, resumedGame, takenOverGame, type Setting } from './settings.ts';

const ROOM_TYPE = 'game';
export const SEEDS = 2 ** 31;
/** Generous for the largest record, which is a working with a train, a desk and a sentence on why it stands. */
const BYTES_PER_RECORD = 64;
const BYTES_PER_WORKING = 512;
/** For its train register, alarms and advice. */
const BYTES_PER_BOX = 8 * 1024;
const SPARE_BYTES = 64 * 1024;
/** A game that was cut off longer ago than this comes back paused, since its players will have looked away. */
const GOES_ON_WITHIN_MS = 2 * 60_000;
const STOPPING = 'The server is stopping. Try again soon.';

export interface GamesOptions {
  maps: readonly SourcedMap[];
  store: Store;
  metronome: Metronome;
  /** If the store is shared. */
  ownership?: Ownership;
  /** For every game. Without one, each game has its own. */
  seed?: number;
}

export class Games {
  private readonly rooms = new Map<string, GameRoom>();
  /** Games come into memory one at a time, so that none comes twice and the limit holds. */
  private readonly queue = new Queue();
  private readonly warmUps = new Queue();
  private warmingUp = 0;
  /** The recording of the game that is on its way back from the store. */
  private resuming: string | undefined;
  private stopping = false;

  constructor(private readonly options: GamesOptions) {
    const releases = new WeakMap<GameRoom, (() => void) | undefined>();

    matchMaker
      .defineRoomType(ROOM_TYPE, GameRoom)
      .on('create', (room) => {
        this.rooms.set(room.roomId, room);
        releases.set(room, options.ownership?.adopt(room));
        log.info(this.logged(room), 'A game has been opened');
      })
      .on('dispose', (room) => {
        this.rooms.delete(room.roomId);
        releases.get(room)?.();
        log.info(this.logged(room), 'A game has been closed');
      });
  }

  /** Resolves to the new game's code. `from` is a time within the timetable. */
  async create(railway: SourcedMap, playNow: boolean, from = railway.timetable.start): Promise<string> {
    const { seed = randomInt(SEEDS) } = this.options;
    if (from === railway.timetable.start) return this.begin(() => newGame(railway, seed, playNow));

    const map = mapFrom(railway, from);
    const game = await this.warmUp(runUpTo(map, seed, from));

    return this.begin(() => newGame(map, game, playNow));
  }

  /** Resolves to the new game's code, or to undefined if that recording has no save here. */
  async takeOver(recording: string, tick: number): Promise<string | undefined> {
    const { store, maps } = this.options;

    await this.recordedAs(recording)?.keeper.secure();

    const save = await store.saves.load(recording, tick);

    return save && this.begin(() => takenOverGame(save, maps));
  }

  /** Closes a game so that its save can be wound back. Whoever asks for it meanwhile waits, and has it as it then is. */
  windBack(room: GameRoom, alterSave: () => Promise<void>): Promise<void> {
    return this.inTurn(async () => {
      await room.close(CLOSED_AS_REWOUND);
      await this.options.store.scribe.finish();
      await alterSave();
    });
  }

  inMemory(): GameRoom[] {
    return [...this.rooms.values()];
  }

  /** The copies of exercises that are in memory. */
  copies(): GameRoom[] {
    return this.inMemory().filter((room) => room.sitting.invigilator);
  }

  /** Only if it is in memory. */
  find(code: string): GameRoom | undefined {
    return this.rooms.get(code);
  }

  recordedAs(recording: string): GameRoom | undefined {
    return this.inMemory().find((room) => room.sitting.recording === recording);
  }

  /** The game with this code, brought back from the store if need be. */
  reach(code: string): Promise<GameRoom | undefined> {
    const { store, maps } = this.options;
    const room = this.find(code);
    if (room && !room.closing && !this.stopping) return Promise.resolve(room);

    return this.inTurn(async () => {
      await this.find(code)?.closing;
      if (this.rooms.has(code)) return this.find(code);

      const recording = await store.saves.recordingOf(code);
      if (recording === undefined) return undefined;

      this.resuming = recording;

      // The lease comes first, so that no former owner can add to the save once it has been read.
      return this.whileOwning(leasesOf(code), async () => {
        const save = await store.saves.load(recording);
        if (!save) return undefined;

        const setUp = async () => ({ ...(await resumedGame(save, maps)), paused: !this.goesOn(save) });

        return this.openRoom(code, setUp, save.company.copy !== undefined);
      }).finally(() => (this.resuming = undefined));
    });
  }

  async reserveSeat(room: GameRoom, ticket: Ticket): Promise<Seat['reservation']> {
    if (room.closing) throw new NoRoom('That game was being put away. Try again.');

    room.expectGuest();

    return reserveIn(room, ticket);
  }

  /** Those that somebody is playing and anybody may join, the newest first. */
  open(): GameCard[] {
    const cards = this.inMemory().flatMap(({ sitting }) => (sitting.state.private ? [] : sitting.card()));

    return cards.filter((card) => card.players.length > 0).reverse();
  }

  /** Keeps the store within its quota, with room for `coming` more bytes. False if games in play are in the way. */
  makeRoom(coming = 0): Promise<boolean> {
    const inPlay = () =>
      this.inMemory()
        .map((room) => room.sitting.recording)
        .concat(this.resuming ?? []);

    return this.options.store.quota.sweep(inPlay, coming);
  }

  /** Saves and closes every game. Resolves to the codes of any that could not be saved. */
  async close(): Promise<string[]> {
    this.stopping = true;
    await this.queue.drain();

    const unsaved = await Promise.all(
      this.inMemory().map(async (room) => {
        const saved = await room.saveToGoOn();

        await room.close(CloseCode.SERVER_SHUTDOWN);

        return saved ? [] : [room.roomId];
      }),
    );

    return unsaved.flat();
  }

  /** Resolves to the new game's code. */
  begin(setUp: () => Setting | Promise<Setting>, isCopy = false): Promise<string> {
    return this.inTurn(async () => {
      // A store that cannot be written does not stop a game: its players are shown that it is not being saved.
      if (!(await this.makeRoom().catch(() => true)))
        throw new NoRoom("The games in play have filled this server's disk quota. Join one, or try later.");

      return (await this.openRoom(await this.unusedCode(), setUp, isCopy)).roomId;
    });
  }

  /** In slices, and apart from the queue, so that other games go on and can be joined meanwhile. */
  private async warmUp(slices: Generator<void, Game>): Promise<Game> {
    if (this.warmingUp >= MOST_WARMING_UP)
      throw new NoRoom('This server is busy setting up other games. Try again in a minute.');

    this.warmingUp++;

    try {
      return await this.warmUps.run(async () => {
        for (; !this.stopping; await setImmediate()) {
          const slice = slices.next();
          if (slice.done) return slice.value;
        }

        throw new NoRoom(STOPPING);
      });
    } finally {
      this.warmingUp--;
    }
  }

  private async openRoom(
    code: string,
    setUp: () => Setting | Promise<Setting>,
    isCopy: boolean,
  ): Promise<GameRoom> {
    const copies = this.copies().length;

    if (isCopy ? copies >= limits.copies : this.rooms.size - copies >= limits.games)
      throw new NoRoom('This server has all the games it can run. Join one, or try later.');

    const { metronome, store, ownership } = this.options;
    const options: RoomOptions = { code, setting: await setUp(), metronome, scribe: store.scribe, ownership };

    // A state that outgrows this buffer reaches clients corrupt.
    Encoder.BUFFER_SIZE = Math.max(Encoder.BUFFER_SIZE, stateBytes(options.setting.map));
    await this.whileOwning(leasesOf(code, options.setting.company.copy), () =>
      matchMaker.handleCreateRoom(ROOM_TYPE, options),
    );

    const room = this.find(code)!;

    await room.keeper.secure();

    return room;
  }

  private logged({ roomId, sitting }: GameRoom): object {
    return { game: roomId, railway: sitting.map.id, tick: sitting.running.tick, games: this.rooms.size };
  }

  private whileOwning<Result>(leases: Lease[], work: () => Promise<Result>): Promise<Result> {
    return this.options.ownership?.whileOwning(leases, work) ?? work();
  }

  /** In a cluster, a game whose process has just stopped or died goes on as it was. */
  private goesOn({ company, savedAt }: Save): boolean {
    const justNow = Date.now() - savedAt < GOES_ON_WITHIN_MS;

    return Boolean(this.options.ownership?.handsOver && company.running && justNow);
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    if (this.stopping) return Promise.reject(new NoRoom(STOPPING));

    return this.queue.run(work);
  }

  private async unusedCode(): Promise<string> {
    const code = randomCode(CODE_LENGTH);
    const used = this.rooms.has(code) || (await this.options.store.saves.recordingOf(code)) !== undefined;

    return used ? this.unusedCode() : code;
  }
}

export function stateBytes({ layout, tables, timetable }: RailwayMap): number {
  const { tracks, segments, signals, points, exits } = layout;
  // A signal has an indication and a sight, and may be blamed for delay; a place may be, for each cause.
  const places = DELAY_CAUSES.length * (layout.stations.length + layout.edges.length);
  const equipment = tracks.length + segments.length + exits.length + tables.levers.length;
  const records = equipment + 3 * signals.length + 2 * points.length + places;
  const large = timetable.workings.length + tables.sectionEnds.length;

  return (
    SPARE_BYTES + records * BYTES_PER_RECORD + large * BYTES_PER_WORKING + layout.boxes.length * BYTES_PER_BOX
  );
}
