/** A recording standing in for a live game, so that the live views play it. */

import type { RailwayEvent } from '../../shared/events.ts';
import type { GameState } from '../../shared/game-state.ts';
import type { Timeline } from '../../shared/protocol.ts';
import { Playhead, countUpTo } from '../../shared/recording/playhead.ts';
import type { Recording } from '../../shared/recording/recording.ts';
import type { Explanation, Refusal } from '../../shared/refusals.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { subscribe } from '../net/listeners.ts';
import { observedState } from '../net/observed-state.ts';
import type { Observed, Replaying, Session } from '../net/session.ts';

export const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16, 32, 64];

const TICK_MS = TICK_SECONDS * 1000;

const NO_COMMANDS: Refusal = {
  kind: 'not-your-post',
  text: 'This is a recording, so nothing can be changed.',
  things: [],
};
const NO_REASONS: Explanation = {
  summary: 'A recording holds what could be seen, and not the reasons inside the interlocking.',
  rows: [],
};

const eventsOf = ({ entries }: Recording): RailwayEvent[] =>
  entries.filter((entry) => entry.type === 'event');

export class ReplaySession implements Session, Replaying {
  readonly isHost = false;
  readonly replay = this;
  /** The speed and the pause are the viewer's, and not those of the game that was recorded. */
  readonly observed = Object.defineProperties<Observed>(
    observedState(() => this.state),
    { speed: { get: () => this.set.speed }, paused: { get: () => this.set.paused } },
  );
  readonly chart;
  seeks = 0;
  /** It has played on to the end and stopped there, rather than been sent there. */
  ranOut = false;

  private playhead: Playhead;
  private events: RailwayEvent[];
  /** The timeline as it was last set, and the real time at which that was. */
  private set: Timeline & { atMs: number };
  private isLed = false;
  private readonly changeListeners = new Set<() => void>();
  private readonly eventListeners = new Set<(event: RailwayEvent) => void>();
  private readonly steerListeners = new Set<() => void>();

  /** It starts paused, at the beginning. */
  constructor(
    public recording: Recording,
    private readonly realMs: () => number = () => performance.now(),
  ) {
    this.chart = recording.chart;
    this.playhead = new Playhead(recording);
    this.events = eventsOf(recording);
    this.set = { tick: recording.firstTick, speed: 1, paused: true, atMs: 0 };
  }

  get state(): GameState {
    return this.playhead.state;
  }

  get timeline(): Timeline {
    return { tick: Math.floor(this.now()), speed: this.set.speed, paused: this.set.paused };
  }

  get atEnd(): boolean {
    return this.state.tick >= this.recording.lastTick;
  }

  /** While someone else drives the timeline, this viewer cannot steer. */
  get led(): boolean {
    return this.isLed;
  }

  setLed(led: boolean): void {
    this.isLed = led;
    this.changed();
  }

  now(): number {
    const { tick, speed, paused, atMs } = this.set;

    return paused
      ? tick
      : Math.min(this.recording.lastTick, tick + ((this.realMs() - atMs) / TICK_MS) * speed);
  }

  /** Brings the state up to the clock, telling of the events on the way. Call it often while playing. */
  advance(): void {
    const [from, to] = [this.state.tick, Math.floor(this.now())];
    if (this.set.paused || (to === from && !this.atEnd)) return;

    this.playhead.seek(to);
    this.ranOut = this.atEnd;
    if (this.ranOut) this.set = { ...this.set, tick: to, paused: true };
    this.changed();

    for (const event of this.events.slice(this.eventsUpTo(from), this.eventsUpTo(to)))
      this.eventListeners.forEach((listener) => listener(event));
  }

  /** This viewer's own seek, pause or change of speed. */
  steer(wanted: Partial<Timeline>): void {
    if (this.led) return;

    this.follow(wanted);
    this.steerListeners.forEach((listener) => listener());
  }

  follow({ tick, speed = this.set.speed, paused = this.set.paused }: Partial<Timeline>): void {
    this.advance();

    const before = this.state.tick;

    if (tick !== undefined) this.playhead.seek(tick);
    if (this.state.tick !== before) this.seeks++;

    const from = tick === undefined && !paused ? this.now() : this.state.tick;

    this.set = { tick: from, speed, paused, atMs: this.realMs() };
    this.ranOut = false;
    this.changed();
  }

  /** Changes to a longer recording of the same game, at the same moment. */
  lengthen(recording: Recording): void {
    const { tick } = this.state;

    this.recording = recording;
    this.events = eventsOf(recording);
    this.playhead = new Playhead(recording);
    this.follow({ tick });
  }

  eventsSoFar(most: number): RailwayEvent[] {
    const count = this.eventsUpTo(this.state.tick);

    return this.events.slice(Math.max(0, count - most), count);
  }

  send(): Promise<Refusal> {
    return Promise.resolve(NO_COMMANDS);
  }

  why(): Promise<Explanation> {
    return Promise.resolve(NO_REASONS);
  }

  onChange(listener: () => void): () => void {
    return subscribe(this.changeListeners, listener);
  }

  onEvent(listener: (event: RailwayEvent) => void): () => void {
    return subscribe(this.eventListeners, listener);
  }

  onSteer(listener: () => void): () => void {
    return subscribe(this.steerListeners, listener);
  }

  private eventsUpTo(tick: number): number {
    return countUpTo(this.events, tick, (event) => event.tick);
  }

  private changed(): void {
    this.changeListeners.forEach((listener) => listener());
  }
}
