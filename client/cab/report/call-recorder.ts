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

  constructor(
    private readonly session: Session,
    private readonly train: string,
    private readonly run: Run,
  ) {
    this.calls = session.chart.timetable.workings[run.working].calls;
    this.reached = session.observed.workings[run.working].call;
  }

  /** Notes each call that has been left behind. A stop counts as missed until its arrival or departure is heard of. */
  follow(time: number): void {
    const { call } = this.session.observed.workings[this.run.working];

    for (; this.reached < call; this.reached++) {
      const { stops, place } = this.calls[this.reached];
      if (place.kind === 'edge') continue;

      const record = this.recordOf(this.reached);
      if (!stops) record.arrived = time;
      else if (record.arrived === undefined) record.missed = true;
    }

    const standingAt = this.run.calls.find((record) => record.call === call && record.arrived !== undefined);
    if (standingAt) this.measureStop(standingAt);
  }

  arrived(time: number): void {
    const stillThere = this.session.observed.desk(this.train)?.station !== '';
    const record = this.recordOf(stillThere ? this.reached : this.reached - 1);

    Object.assign(record, { arrived: time, missed: false });
    this.measureStop(record);
  }

  departed(time: number): void {
    const record = this.lastStop();
    if (record) Object.assign(record, { departed: time, missed: false });
  }

  missed(): void {
    const record = this.lastStop();
    if (record && record.departed === undefined) record.missed = true;
  }

  leftMap(time: number): void {
    const last = this.calls.length - 1;
    if (this.calls[last].place.kind === 'edge') this.recordOf(last).arrived = time;
  }

  private lastStop(): CallRecord | undefined {
    return this.run.calls.findLast(({ call }) => call < this.reached && this.calls[call].stops);
  }

  private recordOf(call: number): CallRecord {
    const { calls } = this.run;
    if (calls.at(-1)?.call !== call) calls.push({ call, distance: lengthRun(this.run) });

    return calls[calls.length - 1];
  }

  /** A train that draws up before it is ready to leave is judged by where it ends. */
  private measureStop(record: CallRecord): void {
    const { chart, observed } = this.session;
    const sight = sightOf(this.session, this.train);
    if (sight?.speed !== 0 || record.departed !== undefined) return;
    if (record.beyondMark !== undefined && record.distance === lengthRun(this.run)) return;

    const front = { course: coursesUnder(sight).at(-1)!, offset: sight.offset };
    const working = chart.timetable.workings[this.run.working];
    const { platform, distance } = nextCall(chart, working, record.call, front, []);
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
