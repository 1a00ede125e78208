/** A game against the clock: turns real time into whole ticks, and carries commands in and answers out. */

import type { Command } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type { Post } from '../../shared/posts.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import { metrics } from '../operations/metrics.ts';
import type { Turn } from '../store/save-format.ts';
import { playTurn } from '../store/turns.ts';
import { BEAT_MS } from './metronome.ts';
import type { Ration } from './ration.ts';
import { refuse } from './refuse.ts';

/** After a longer stall than this, the game's clock slips. Catching up would take time from the players. */
export const MOST_CATCH_UP_MS = 5 * BEAT_MS;

const PAUSED = refuse('paused', 'The game is paused.');

interface Order {
  command: Command;
  /** The server's own commands have none. */
  answer?: (refusal: Refusal | undefined) => void;
}

export class RunningGame {
  speed = 1;
  /** The last tick that ran to its end. */
  tick: number;
  /** All that has come into the game from outside, until its keeper has stored it. */
  readonly turns: Turn[] = [];
  /** An exception has left the game part-way through a tick, so it is not fit to be saved. */
  torn = false;
  /** The last tick that went on from such a state. Turns alone cannot reach it. */
  mendedAt = 0;

  private stopped = false;
  private stalled = false;
  /** The learner has read the lesson's step. */
  private stepRead = false;
  private ticksOwed = 0;
  /** Kept here until their tick, so that a pause can refuse them rather than fire them later. */
  private orders: Order[] = [];
  private handovers: Turn['handovers'];

  /** Robots work every post until someone is back at it. No tick runs once `isOver`. */
  constructor(
    readonly game: Game,
    private readonly isOver = () => false,
    private readonly ration?: Ration,
  ) {
    this.tick = game.railway.state.tick;
    this.handovers = game.snapshot().held.map((post) => ({ post, byPerson: false }));
  }

  get paused(): boolean {
    return this.stopped || this.stalled;
  }

  /** Its clock is going, or would be but for a stall. */
  get meantToRun(): boolean {
    return !this.stopped;
  }

  /** A lesson's clock stands while it waits for the learner. Unlike a pause, it gives each command its tick. */
  get waitsForLearner(): boolean {
    return this.game.director?.tutor?.waits === true && !this.stepRead;
  }

  /** Those of people. */
  get ordersWaiting(): number {
    return this.orders.filter(({ answer }) => answer).length;
  }

  setPaused(paused: boolean): void {
    this.stopped = paused;
    if (paused) this.refuseOrders();
  }

  /** The server's own pause, after which the clock is as its people left it. */
  setStalled(stalled: boolean): void {
    this.stalled = stalled;
    if (stalled) this.refuseOrders();
  }

  /** Ends a lesson's step, if that is only to be read. */
  readOn(): void {
    this.stepRead = this.game.director?.tutor?.awaitsReading === true;
  }

  /** From the next tick. */
  setHeld(post: Post, byPerson: boolean): void {
    this.handovers.push({ post, byPerson });
  }

  /** It is answered as the next tick judges it. */
  order(command: Command, answer?: Order['answer']): void {
    if (this.paused) answer?.(PAUSED);
    else if (answer || !this.waitsForLearner) this.orders.push({ command, answer });
  }

  advance(elapsedMs: number): RailwayEvent[] {
    const events: RailwayEvent[] = [];
    if (this.paused) return events;

    metrics.lag.observe(Math.max(0, elapsedMs - BEAT_MS) / 1000);
    if (elapsedMs > MOST_CATCH_UP_MS) metrics.slipped.inc((elapsedMs - MOST_CATCH_UP_MS) / 1000);

    this.ticksOwed += (Math.min(elapsedMs, MOST_CATCH_UP_MS) / BEAT_MS) * this.speed;

    // Rounding to the nearest keeps a timer's jitter from giving no tick in one beat and two in the next.
    const ticks = Math.round(this.ticksOwed);
    this.ticksOwed -= ticks;

    const { ration } = this;

    ration?.earn(elapsedMs);
    for (let tick = 0; tick < ticks && this.mayStep() && !ration?.spent; tick++)
      events.push(...(ration ? ration.spendOn(() => this.step()) : this.step()));

    return events;
  }

  private mayStep(): boolean {
    return !this.isOver() && (!this.waitsForLearner || this.ordersWaiting > 0);
  }

  private refuseOrders(): void {
    for (const { answer } of this.orders.splice(0)) answer?.(PAUSED);
  }

  private step(): readonly RailwayEvent[] {
    const { game, orders, handovers, torn } = this;
    const commands = orders.map(({ command }) => command);
    const turn = { tick: game.railway.state.tick + 1, handovers, commands };
    const refusals: (Refusal | undefined)[] = [];

    // Should the tick throw, the orders are still here for the pause to answer.
    this.torn = true;

    const began = performance.now();
    const events = playTurn(game, turn, (index, refusal) => (refusals[index] = refusal));

    metrics.tick.observe((performance.now() - began) / 1000);
    this.torn = false;
    this.tick = turn.tick;
    this.stepRead = false;
    this.orders = [];
    this.handovers = [];
    if (torn) this.mendedAt = turn.tick;
    if (orders.length + handovers.length > 0) this.turns.push(turn);
    orders.forEach(({ answer }, index) => answer?.(refusals[index]));

    return events;
  }
}
