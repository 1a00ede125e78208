/** A running railway: its state, its map, and indexes that are rebuilt from those two. */

import { segmentOf } from '../../shared/courses.ts';
import type { EventKind, RailwayEvent } from '../../shared/events.ts';
import type { Layout } from '../../shared/layout.ts';
import type { Thing } from '../../shared/refusals.ts';
import type { RuleId } from '../../shared/rules.ts';
import type { Timetable } from '../../shared/timetable.ts';
import { TICKS_PER_SECOND } from '../../shared/units.ts';
import { journeysOf, type Journeys } from '../plan/journeys.ts';
import type { Way } from '../plan/network.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Tables } from '../plan/tables.ts';
import { Agenda } from './agenda.ts';
import type { RailwayState, Train } from './state.ts';
import { wiringOf, type Wiring } from './wiring.ts';

export class Railway {
  readonly layout: Layout;
  readonly tables: Tables;
  readonly timetable: Timetable;
  readonly wiring: Wiring;
  readonly journeys: Journeys;

  /** By segment. */
  readonly trainsOn: Train[][];
  readonly trainById = new Map<string, Train>();
  /** The workings whose ways in are set. */
  readonly admitted: number[];

  /** What the interlocking must look at again before the tick ends. */
  readonly stale: { routes: Agenda; signals: Agenda; latches: Agenda };
  /** What must be looked at in the next tick, because a motor or a timer is running. */
  readonly busy: { tracks: Agenda; points: Agenda; routes: Agenda };
  /** What changed on the ground in this tick: aspects, the lie of blades, which trains are on a segment, and those trains' paths. */
  readonly changed: { signals: Agenda; points: Agenda; segments: Agenda; trains: Train[] };
  /** What happened in this tick. */
  readonly events: RailwayEvent[] = [];
  /** How many times any blades have left or reached a lie, for whatever remembers a way over them. */
  bladeMoves = 0;
  /** The ways ahead that have been looked up since any last did. */
  readonly waysAhead = new Map<number, Way>();

  constructor(
    readonly map: RailwayMap,
    readonly state: RailwayState,
  ) {
    const { layout, tables, timetable } = map;
    const agenda = (items: unknown[]) => new Agenda(items.length);

    this.layout = layout;
    this.tables = tables;
    this.timetable = timetable;
    this.wiring = wiringOf(map);
    this.journeys = journeysOf(map);
    this.stale = {
      routes: agenda(tables.routes),
      signals: agenda(layout.signals),
      latches: agenda(layout.signals),
    };
    this.busy = {
      tracks: agenda(layout.tracks),
      points: agenda(layout.points),
      routes: agenda(tables.routes),
    };
    this.changed = {
      signals: agenda(layout.signals),
      points: agenda(layout.points),
      segments: agenda(layout.segments),
      trains: [],
    };
    this.admitted = [...state.workings.keys()].filter(
      (working) => state.workings[working].status === 'admitted',
    );
    this.trainsOn = layout.segments.map(() => []);

    for (const train of state.trains) {
      this.trainById.set(train.id, train);
      for (const course of train.path) this.trainsOn[segmentOf(course)].push(train);
    }

    // The first tick finds out which of these really are busy.
    for (const track of layout.tracks.keys()) this.busy.tracks.add(track);
    for (const points of layout.points.keys()) this.busy.points.add(points);
    for (const route of tables.routes.keys()) this.busy.routes.add(route);
  }

  /** Seconds after the first midnight. */
  get time(): number {
    return this.timetable.start + this.state.tick / TICKS_PER_SECOND;
  }

  tickAt(time: number): number {
    return Math.round((time - this.timetable.start) * TICKS_PER_SECOND);
  }

  report(kind: EventKind, text: string, things: Thing[], rule?: RuleId): void {
    this.events.push({ kind, tick: this.state.tick, text, things, ...(rule && { rule }) });
  }
}
