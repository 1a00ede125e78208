/** All that a view needs of a game. Views know nothing of sockets, so that a recording can stand in for one. */

import type { Chart } from '../../shared/chart.ts';
import type { DriverCommand, HostCommand, SignallerCommand } from '../../shared/commands.ts';
import type { CrossingIndication, Lane } from '../../shared/crossings.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type { Aid } from '../../shared/exercise.ts';
import type * as observed from '../../shared/observed.ts';
import type { LogEntry } from '../../shared/protocol.ts';
import type { Explanation, Questioned, Refusal } from '../../shared/refusals.ts';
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
  readonly remotes: ArrayLike<observed.RemoteIndication>;
  /** By exit. */
  readonly berths: ArrayLike<observed.BerthIndication>;
  readonly slots: readonly observed.SlotIndication[];
  readonly workings: ArrayLike<observed.WorkingIndication>;
  readonly alarms: readonly observed.AlarmIndication[];
  readonly hazards: readonly observed.Hazard[];
  readonly jobs: readonly observed.JobIndication[];
  readonly levers: ArrayLike<observed.LeverIndication>;
  readonly sectionEnds: ArrayLike<observed.SectionEndIndication>;
  readonly boxes: ArrayLike<observed.BoxIndication>;
  readonly crossings: ArrayLike<CrossingIndication>;
  readonly lanes: ArrayLike<Lane>;
  /** The latest lines of a box's train register, the oldest first. */
  register(box: number): observed.RegisterEntry[];

  /** The ground. A panel is sent none of it, a driver or a mechanical box what is near, and a spectator all. */
  signalSight(signal: number): observed.SignalSight | undefined;
  pointsSight(points: number): observed.PointsSight | undefined;
  trainsInSight(): Iterable<[id: string, train: observed.TrainSight]>;
  desk(train: string): observed.DeskSight | undefined;
}

/** What a view needs to know only when it is playing a recording, whose time can jump either way. */
export interface Replaying {
  /** How often time has jumped. Whatever a view has built up from the past is stale once this changes. */
  readonly seeks: number;
  /** The latest events up to the present moment, the oldest first. */
  eventsSoFar(most: number): RailwayEvent[];
}

export interface Session {
  readonly chart: Chart;
  readonly observed: Observed;
  /** Whether this player is the host, who may fail and mend equipment and remove trains. */
  readonly isHost: boolean;
  /** The aids that this player's exercise does not allow. */
  readonly withheld?: readonly Aid[];
  /** Whether this is an exercise's instructor, who looks over a shoulder but works nothing. */
  readonly instructs?: boolean;
  /** Absent in a live game. */
  readonly replay?: Replaying;
  /** The latest chat, calls and notable events of a live game, the oldest first. */
  readonly log?: readonly LogEntry[];

  /** The game's time in ticks, with a fraction: it runs smoothly between reports, and alike on every client. */
  now(): number;

  /** Resolves to the refusal, or to undefined once the railway has accepted it. It never rejects. */
  send(command: SignallerCommand | DriverCommand | HostCommand): Promise<Refusal | undefined>;

  /** Undefined when no answer could be had. */
  why(thing: Questioned): Promise<Explanation | undefined>;

  /** These return a function that stops the listening. */
  onChange(listener: () => void): () => void;
  onEvent(listener: (event: RailwayEvent) => void): () => void;
}
