/**
 * Plays out the beats of one tapper in the rhythm in which they were struck. Each is held back a little from the
 * time that the first one sets, so that one which the network delays is still in time.
 */

import { signal } from '@preact/signals';
import type { SectionEndIndication } from '../../../shared/observed.ts';

export type Rung = Pick<SectionEndIndication, 'codes' | 'beats' | 'byHand' | 'rungAt' | 'understood'>;

/** A code as far as it has been struck. */
export interface Ringing {
  beats: number[];
  /** Empty until its last beat has been struck and it has ended. */
  understood: Rung['understood'];
}

export interface Timing {
  tick: number;
  speed: number;
  /** In a replay even tapped beats go at the speed of the clock. */
  replay: boolean;
}

/** Milliseconds: enough for 200 of jitter on each side of the server, and the wait for its tick. */
const BUFFER = 500;
/** A code first met later than this, in tenths of a second, was rung before we were listening. */
const STALE = 30;

const SILENCE: Ringing = { beats: [], understood: '' };

interface Code extends Ringing {
  count: number;
  /** When its first beat is struck here. */
  start: number;
  scheduled: number;
  struck: number;
}

export class Listener {
  readonly ringing = signal(SILENCE);
  /** How many beats it has ever struck. */
  readonly strokes = signal(0);

  private code: Code | undefined;
  private readonly timers = new Set<ReturnType<typeof setTimeout>>();

  /** `strike` is told ahead of each beat, so that its sound is exact however busy the page. */
  constructor(private readonly strike: (inMs: number, beat: number) => void) {}

  /** Call it whenever the game changes. `quietly` takes note of the beats without striking them. */
  follow(rung: Rung, { tick, speed, replay }: Timing, quietly = false): void {
    const beats = rung.beats === '' ? [] : rung.beats.split(',').map(Number);
    const live = rung.byHand && !replay;
    const pace = live ? 1 : speed;
    const start = performance.now() + (live ? BUFFER : 0);
    let missed = quietly;

    if (this.code?.count !== rung.codes) {
      missed ||= !this.code || tick - rung.rungAt > STALE * Math.max(speed, 1);
      this.code = { ...SILENCE, count: rung.codes, start, scheduled: 0, struck: 0 };
    }

    const code = Object.assign(this.code, { beats, understood: rung.understood });

    if (missed) {
      code.scheduled = code.struck = beats.length;
      code.start = start - (beats.at(-1) ?? 0) / pace;
    }

    while (code.scheduled < beats.length) this.schedule(code, beats[code.scheduled] / pace);
    this.publish();
  }

  /** Stops, and takes whatever it next meets as already rung. */
  forget(): void {
    this.timers.forEach(clearTimeout);
    this.timers.clear();
    this.code = undefined;
    this.ringing.value = SILENCE;
  }

  private schedule(code: Code, offset: number): void {
    const now = performance.now();
    // A beat that is too late even for the buffer puts back the rest, so that they never run together.
    code.start = Math.max(code.start, now - offset);

    const inMs = code.start + offset - now;
    const timer = setTimeout(() => {
      this.timers.delete(timer);
      code.struck++;
      this.strokes.value++;
      this.publish();
    }, inMs);

    this.timers.add(timer);
    this.strike(inMs, code.scheduled++);
  }

  private publish(): void {
    if (!this.code) return;

    const { beats, struck, understood } = this.code;
    const ringing = { beats: beats.slice(0, struck), understood: struck < beats.length ? '' : understood };

    if (JSON.stringify(ringing) !== JSON.stringify(this.ringing.peek())) this.ringing.value = ringing;
  }
}
