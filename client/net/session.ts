/** All that a view needs of a game. Views know nothing of sockets, so that a recording can stand in for one. */

import type { Chart } from '../../shared/chart.ts';
import type { DriverCommand, HostCommand, SignallerCommand } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type * as observed from '../../shared/observed.ts';
import type { Explanation, Refusal } from '../../shared/refusals.ts';
import type { Weather } from '../../shared/weather.ts';

/** Records are indexed as in the chart. They change in place, so copy what you want to compare. */
export interface Observed {
  /** The time of day is the timetable's start plus this many ticks. */
  readonly tick: number;
  /** Ticks to a tenth of a real second. */
  readonly speed: number;
  readonly paused: boolean;
  readonly weather: Weather;

  readonly tracks: ArrayLike<observed.TrackIndication>;
  readonly segments: ArrayLike<observed.SegmentIndication>;
  readonly signals: ArrayLike<observed.SignalIndication>;
  readonly points: ArrayLike<observed.PointsIndication>;
  /** By exit. */
  readonly berths: ArrayLike<observed.BerthIndication>;
  readonly workings: ArrayLike<observed.WorkingIndication>;
  readonly alarms: readonly observed.AlarmIndication[];

  /** The ground. A signaller is sent none of it, a driver what is near, and a spectator all. */
  signalSight(signal: number): observed.SignalSight | undefined;
  pointsSight(points: number): observed.PointsSight | undefined;
  trainsInSight(): Iterable<[id: string, train: observed.TrainSight]>;
  desk(train: string): observed.DeskSight | undefined;
}

export interface Session {
  readonly chart: Chart;
  readonly observed: Observed;
  /** Whether this player is the host, who may fail and mend equipment and remove trains. */
  readonly isHost: boolean;

  /** The game's time in ticks, with a fraction: it runs smoothly between reports, and alike on every client. */
  now(): number;

  /** Resolves to the refusal, or to undefined once the railway has accepted it. It never rejects. */
  send(command: SignallerCommand | DriverCommand | HostCommand): Promise<Refusal | undefined>;

  /** Undefined when no answer could be had. */
  why(thing: { kind: 'signal' | 'points'; id: string }): Promise<Explanation | undefined>;

  /** These return a function that stops the listening. */
  onChange(listener: () => void): () => void;
  onEvent(listener: (event: RailwayEvent) => void): () => void;
}
