/** The key of a block bell under a person's hand. Each beat goes at once, with the time at which it was struck. */

import { signal } from '@preact/signals';
import { MOST_BEATS, silenceAfter } from '../../../shared/bell-rhythm.ts';

export type Stroke = { kind: 'beat'; at: number } | { kind: 'end-code' } | { kind: 'hold-down'; on: boolean };

/** Milliseconds. A key kept down for this long is being held, not tapped. */
const HOLD = 600;
/** A bell that rings sooner than this after a beat cannot be the answer to it. */
const QUICKEST_ANSWER = 400;

export class Tapper {
  /** The times of the code that is being tapped. */
  readonly beats = signal<number[]>([]);
  readonly down = signal(false);

  private holding = false;
  private silence: ReturnType<typeof setTimeout> | undefined;
  private hold: ReturnType<typeof setTimeout> | undefined;

  /** Only the tapper of a token instrument `holds`. */
  constructor(
    private readonly send: (stroke: Stroke) => void,
    private readonly holds: boolean,
  ) {}

  /** `at` is the input event's own time, so that a busy page cannot spoil the rhythm. */
  press(at: number): void {
    const before = this.beats.value;

    this.release();
    if (before.length >= MOST_BEATS || this.quietFor(at) > silenceAfter(before)) this.finish();

    this.beats.value = [...this.beats.value, Math.round(at)];
    this.down.value = true;
    this.send({ kind: 'beat', at: Math.round(at) });

    clearTimeout(this.silence);
    this.silence = setTimeout(() => this.finish(), silenceAfter(this.beats.value));
    if (this.holds) this.hold = setTimeout(() => this.holdDown(), HOLD);
  }

  release(): void {
    clearTimeout(this.hold);
    if (this.holding) this.send({ kind: 'hold-down', on: false });

    this.holding = false;
    this.down.value = false;
  }

  /** Ends the code, if one is being tapped, without waiting for the silence after it. */
  finish(): void {
    clearTimeout(this.silence);
    if (this.beats.value.length === 0) return;

    this.beats.value = [];
    this.send({ kind: 'end-code' });
  }

  /** The far box has begun to ring. Without this, a brisk reply to its answer would run on from the last code. */
  answered(at: number): void {
    if (this.quietFor(at) >= QUICKEST_ANSWER) this.finish();
  }

  private quietFor(at: number): number {
    return at - (this.beats.value.at(-1) ?? at);
  }

  private holdDown(): void {
    this.finish();
    this.holding = true;
    this.send({ kind: 'hold-down', on: true });
  }
}
