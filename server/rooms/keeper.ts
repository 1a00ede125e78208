/** Keeps one game's save and recording up with it, and holds on to whatever cannot be written until it can. */

import { joinBytes } from '../../shared/recording/blocks.ts';
import { seconds } from '../../shared/units.ts';
import type { Instalment, Opening } from '../store/instalment.ts';
import type { Members } from '../store/keys.ts';
import type { Chunk } from '../store/recordings.ts';
import type { Ledger, Outcome, Scribe } from '../store/scribe.ts';
import { packSnapshot } from '../store/snapshots.ts';
import type { Ownership } from './ownership.ts';
import { refuse } from './refuse.ts';
import type { Setting } from './settings.ts';
import type { Sitting } from './sitting.ts';

const WRITE_EVERY = seconds(1);
/** The most that anyone is shown beyond what is stored. */
const MOST_AT_RISK = seconds(2);
/** Restoring, or taking over, runs the railway for no longer than this. */
export const SNAPSHOT_EVERY = seconds(5 * 60);
/** Among this many players there is a command in nearly every tick, so their answers wait to share a write. */
export const THRONG = 25;
const THRONG_WRITES_MS = 400;
export const RETRY_MS = 2000;

export const UNCONFIRMED = refuse(
  'no-connection',
  'The game has been closed here, so that may not have been done.',
);
export const STALLED = refuse('not-saved', 'The server cannot reach its database, so that was not done.');

const NONE_YET = -Infinity;

type Waiter = (outcome: Outcome) => void;

export class Keeper implements Ledger {
  /** Of the last write. */
  outcome: Outcome = 'written';

  private readonly stored: { revision: number; fileBytes: number; snapshotTick: number; tick: number };
  /** Its mark. */
  private storedCompany = '';
  private readonly storedMembers: Members;
  private readonly chunks: Uint8Array[] = [];
  private snapshotWanted = false;
  private sinceTriedMs = 0;
  private waiters: Waiter[] = [];
  private inHand: { instalment: Instalment; company: string; chunks: number; waiters: Waiter[] } | undefined;

  /** `onChange` is told of a different outcome before anyone who is waiting for it. */
  constructor(
    private readonly sitting: Sitting,
    setting: Setting,
    private readonly scribe: Scribe,
    private readonly onChange: () => void,
    private readonly ownership?: Ownership,
  ) {
    const stored = setting.stored ?? { revision: 0, fileBytes: 0, snapshotTick: NONE_YET };

    this.stored = { ...stored, tick: sitting.running.tick };
    this.storedMembers = new Map(setting.members);
    scribe.enrol(this);
  }

  get code(): string {
    return this.sitting.code;
  }

  get ripe(): boolean {
    return this.outcome === 'written' && this.ticksAhead >= WRITE_EVERY / 2;
  }

  /** The game has run so far past its save that it should be written before it is shown. */
  get lagging(): boolean {
    return this.outcome === 'written' && this.ticksAhead > MOST_AT_RISK;
  }

  /** In a shared store, another process may resume the game from what is written. So it must not run on unwritten. */
  get shared(): boolean {
    return this.ownership !== undefined;
  }

  get stalled(): boolean {
    return this.shared && (this.outcome !== 'written' || !this.ownership?.inTouch);
  }

  private get ticksAhead(): number {
    return this.sitting.running.tick - this.stored.tick;
  }

  /** Call it after every beat. */
  keepUp(elapsedMs: number): void {
    this.sinceTriedMs += elapsedMs;

    const isAwaited = this.waiters.length > 0 && this.sinceTriedMs >= THRONG_WRITES_MS;
    const isDue =
      this.outcome === 'failed' ? this.sinceTriedMs >= RETRY_MS : isAwaited || this.ticksAhead >= WRITE_EVERY;

    if (isDue) void this.write();
  }

  /** Resolves once all that has happened so far is stored, or at once while everyone is shown that it cannot be. */
  secure(): Promise<Outcome> {
    return this.outcome === 'written' ? this.write() : Promise.resolve(this.outcome);
  }

  /** Whether what has been done so far may be acknowledged. In a shared store, it waits for as long as that is away. */
  async confirm(inThrong = false): Promise<boolean> {
    let outcome = await (inThrong && this.outcome === 'written' ? this.nextWrite() : this.secure());

    while (this.shared && outcome === 'failed')
      outcome = this.outcome === 'failed' ? await this.nextWrite() : await this.write();

    return outcome !== 'ousted';
  }

  /** With a snapshot, so that a later version of the railway need not run any turn again. */
  saveWhole(): Promise<Outcome> {
    this.snapshotWanted = true;

    return this.write();
  }

  /** The end of the recording, which the store does not have yet. */
  unwritten(): Chunk {
    const chunk = this.sitting.recorder.takeChunk();

    if (chunk) this.chunks.push(chunk);

    return { position: this.stored.fileBytes, data: joinBytes(this.chunks) };
  }

  /** Nothing more is written. */
  stop(): void {
    this.outcome = 'ousted';
    this.scribe.dismiss(this);
    for (const waiter of this.waiters.splice(0)) waiter(this.outcome);
  }

  draft(): Instalment {
    const { sitting, stored } = this;
    const { tick, turns } = sitting.running;
    const company = sitting.companyMark();
    const members = [...sitting.roster.members].filter(
      ([key, { owner }]) => this.storedMembers.get(key)?.owner !== owner,
    );
    const instalment: Instalment = {
      recording: sitting.recording,
      revision: stored.revision,
      opening: stored.revision === 0 ? this.opening() : undefined,
      tick,
      time: sitting.timeAt(tick),
      finished: sitting.game.finished,
      company: company === this.storedCompany ? undefined : sitting.company(),
      members: new Map(members),
      expelled: [...this.storedMembers.keys()].filter((key) => !sitting.roster.members.has(key)),
      turns: [...turns],
      snapshot: this.needsSnapshot() ? packSnapshot(sitting.game) : undefined,
      chunk: this.unwritten(),
    };

    this.inHand = { instalment, company, chunks: this.chunks.length, waiters: this.waiters.splice(0) };

    return instalment;
  }

  settle(outcome: Outcome): void {
    const { inHand } = this;

    this.inHand = undefined;
    if (inHand && outcome === 'written') this.strikeOff(inHand.instalment, inHand.company, inHand.chunks);
    if (this.outcome !== 'ousted' && this.outcome !== outcome) {
      this.outcome = outcome;
      this.onChange();
    }
    for (const waiter of inHand?.waiters ?? this.waiters.splice(0)) waiter(outcome);
    if (this.outcome === 'written' && this.waiters.length > 0) this.scribe.write(this);
  }

  private write(): Promise<Outcome> {
    if (this.outcome === 'ousted') return Promise.resolve(this.outcome);

    this.sinceTriedMs = 0;
    this.scribe.write(this);

    return this.nextWrite();
  }

  private nextWrite(): Promise<Outcome> {
    return new Promise((resolve) => this.waiters.push(resolve));
  }

  private opening(): Opening {
    const { code, map } = this.sitting;

    return {
      code,
      railwayName: map.layout.name,
      startTime: this.sitting.timeAt(this.stored.tick),
      map: map.source,
    };
  }

  private needsSnapshot(): boolean {
    const { tick, torn, mendedAt } = this.sitting.running;
    const { snapshotTick } = this.stored;
    if (torn || tick === snapshotTick) return false;

    return this.snapshotWanted || mendedAt > snapshotTick || tick - snapshotTick >= SNAPSHOT_EVERY;
  }

  private strikeOff(
    { tick, turns, members, expelled, snapshot, chunk }: Instalment,
    company: string,
    chunks: number,
  ): void {
    const { stored } = this;

    stored.revision++;
    stored.tick = tick;
    stored.fileBytes += chunk.data.length;
    if (snapshot) stored.snapshotTick = tick;

    this.storedCompany = company;
    this.snapshotWanted &&= !snapshot && tick !== stored.snapshotTick;
    this.chunks.splice(0, chunks);
    this.sitting.running.turns.splice(0, turns.length);
    for (const [key, member] of members) this.storedMembers.set(key, member);
    for (const key of expelled) this.storedMembers.delete(key);
  }
}
