/**
 * The server's tick, as it is now rather than when last reported. Every client aims at that same moment, whatever
 * its own delay, so lamps flash in step. It corrects itself by running a little fast or slow, never backwards.
 */

import { TICK_SECONDS } from '../../shared/units.ts';

const BEAT_MS = TICK_SECONDS * 1000;
/** Without a report it stops after this long, so that trains do not run on into what may never happen. */
const MOST_UNREPORTED_MS = 4 * BEAT_MS;
/** Further behind than this, it jumps. */
const MOST_BEHIND_MS = 4 * BEAT_MS;
/** It sets a pace that would make up an error in this time. */
const SETTLING_MS = 1000;

export interface ClockReport {
  tick: number;
  speed: number;
  paused: boolean;
}

export class GameClock {
  private reported: ClockReport | undefined;
  private from = { tick: 0, atMs: 0 };
  private ticksPerMs = 0;
  private limit = 0;

  /** `delayMs` is how long the report took to arrive. */
  report({ tick, speed, paused }: ClockReport, atMs: number, delayMs: number): void {
    const last = this.reported;
    if (last?.tick === tick && last.speed === speed && last.paused === paused) return;

    const pace = paused ? 0 : speed / BEAT_MS;
    const target = tick + delayMs * pace;
    const shown = this.now(atMs);
    const jumps = !last || paused || tick < last.tick || target - shown > MOST_BEHIND_MS * pace;

    this.reported = { tick, speed, paused };
    this.from = { tick: jumps ? target : shown, atMs };
    this.ticksPerMs = Math.max(0, pace + (target - this.from.tick) / SETTLING_MS);
    this.limit = Math.max(this.from.tick, target + MOST_UNREPORTED_MS * pace);
  }

  now(atMs: number): number {
    return Math.min(this.limit, this.from.tick + (atMs - this.from.atMs) * this.ticksPerMs);
  }
}
