/** Marks each copy that ends, and keeps the store up with how the others stand. */

import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Result } from '../../shared/exercise.ts';
import { Marking } from '../game/marking.ts';
import { log } from '../operations/log.ts';
import type { GameRoom } from '../rooms/game-room.ts';
import type { Games } from '../rooms/games.ts';
import type { Metronome } from '../rooms/metronome.ts';
import { Queue } from '../rooms/queue.ts';
import type { ClassRecords } from '../store/classes.ts';
import { standingOf } from './standing.ts';
import { warmedUp } from './warming-up.ts';

const WRITE_EVERY_MS = 5000;
/** The robots' run is made in slices, between which the games keep time. */
const TICKS_AT_ONCE = 200;

export class Registrar {
  private readonly marking = new Queue();
  private readonly inHand = new WeakMap<GameRoom, Promise<void>>();
  /** By room, the standing that the store has, in JSON. */
  private readonly written = new WeakMap<GameRoom, string>();
  private readonly stopBeating: () => void;
  private sinceWrittenMs = 0;

  constructor(
    private readonly games: Games,
    private readonly records: ClassRecords,
    metronome: Metronome,
  ) {
    this.stopBeating = metronome.onBeat((elapsedMs) => this.beat(elapsedMs));
  }

  /** Resolves once its result is stored, or at once if it has not ended. It never rejects. */
  settle(room: GameRoom): Promise<void> {
    if (room.sitting.invigilator?.phase !== 'ended') return Promise.resolve();

    if (!this.inHand.has(room)) {
      const marked = this.marking
        .run(() => this.mark(room))
        .catch(async (err: unknown) => {
          log.error({ game: room.roomId, err }, 'A copy could not be marked');
          await setTimeout(WRITE_EVERY_MS, undefined, { ref: false });
          this.inHand.delete(room);
        });

      this.inHand.set(room, marked);
    }

    return this.inHand.get(room)!;
  }

  async close(): Promise<void> {
    this.stopBeating();
    await this.writeStandings();
  }

  private beat(elapsedMs: number): void {
    for (const room of this.games.copies()) void this.settle(room);

    this.sinceWrittenMs += elapsedMs;
    if (this.sinceWrittenMs < WRITE_EVERY_MS) return;

    this.sinceWrittenMs = 0;
    void this.writeStandings();
  }

  private async mark(room: GameRoom): Promise<void> {
    if (room.closing) return;

    const { sitting } = room;
    const invigilator = sitting.invigilator!;
    const stored = await this.records.resultOf(sitting.recording);
    const result = stored ?? (await this.resultOf(room));

    // A result must not be stored before the moment that it is of.
    if (!stored && (await room.keeper.secure()) === 'failed') throw new Error('its game is not being saved');
    if (!result || room.closing) return;
    if (!stored) await this.records.setResult(invigilator.copy.class, standingOf(sitting, result), result);

    invigilator.result = result;
    room.publish();
  }

  /** Undefined if it closes first. */
  private async resultOf(room: GameRoom): Promise<Result | undefined> {
    const { game } = room.sitting;

    await warmedUp(game.map, game.director!.state.seed);

    const marking = new Marking(game);
    let result: Result | undefined;

    while (!room.closing && !(result = marking.advance(TICKS_AT_ONCE))) await setImmediate();

    return result;
  }

  private async writeStandings(): Promise<void> {
    // Marking writes the last standing of one that has ended.
    const changed = this.games
      .copies()
      .filter((room) => !room.closing && room.sitting.invigilator!.phase !== 'ended')
      .map((room) => ({ room, standing: standingOf(room.sitting) }))
      .filter(({ room, standing }) => this.written.get(room) !== JSON.stringify(standing));
    if (changed.length === 0) return;

    try {
      await this.records.setStandings(changed.map(({ standing }) => standing));
      for (const { room, standing } of changed) this.written.set(room, JSON.stringify(standing));
    } catch {
      // The scribe tells of a store that cannot be written, and these are tried again.
    }
  }
}
