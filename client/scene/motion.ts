/**
 * Smooth motion from a train's occasional reports. Between reports it is reckoned from speed and acceleration.
 * When a report disagrees, the difference is worked off gradually, so that the train never jumps or backs.
 */

import { courseAfter, headingOf, lengthOf, opposite } from '../../shared/courses.ts';
import { NONE, type Layout, type Lie } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import { TICK_SECONDS } from '../../shared/units.ts';

/** Real seconds in which a disagreement shrinks to about a third. */
const SETTLING_SECONDS = 0.5;
/** Metres at normal game speed. Any more is no error of reckoning, as when a hidden tab wakes. */
const LARGEST_SMOOTHED = 40;
/** A standing train has arrived once it is this near. */
const AT_REST = 0.005;

export interface CourseSpot {
  course: number;
  /** Outside the course's length only beyond the end of the line. */
  offset: number;
}

type Report = Pick<TrainSight, 'path' | 'offset' | 'speed' | 'acceleration' | 'odometer' | 'tick'>;

export class Motion {
  /** As shown, now. */
  odometer = 0;
  speed = 0;

  private readonly report: Report = { path: '', offset: 0, speed: 0, acceleration: 0, odometer: 0, tick: 0 };
  private courses: number[] = [];
  private error = 0;
  private shownAt = 0;

  constructor(
    private readonly layout: Layout,
    private readonly lieOf: (points: number) => Lie | '',
  ) {}

  /** Moves on to the game time `now`, in ticks, given the latest report. */
  follow(sight: TrainSight, now: number, gameSpeed: number): void {
    const continues = this.isNews(sight) ? this.accept(sight, gameSpeed) : true;
    const realSeconds = (Math.abs(now - this.shownAt) * TICK_SECONDS) / gameSpeed;
    const reckoned = this.odometerAt(now);

    this.error *= Math.exp(-realSeconds / SETTLING_SECONDS);
    if (Math.abs(this.error) < AT_REST) this.error = 0;
    this.speed = this.report.speed + this.report.acceleration * this.secondsMoving(now);

    // A train shown too far on waits for the truth to catch up.
    const step = reckoned + this.error - this.odometer;
    if (continues && step * this.speed < 0 && Math.abs(step) < LARGEST_SMOOTHED * gameSpeed) {
      this.error = this.odometer - reckoned;
    }

    this.odometer = reckoned + this.error;
    this.shownAt = now;
  }

  /** Finds the spot that is `behind` metres back from the front. */
  locate(behind: number, into: CourseSpot): CourseSpot {
    const { layout, courses } = this;
    let index = courses.length - 1;
    let course = courses[index];
    let offset = this.report.offset + this.odometer - this.report.odometer - behind;

    while (offset > lengthOf(layout, course)) {
      const next = courseAfter(layout, course, this.lieOf);
      if (next === NONE) break;
      offset -= lengthOf(layout, course);
      course = next;
    }

    while (offset < 0) {
      const backwards =
        --index >= 0 ? opposite(courses[index]) : courseAfter(layout, opposite(course), this.lieOf);
      if (backwards === NONE) break;
      course = opposite(backwards);
      offset += lengthOf(layout, course);
    }

    into.course = course;
    into.offset = offset;
    return into;
  }

  private isNews(sight: TrainSight): boolean {
    const { report } = this;

    return (
      sight.tick !== report.tick ||
      sight.path !== report.path ||
      sight.offset !== report.offset ||
      sight.speed !== report.speed ||
      sight.acceleration !== report.acceleration
    );
  }

  /** Returns whether the new report carries on from what is shown. */
  private accept(sight: TrainSight, gameSpeed: number): boolean {
    const { report } = this;
    const before = this.courses.at(-1);
    if (sight.path !== report.path) this.courses = sight.path.split(',').map(Number);

    report.path = sight.path;
    report.offset = sight.offset;
    report.speed = sight.speed;
    report.acceleration = sight.acceleration;
    report.odometer = sight.odometer;
    report.tick = sight.tick;

    const error = this.odometer - this.odometerAt(this.shownAt);
    const sameEnd = before !== undefined && headingOf(before) === headingOf(this.courses[0]);
    const continues = sameEnd && Math.abs(error) < LARGEST_SMOOTHED * gameSpeed;

    this.error = continues ? error : 0;
    return continues;
  }

  private odometerAt(now: number): number {
    const { odometer, speed, acceleration } = this.report;
    const time = this.secondsMoving(now);

    return odometer + speed * time + (acceleration * time * time) / 2;
  }

  /** Seconds since the report, leaving out any on the far side of a stand: brakes do not drive a train back. */
  private secondsMoving(now: number): number {
    const { speed, acceleration, tick } = this.report;
    const time = (now - tick) * TICK_SECONDS;
    if (speed === 0) return Math.max(time, 0);

    return speed * (speed + acceleration * time) < 0 ? -speed / acceleration : time;
  }
}
