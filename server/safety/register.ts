/** The monitor's memory, as plain data, with indexes that are rebuilt from it. */

import { segmentOf } from '../../shared/courses.ts';
import type { Layout, Lie } from '../../shared/layout.ts';
import { lineAhead, runsOver, type Authority } from './authority.ts';
import type { BlockRecord, Pull } from './block-book.ts';
import type { Cause, Finding } from './findings.ts';

export interface TrainRecord {
  id: string;
  /** The course that its head was last seen on. */
  head: number;
  /** Why it may be where no signal sent it. That ends once its tail is off the course `until`, if there is one. */
  excuse?: Cause;
  until?: number;
}

export interface MonitorState {
  serials: number;
  authorities: Authority[];
  trains: TrainRecord[];
  /** By signal: when it last went back other than behind a train. */
  putBackAt: Record<number, number>;
  /** The signals whose track controls a person has set aside for the next move. */
  overridden: number[];
  /** The distants whose wrong aspects have been reported. */
  misleading: number[];
  /** By points: when they last left or reached a lie. */
  movedAt: Record<number, number>;
  /** By block. */
  blocks: BlockRecord[];
  /** By signal. */
  pulls: Record<number, Pull>;
  /** The levers whose seals are broken for their next pull. */
  unsealed: number[];
  /** By points: how their lever lay, if their bolt was in. */
  bolted: Record<number, Lie | ''>;
  violations: Finding[];
  incidents: Finding[];
}

export const blankState = (): MonitorState => ({
  serials: 0,
  authorities: [],
  trains: [],
  putBackAt: {},
  overridden: [],
  misleading: [],
  movedAt: {},
  blocks: [],
  pulls: {},
  unsealed: [],
  bolted: {},
  violations: [],
  incidents: [],
});

export class Register {
  /** By signal: the authority that it offers or has promised. */
  readonly atSignal = new Map<number, Authority>();
  /** Those that are promised or taken. */
  readonly ofTrains = new Set<Authority>();
  /** Those that have become a train's since the monitor last judged. */
  readonly fresh: Authority[] = [];
  /** By train. */
  readonly records = new Map<string, TrainRecord>();

  /** By segment: those that have at some time reached it. */
  private readonly reached: Authority[][];
  /** By train: those that it holds. A list is replaced and never altered, so it can be read while they are removed. */
  private readonly held = new Map<string, readonly Authority[]>();
  private readonly live = new Set<Authority>();

  constructor(
    layout: Layout,
    readonly state: MonitorState,
  ) {
    this.reached = layout.segments.map(() => []);
    for (const authority of state.authorities) this.index(authority);
    for (const record of state.trains) this.records.set(record.id, record);
  }

  enrol(record: TrainRecord): void {
    this.state.trains.push(record);
    this.records.set(record.id, record);
  }

  /** For a train that has left the railway. */
  forget(record: TrainRecord): void {
    for (const authority of this.heldBy(record.id)) this.remove(authority);

    this.state.trains.splice(this.state.trains.indexOf(record), 1);
    this.records.delete(record.id);
    this.held.delete(record.id);
  }

  add(authority: Authority): void {
    this.state.authorities.push(authority);
    this.index(authority);
  }

  /** After a change to its stage, or to the line that it covers. */
  index(authority: Authority): void {
    this.live.add(authority);
    for (const course of lineAhead(authority)) {
      const reached = this.reached[segmentOf(course)];
      if (!reached.includes(authority)) reached.push(authority);
    }

    if (authority.stage !== 'offered' && !this.ofTrains.has(authority)) {
      this.ofTrains.add(authority);
      this.held.set(authority.train, [...this.heldBy(authority.train), authority]);
    }
    if (authority.stage === 'taken') this.leaveSignal(authority);
    else this.atSignal.set(authority.signal, authority);
  }

  remove(authority: Authority): void {
    if (!this.live.delete(authority)) return;

    this.state.authorities.splice(this.state.authorities.indexOf(authority), 1);
    this.leaveSignal(authority);
    this.leaveTrain(authority);
  }

  /** Makes it a train's, which need not be the one that it was promised to. */
  handTo(train: string, authority: Authority, stage: 'promised' | 'taken', tick: number): void {
    if (authority.train !== train) this.leaveTrain(authority);

    authority.train = train;
    authority.stage = stage;
    authority.since = tick;
    this.fresh.push(authority);
    this.index(authority);
  }

  /** Those with this segment in the line ahead of them. */
  over(segment: number): Authority[] {
    const reached = this.reached[segment];
    const found: Authority[] = [];

    for (const authority of reached)
      if (runsOver(authority, segment) && this.live.has(authority)) found.push(authority);
    if (found.length < reached.length) this.reached[segment] = found.slice();

    return found;
  }

  heldBy(train: string): readonly Authority[] {
    return this.held.get(train) ?? [];
  }

  private leaveTrain(authority: Authority): void {
    const { train } = authority;

    if (this.ofTrains.delete(authority))
      this.held.set(
        train,
        this.heldBy(train).filter((other) => other !== authority),
      );
  }

  private leaveSignal(authority: Authority): void {
    if (this.atSignal.get(authority.signal) === authority) this.atSignal.delete(authority.signal);
  }
}
