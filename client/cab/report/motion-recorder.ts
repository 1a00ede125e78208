/**
 * Records how a train moved. Readings come further apart in a faster game, so every measure is taken along
 * the line between one and the next, in game time.
 */

import { mph } from '../../../shared/units.ts';
import type { Run, TracePoint } from './run.ts';

export interface Reading extends TracePoint {
  time: number;
}

/** A speedometer cannot be read more finely. */
const TOLERANCE = mph(1);
/** The trace takes a new point after this many metres, or this change of speed. */
const TRACE_STEP = { distance: 25, speed: 0.5 };
/** Seconds over which acceleration is felt: longer than the time between readings at the top game speed. */
const FELT_OVER = 2;
/** A jolt is this change of acceleration, within two of those spells. */
const JOLT = 0.65;

export class MotionRecorder {
  private last: Reading;
  private felt: { time: number; speed: number; accelerations: number[]; jolting: boolean };

  constructor(
    private readonly run: Run,
    first: Reading,
  ) {
    this.last = first;
    this.felt = { time: first.time, speed: first.speed, accelerations: [], jolting: false };
    this.trace(first);
  }

  add(reading: Reading): void {
    if (reading.time <= this.last.time) return;

    this.timeSpeeding(this.last, reading);
    this.feel(this.last, reading);
    this.trace(reading);
    this.last = reading;
  }

  /** The last point always follows the train, and is left behind once it is far enough from the one before. */
  private trace({ distance, speed, limit }: Reading): void {
    const { trace } = this.run;
    const [before, last] = [trace.at(-2), trace.at(-1)];
    const tooNear =
      before &&
      last &&
      last.limit === before.limit &&
      last.limit === limit &&
      (last.speed === 0) === (before.speed === 0) &&
      last.distance - before.distance < TRACE_STEP.distance &&
      Math.abs(last.speed - before.speed) < TRACE_STEP.speed;

    if (tooNear) trace.pop();
    trace.push({ distance, speed, limit });
  }

  private timeSpeeding(from: Reading, to: Reading): void {
    // Where the limit changed between them, the driver has the benefit of the doubt.
    const allowed = Math.max(from.limit, to.limit) + TOLERANCE;
    const most = Math.max(from.speed, to.speed) - allowed;
    const least = Math.min(from.speed, to.speed) - allowed;
    if (most <= 0) return;

    this.run.speedingTime += (to.time - from.time) * (least >= 0 ? 1 : most / (most - least));
    this.run.worstExcess = Math.max(this.run.worstExcess, most + TOLERANCE);
  }

  private feel(from: Reading, to: Reading): void {
    for (let time = this.felt.time + FELT_OVER; time <= to.time; time += FELT_OVER) {
      const speed = from.speed + ((to.speed - from.speed) * (time - from.time)) / (to.time - from.time);
      const acceleration = (speed - this.felt.speed) / FELT_OVER;
      const jolting = this.felt.accelerations.some((earlier) => Math.abs(acceleration - earlier) > JOLT);

      if (jolting && !this.felt.jolting) this.run.jolts++;
      this.run.hardestBraking = Math.max(this.run.hardestBraking, -acceleration);
      this.felt = {
        time,
        speed,
        accelerations: [...this.felt.accelerations.slice(-1), acceleration],
        jolting,
      };
    }
  }
}
