/** Writes up one run, from the server's reports and events. It takes no notice of real time or of the picture. */

import type { RailwayEvent } from '../../../shared/events.ts';
import type { TrainSight } from '../../../shared/observed.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';
import type { Session } from '../../net/session.ts';
import { CallRecorder } from './call-recorder.ts';
import { MotionRecorder, type Reading } from './motion-recorder.ts';
import { lengthRun, type Run } from './run.ts';

export class RunRecorder {
  readonly run: Run;
  private readonly motion: MotionRecorder;
  private readonly calls: CallRecorder;
  private last: { odometer: number; stock: number; speed: number };

  constructor(
    private readonly session: Session,
    private readonly train: string,
    sight: TrainSight,
    limit: number,
  ) {
    const time = this.timeAt(session.observed.tick);

    this.run = {
      working: sight.working,
      from: time,
      to: time,
      ended: false,
      trace: [],
      calls: [],
      mishaps: [],
      jolts: 0,
      hardestBraking: 0,
      speedingTime: 0,
      worstExcess: 0,
    };
    this.last = this.reckon(sight);
    this.motion = new MotionRecorder(this.run, this.read(sight, limit));
    this.calls = new CallRecorder(session, train, this.run);
  }

  see(sight: TrainSight, limit: number): void {
    const reading = this.read(sight, limit);

    this.run.to = reading.time;
    this.motion.add(reading);
    this.calls.follow(reading.time);
  }

  /** Events come after the report that shows their effect. */
  hear({ kind, tick, text, things }: RailwayEvent): void {
    if (!things.some((thing) => thing.kind === 'train' && thing.id === this.train)) return;
    const time = this.timeAt(tick);

    if (kind === 'train-arrived') this.calls.arrived(time);
    else if (kind === 'train-departed') this.calls.departed(time);
    else if (kind === 'call-missed') this.calls.missed();
    else if (kind === 'train-finished') this.calls.leftMap(time - this.secondsToPass());
    else if (kind === 'spad' || kind === 'intervention' || kind === 'accident' || kind === 'train-misrouted')
      this.run.mishaps.push({ kind, text, time, distance: lengthRun(this.run) });
  }

  /** A train is timed by its head, but has gone only once its tail has. */
  private secondsToPass(): number {
    const { stock, speed } = this.last;

    return speed > 0 ? this.session.chart.timetable.stock[stock].length / speed : 0;
  }

  private read(sight: TrainSight, limit: number): Reading {
    const now = this.reckon(sight);
    // Coupling moves the front of the train without the train moving.
    const moved = now.stock === this.last.stock ? Math.abs(now.odometer - this.last.odometer) : 0;

    this.last = now;
    return {
      time: this.timeAt(this.session.observed.tick),
      distance: lengthRun(this.run) + moved,
      speed: now.speed,
      limit,
    };
  }

  /** The server reports a train again whenever this would stray. */
  private reckon({ odometer, speed, acceleration, tick, stock }: TrainSight) {
    const elapsed = (this.session.observed.tick - tick) * TICK_SECONDS;
    const now = speed + acceleration * elapsed;

    return { odometer: odometer + ((speed + now) / 2) * elapsed, speed: Math.abs(now), stock };
  }

  private timeAt(tick: number): number {
    return this.session.chart.timetable.start + tick * TICK_SECONDS;
  }
}
