/** A game against the clock: turns real time into whole ticks, and carries commands in and answers out. */

import type { Command } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import { BEAT_MS } from './metronome.ts';
import { refuse } from './refuse.ts';

/** After a longer stall than this, the game's clock slips. Catching up would take time from the players. */
export const MOST_CATCH_UP_MS = 5 * BEAT_MS;

const PAUSED = refuse('paused', 'The game is paused.');

interface Order {
  command: Command;
  answer: (refusal: Refusal | undefined) => void;
}

export class RunningGame {
  speed = 1;
  private stopped = false;
  private ticksOwed = 0;
  /** Kept here until their tick, so that a pause can refuse them rather than fire them later. */
  private orders: Order[] = [];

  constructor(readonly game: Game) {}

  get paused(): boolean {
    return this.stopped;
  }

  get ordersWaiting(): number {
    return this.orders.length;
  }

  setPaused(paused: boolean): void {
    this.stopped = paused;
    if (!paused) return;

    for (const { answer } of this.orders.splice(0)) answer(PAUSED);
  }

  /** Resolves once the next tick has judged it. */
  order(command: Command): Promise<Refusal | undefined> {
    if (this.paused) return Promise.resolve(PAUSED);

    return new Promise((answer) => this.orders.push({ command, answer }));
  }

  advance(elapsedMs: number): RailwayEvent[] {
    const events: RailwayEvent[] = [];
    if (this.paused) return events;

    this.ticksOwed += (Math.min(elapsedMs, MOST_CATCH_UP_MS) / BEAT_MS) * this.speed;

    // Rounding to the nearest keeps a timer's jitter from giving no tick in one beat and two in the next.
    const ticks = Math.round(this.ticksOwed);
    this.ticksOwed -= ticks;

    for (let tick = 0; tick < ticks; tick++) events.push(...this.step());

    return events;
  }

  private step(): readonly RailwayEvent[] {
    for (const { command, answer } of this.orders) this.game.submit(command, answer);

    // Should the tick throw, the orders are still here for the pause to answer.
    const events = this.game.step();
    this.orders.length = 0;

    return events;
  }
}
