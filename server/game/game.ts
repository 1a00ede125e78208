/** A game: the railway, the robots that work its empty posts, and the monitor that watches over it. */

import type { Command } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import { NONE } from '../../shared/layout.ts';
import type { Post } from '../../shared/posts.ts';
import { seconds } from '../../shared/units.ts';
import { Director } from '../exercises/director.ts';
import type { ExerciseState } from '../exercises/state.ts';
import { bookedPath } from '../plan/journeys.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { Railway } from '../railway/railway.ts';
import type { RailwayState } from '../railway/state.ts';
import { openRailway, tick, type Order } from '../railway/tick.ts';
import { Robots } from '../robots/robots.ts';
import { Survey } from '../robots/survey.ts';
import { Monitor } from '../safety/monitor.ts';
import type { MonitorState } from '../safety/register.ts';
import { Counsel } from './counsel.ts';
import { Delays, type DelaysState } from './delays.ts';
import { postOf } from './posts.ts';
import { Progress, type ProgressState } from './progress.ts';
import { Traces, type TracesState } from './traces.ts';

/** "Play now" stops when a train is this many seconds from a signal that wants clearing, or gives up after this long. */
const FIRST_DECISION = 100;
const LONGEST_WAIT = seconds(30 * 60);

/** All of a game between two ticks, as plain data. */
export interface Snapshot {
  railway: RailwayState;
  monitor: MonitorState;
  progress: ProgressState;
  delays: DelaysState;
  traces: TracesState;
  held: Post[];
  exercise?: ExerciseState;
}

export class Game {
  readonly railway: Railway;
  readonly progress: Progress;
  readonly delays: Delays;
  readonly traces: Traces;
  readonly monitor: Monitor;
  readonly counsel: Counsel;
  /** Only where the map has an exercise. */
  readonly director: Director | undefined;
  /** Hears each command that a robot gives, and may return a function to hear how it is judged. */
  overhearRobots?: (command: Command) => Order['answer'];
  private readonly robots: Robots;
  private orders: Order[] = [];

  /** From a seed, or from a snapshot, which becomes the game's own. */
  constructor(
    readonly map: RailwayMap,
    from: number | Snapshot,
  ) {
    const saved = typeof from === 'number' ? undefined : from;

    this.railway = typeof from === 'number' ? openRailway(map, from) : new Railway(map, from.railway);
    this.robots = new Robots(this.railway, (command) => this.submit(command, this.overhearRobots?.(command)));
    this.counsel = new Counsel(this.railway, this.robots);
    this.progress = new Progress(this.railway, saved?.progress);
    this.delays = new Delays(this.railway, saved?.delays);
    this.traces = new Traces(this.railway, saved?.traces);
    this.monitor = new Monitor(this.railway, saved?.monitor);
    this.director =
      map.exercise && new Director(this, map.exercise, typeof from === 'number' ? from : from.exercise!);
    for (const post of saved?.held ?? []) this.setHeld(post, true);
  }

  /** It shares the game's own records, so it must be copied or written out before the next tick. */
  snapshot(): Snapshot {
    const { railway, monitor, progress, robots, director } = this;

    return {
      railway: railway.state,
      monitor: monitor.state,
      progress: progress.state,
      delays: this.delays.state,
      traces: this.traces.state,
      held: robots.heldPosts(),
      ...(director && { exercise: director.state }),
    };
  }

  /** The command is judged in the next tick. */
  submit(command: Command, answer?: Order['answer']): void {
    this.orders.push({ command, answer });
  }

  /** Runs one tick. What it returns is good until the next. */
  step(): readonly RailwayEvent[] {
    this.robots.act();

    const { orders, director } = this;
    if (orders.length > 0) this.orders = [];

    tick(this.railway, director?.direct(orders) ?? orders);
    this.monitor.watch();
    this.progress.watch();
    this.delays.watch();
    this.traces.watch();
    director?.watch();

    return this.railway.events;
  }

  setHeld(post: Post, byPerson: boolean): void {
    this.robots.standAside(post, byPerson);
  }

  isHeld(post: Post): boolean {
    return this.robots.isHeld(post);
  }

  postOf(command: Command): Post | 'host' | undefined {
    return postOf(this.railway, command);
  }

  trainIds(): string[] {
    return this.railway.state.trains.map(({ id }) => id);
  }

  /** Every working has ended, or all that is left is stuck. */
  get finished(): boolean {
    return this.progress.finished;
  }

  /** Runs on until a train is coming up to a signal that this box must clear. */
  runToFirstDecision(box: string): void {
    const { railway } = this;
    const { layout, state } = railway;
    const needsRoute = () =>
      new Survey(railway).prospects.some(({ train, stage, eta, waits }) => {
        const signal = layout.signals[layout.exits[stage.exit]?.signal ?? NONE];
        const controlled = signal && signal.type !== 'auto' && layout.boxes[signal.box].id === box;

        return controlled && train.speed > 0 && !waits && eta - railway.time <= FIRST_DECISION;
      });

    const last = state.tick + LONGEST_WAIT;

    while (!this.finished && state.tick < last && (state.tick % seconds(1) !== 0 || !needsRoute()))
      this.step();
  }
}

/** The ID of the box that the timetable's first train wants a signal from first. */
export function firstBoxOf(map: RailwayMap): string {
  const { layout, tables, timetable } = map;
  const path = timetable.workings.length > 0 ? bookedPath(map, 0) : [];
  const signals = path.map((route) => layout.signals[tables.routes[route].entrance]);

  return layout.boxes[signals.find((signal) => signal && signal.type !== 'auto')?.box ?? 0].id;
}
