/** Records how a train kept its calls. Arrivals and departures are timed by the railway's events, to the tick. */

import { segmentOf } from '../../../shared/courses.ts';
import type { Layout, Platform } from '../../../shared/layout.ts';
import type { TrainSight } from '../../../shared/observed.ts';
import type { Call } from '../../../shared/timetable.ts';
import type { Session } from '../../net/session.ts';
import { coursesUnder, sightOf } from '../own-train.ts';
import { nextCall } from '../schedule.ts';
import { lengthRun, type CallRecord, type Run } from './run.ts';

export class CallRecorder {
  private readonly calls: Call[];
  /** The call that the train is at or making for. */
  private reached: number;
  /** The stops that the latest report left behind. Its events say how. */
  private justLeft: number[] = [];

  constructor(
    private readonly session: Session,
    private readonly train: string,
    private readonly run: Run,
  ) {
    this.calls = session.chart.timetable.workings[run.working].calls;
    this.reached = session.observed.workings[run.working].call;
  }

  /** Takes in a report. A stop made while the connection was down goes unrecorded, and is not called missed. */
  follow(time: number): void {
    const { call } = this.session.observed.workings[this.run.working];

    for (this.justLeft = []; this.reached < call; this.reached++) {
      const { stops, place } = this.calls[this.reached];

      if (stops) this.justLeft.push(this.reached);
      else if (place.kind === 'station') this.recordOf(this.reached).arrived = time;
    }

    const standingAt = this.run.calls.find((record) => record.call === call && record.arrived !== undefined);
    if (standingAt) this.measureStop(standingAt);
  }

  arrived(time: number): void {
    const stillThere = this.session.observed.desk(this.train)?.station !== '';
    const record = this.recordOf(stillThere ? this.reached : (this.justLeft[0] ?? this.reached));

    record.arrived = time;
    this.measureStop(record);
  }

  departed(time: number): void {
    const call = this.justLeft.shift();
    if (call !== undefined) this.recordOf(call).departed = time;
  }

  missed(): void {
    const call = this.justLeft.shift();
    if (call !== undefined) this.recordOf(call).missed = true;
  }

  leftMap(time: number): void {
    const last = this.calls.length - 1;
    if (this.calls[last].place.kind === 'edge') this.recordOf(last).arrived = time;
  }

  private recordOf(call: number): CallRecord {
    const { calls } = this.run;
    let record = calls.find((each) => each.call === call);

    if (!record) {
      record = { call, distance: lengthRun(this.run) };
      calls.push(record);
      calls.sort((one, other) => one.call - other.call);
    }

    return record;
  }

  /** A train that draws up before it is ready to leave is judged by where it ends. */
  private measureStop(record: CallRecord): void {
    const { chart, observed } = this.session;
    const sight = sightOf(this.session, this.train);
    if (sight?.speed !== 0 || record.departed !== undefined) return;
    if (record.beyondMark !== undefined && record.distance === lengthRun(this.run)) return;

    const front = { course: coursesUnder(sight).at(-1)!, offset: sight.offset };
    const working = chart.timetable.workings[this.run.working];
    const { platform, distance } = nextCall(chart, working, record.call, front, [], true);
    const shared = [...observed.trainsInSight()].some(
      ([id, other]) => id !== this.train && platform && standsIn(chart.layout, other, platform),
    );

    record.distance = lengthRun(this.run);
    if (!shared) record.beyondMark = -distance;
  }
}

function standsIn(layout: Layout, train: TrainSight, { line, from, to }: Platform): boolean {
  return (
    train.path !== '' &&
    coursesUnder(train)
      .map((course) => layout.segments[segmentOf(course)])
      .some((segment) => segment.line === line && !segment.link && segment.from < to && segment.to > from)
  );
}
