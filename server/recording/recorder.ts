/** Turns a game, as it goes, into bytes that need only be kept in order. It does no I/O. */

import type { RailwayEvent } from '../../shared/events.ts';
import type { GameState } from '../../shared/game-state.ts';
import type { LogEntry } from '../../shared/protocol.ts';
import { joinBytes, preamble, writeBlock, type Block } from '../../shared/recording/blocks.ts';
import { COLLECTIONS } from '../../shared/recording/collections.ts';
import * as format from '../../shared/recording/format.ts';
import { Packer } from '../../shared/recording/packing.ts';
import { seconds } from '../../shared/units.ts';
import { Differences, type Touched } from './differences.ts';

/** A seek unpacks one reel, so these bound its cost. */
const REEL_TICKS = seconds(120);
const REEL_CHARACTERS = 2 * format.MEGABYTE;

/** The share of a reader's limits at which recording stops. */
const FULL = 0.9;
const FULL_NOTICE = 'The recording has reached its greatest size, and stops here.';

const SHAPE: format.Shape = Object.fromEntries(
  COLLECTIONS.map(({ name, fields }) => [
    name,
    Object.fromEntries(fields.map((field) => [field.name, field.initial])),
  ]),
);

interface Reel {
  packer: Packer;
  differences: Differences;
  firstTick: number;
  characters: number;
  /** Whether any of it has been packed. */
  begun: boolean;
}

export class Recorder {
  private reel: Reel | undefined;
  private lines: string[] = [];
  private readonly ready: Uint8Array[] = [];
  private tick = 0;
  private writtenTick = 0;
  private unpacked: number;
  private entries = 0;
  private stopped = false;

  private constructor(private bytes: number) {
    // What was kept is taken to have used the same share of both limits, which in practice overstates this one.
    this.unpacked = bytes * (format.MOST_UNPACKED_BYTES / format.MOST_FILE_BYTES);
  }

  static begin(head: format.Head): Recorder {
    const recorder = new Recorder(0);

    recorder.ready.push(preamble());
    recorder.write(new Packer().pack('head', JSON.stringify(head)));

    return recorder;
  }

  /**
   * Carries on after the chunks that were kept, which come to `bytesKept`. The game may have gone back a little:
   * a reader drops whatever was recorded after the first tick that is captured now.
   */
  static resume(bytesKept: number): Recorder {
    return new Recorder(bytesKept);
  }

  /** Once it is, nothing more is recorded. */
  get full(): boolean {
    return this.stopped;
  }

  /** Takes down the state as clients are about to be sent it. */
  capture(state: GameState, touched?: Touched): void {
    if (this.stopped) return;

    const reel = this.reelFor(state.tick);
    const changes = reel.differences.find(state, touched);

    this.tick = state.tick;
    if (changes.length > 0) this.writeFrame(changes);
    if (this.nearsLimit()) this.stop();
  }

  event(event: RailwayEvent): void {
    this.note({ type: 'event', ...event });
  }

  /** A command, once it has been judged. */
  command(judged: Omit<format.CommandEntry, 'type'>): void {
    this.note({ type: 'command', ...judged });
  }

  /** The log's other entries repeat events, and are passed over. */
  log({ kind, tick, from, text }: LogEntry): void {
    if (kind === 'chat' || kind === 'notice') this.note({ type: 'message', tick, from, text });
  }

  /** All that has been recorded since the last chunk, or undefined if that is nothing. */
  takeChunk(): Uint8Array | undefined {
    this.packLines();

    return this.ready.length > 0 ? joinBytes(this.ready.splice(0)) : undefined;
  }

  private reelFor(tick: number): Reel {
    const { reel } = this;
    if (reel && tick >= this.tick && tick < reel.firstTick + REEL_TICKS && reel.characters < REEL_CHARACTERS)
      return reel;

    this.packLines();
    this.lines.unshift(JSON.stringify(SHAPE));
    this.reel = {
      packer: new Packer(),
      differences: new Differences(),
      firstTick: tick,
      characters: 0,
      begun: false,
    };

    return this.reel;
  }

  private note(entry: format.Entry): void {
    if (this.stopped) return;

    this.entries++;
    this.writeLine(entry);
  }

  private writeFrame(changes: format.Change[]): void {
    this.writeLine([this.tick, ...changes]);
    this.writtenTick = this.tick;
  }

  private writeLine(value: format.Frame | format.Entry): void {
    const line = JSON.stringify(value);

    this.lines.push(line);
    if (this.reel) this.reel.characters += line.length;
  }

  /** Entries that come before the first capture wait for its reel. */
  private packLines(): void {
    const { reel } = this;
    if (!reel) return;

    // An empty frame says that time has passed.
    if (this.tick > this.writtenTick) this.writeFrame([]);
    if (this.lines.length === 0) return;

    this.write(reel.packer.pack(reel.begun ? 'more' : 'reel', `${this.lines.join('\n')}\n`));
    this.lines = [];
    reel.begun = true;
  }

  private write(block: Block): void {
    const bytes = writeBlock(block);

    this.ready.push(bytes);
    this.bytes += bytes.length;
    this.unpacked += block.unpacked;
  }

  private nearsLimit(): boolean {
    return (
      this.bytes > FULL * format.MOST_FILE_BYTES ||
      this.unpacked > FULL * format.MOST_UNPACKED_BYTES ||
      this.entries > FULL * format.MOST_ENTRIES ||
      this.tick > FULL * format.LAST_TICK
    );
  }

  private stop(): void {
    this.note({ type: 'message', tick: this.tick, from: '', text: FULL_NOTICE });
    this.stopped = true;
  }
}
