/** Runs an exercise within a game: starts it, plays its script, decides its objectives and ends it. */

import type { Command, HostCommand } from '../../shared/commands.ts';
import type { Ending, ExerciseProgress, Mark } from '../../shared/exercise.ts';
import type { Post } from '../../shared/posts.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { seconds } from '../../shared/units.ts';
import type { Exercise, Message, Trigger } from '../plan/exercises/exercise.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import type { Order } from '../railway/tick.ts';
import type { Monitor } from '../safety/monitor.ts';
import { hasCome, type Act } from './cues.ts';
import { Examiner } from './examiner.ts';
import { wordsFor } from './happenings.ts';
import { measureMileage, noMileage } from './mileage.ts';
import { armTriggers, callOf, commandsOf, speakAsControl } from './script.ts';
import type { ExerciseState } from './state.ts';
import { Tutor } from './tutor.ts';

/** How long the start will wait for a trainee's train that has yet to come in. */
const LONGEST_WAIT = 10 * 60;

/** What a director needs of its game. */
export interface Stage {
  railway: Railway;
  monitor: Monitor;
  isHeld(post: Post): boolean;
  postOf(command: Command): Post | 'host' | undefined;
}

export class Director {
  readonly state: ExerciseState;
  /** Goes up whenever its progress changes. */
  revision = 0;
  /** Only a lesson has one. */
  readonly tutor: Tutor | undefined;

  private readonly railway: Railway;
  private readonly examiner: Examiner;
  /** Both of the tick in hand. */
  private acts: Act[] = [];
  private fromControl: Message[] = [];

  /** From a seed, or from a saved state. */
  constructor(
    private readonly stage: Stage,
    readonly exercise: Exercise,
    from: number | ExerciseState,
  ) {
    this.railway = stage.railway;
    this.state = typeof from === 'number' ? firstState(stage.railway, exercise, from) : from;
    this.examiner = new Examiner(stage.railway, stage.monitor, exercise.briefing.posts, this.state);
    this.tutor =
      exercise.steps && new Tutor(stage.railway, exercise.steps, exercise.briefing.posts[0], this.state);
  }

  get started(): boolean {
    return this.state.startTick !== NEVER;
  }

  get ended(): boolean {
    return this.state.ending !== undefined;
  }

  /** Those for safety, rules and time to react. The rest need the robots' run. */
  get marks(): Mark[] {
    return this.state.marks;
  }

  progress(): ExerciseProgress {
    const { startTick, endTick, ending } = this.state;
    const objectives = this.exercise.objectives.map(({ text, hidden, optional }, index) => ({
      text,
      hidden,
      optional,
      ...this.state.objectives[index],
    }));

    return { startTick, endTick, ending, objectives };
  }

  stop(): void {
    if (!this.ended) this.end('stopped');
  }

  /** Before a tick: the script's orders, and then the others, each overheard as it is judged. */
  direct(orders: Order[]): Order[] {
    const { tick } = this.railway.state;
    const scripted = this.exercise.triggers.flatMap((trigger, index) => {
      const armed = this.state.triggers[index];
      if (armed.fired || armed.dueAt === NEVER || armed.dueAt > tick) return [];

      armed.fired = true;
      return this.ordersOf(trigger);
    });

    const tutor = this.started ? this.tutor : undefined;

    return [...scripted, ...orders.map((order) => this.overheard(tutor?.overheard(order) ?? order))];
  }

  /** After a tick. */
  watch(): void {
    const { railway, state, acts } = this;

    for (const message of this.fromControl.splice(0)) speakAsControl(railway, message);
    this.acts = [];
    this.armOnCues(acts);
    if (railway.state.tick % seconds(1) === 0) measureMileage(railway, state.mileage);

    if (!this.started) this.startWhenReady();
    else if (!this.ended) this.examine(acts);
  }

  private ordersOf(trigger: Trigger): Order[] {
    const { message } = trigger;
    const orders: Order[] = commandsOf(this.railway, trigger).map((command) => ({
      command,
      answer: (refusal) => this.note(command, refusal),
    }));

    if (message?.from) orders.push({ command: callOf(this.railway, message.from, message) });
    else if (message) this.fromControl.push(message);

    return orders;
  }

  private overheard(order: Order): Order {
    const { command, answer } = order;
    const post = command.kind === 'drive' || !this.started ? undefined : this.stage.postOf(command);
    if (!post) return order;

    return {
      command,
      answer: (refusal) => {
        answer?.(refusal);
        if (refusal) return;

        if (post === 'host') this.intervene(command as HostCommand);
        else this.acts.push({ command, post });
      },
    };
  }

  private intervene(command: HostCommand): void {
    this.state.interventions.push({ tick: this.railway.state.tick, command });
    this.note(command, undefined);
  }

  private note(command: HostCommand, refusal: Refusal | undefined): void {
    const { happenings } = this.state;
    const { tick } = this.railway.state;
    const text = refusal ? `The script was refused. ${refusal.text}` : wordsFor(command);
    const last = happenings.at(-1);

    // Putting a signal out takes a command for each filament.
    if (!this.ended && (last?.tick !== tick || last.text !== text)) happenings.push({ tick, text });
  }

  private armOnCues(acts: readonly Act[]): void {
    const { railway, exercise } = this;

    exercise.triggers.forEach(({ on, wait }, index) => {
      const armed = this.state.triggers[index];
      if (armed.dueAt !== NEVER || on.kind === 'moment' || (on.kind === 'deed' && !this.started)) return;

      if (hasCome(railway, on, acts, exercise.briefing.posts))
        armed.dueAt = railway.state.tick + seconds(wait);
    });
  }

  private startWhenReady(): void {
    const { railway, state } = this;
    const { start, limit, posts } = this.exercise.briefing;
    const manned = () => posts.every(({ kind, id }) => kind === 'box' || railway.trainById.has(id));
    if (railway.time < start || (railway.time < start + LONGEST_WAIT && !manned())) return;

    state.startTick = railway.state.tick;
    state.endTick = state.startTick + seconds(limit);
    state.incidentsSeen = this.stage.monitor.incidents.length;
    this.revision++;
  }

  private examine(acts: readonly Act[]): void {
    const { railway, state } = this;
    const { briefing, objectives } = this.exercise;

    briefing.posts.forEach((post, index) => (state.attended[index] += Number(this.stage.isHeld(post))));
    this.examiner.watch(acts);

    const stepEnded = this.tutor?.watch();

    objectives.forEach(({ cue, by }, index) => {
      if (state.objectives[index].state !== 'open') return;

      if (cue ? hasCome(railway, cue, acts, briefing.posts) : index === stepEnded) this.decide(index, 'met');
      else if (by !== undefined && railway.time >= by) this.decide(index, 'missed');
    });

    if (state.accident) this.end('accident');
    else if (this.isDecided()) this.end('objectives');
    else if (railway.state.tick >= state.endTick) this.end('time');
  }

  /** Nobody is kept waiting for an optional objective. */
  private isDecided(): boolean {
    const { objectives } = this.exercise;
    const isOpen = (index: number) => this.state.objectives[index].state === 'open';

    return (
      objectives.some(({ optional }) => !optional) &&
      objectives.every((it, index) => it.optional || !isOpen(index))
    );
  }

  private decide(objective: number, outcome: 'met' | 'missed'): void {
    this.state.objectives[objective] = { state: outcome, tick: this.railway.state.tick };
    this.revision++;
  }

  private end(ending: Ending): void {
    const { railway, state } = this;

    state.objectives.forEach((it, index) => it.state === 'open' && this.decide(index, 'missed'));
    Object.assign(state, { ending, endTick: railway.state.tick });
    measureMileage(railway, state.mileage);
    this.revision++;
  }
}

function firstState(railway: Railway, exercise: Exercise, seed: number): ExerciseState {
  return {
    seed,
    startTick: NEVER,
    endTick: NEVER,
    triggers: armTriggers(railway, exercise, seed),
    objectives: exercise.objectives.map(() => ({ state: 'open' })),
    attended: exercise.briefing.posts.map(() => 0),
    mileage: railway.timetable.workings.map(noMileage),
    interventions: [],
    happenings: [],
    marks: [],
    waiting: {},
    setAside: {},
    putBack: {},
    incidentsSeen: 0,
  };
}
