/** Signallers, technicians and a host who between them give every kind of command, at random. */

import type { Command } from '../../shared/commands.ts';
import { seconds } from '../../shared/units.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { CROSSING_MOVES } from './crossing-moves.ts';
import type { Dice } from './dice.ts';
import { closeBoxes, FRAME_MOVES } from './frame-moves.ts';
import { outlyingMoves } from './lineside-moves.ts';
import { LINESIDE_MOVES, PANEL_MOVES, type Hand, type Moves } from './moves.ts';

/** Seconds between one move and the next, at most. */
const LONGEST_PAUSE = 7;

const CLEARING_UP = seconds(45);
const STUCK_AFTER = seconds(6 * 60);

const NOTHING: readonly Command[] = [];

export class RandomPlay {
  /** By the tick in which they are to be judged. */
  private readonly waiting = new Map<number, Command[]>();
  private readonly hand: Hand;
  private readonly moves: Moves;
  private readonly weight: number;
  private nextMoveAt = 0;

  constructor(railway: Railway, dice: Dice) {
    const give = (command: Command, delay = 0) => {
      const tick = railway.state.tick + 1 + delay;
      this.waiting.set(tick, [...(this.waiting.get(tick) ?? []), command]);
    };

    const hasFrames = railway.tables.levers.length > 0;
    const hasPanels = railway.layout.boxes.some(({ kind }) => kind !== 'frame');

    this.hand = { railway, dice, give };
    this.moves = [
      ...(hasPanels ? PANEL_MOVES : []),
      ...(hasFrames ? FRAME_MOVES : []),
      ...LINESIDE_MOVES,
      ...outlyingMoves(railway),
    ];
    if (railway.layout.crossings.length > 0) this.moves.push(...CROSSING_MOVES);
    this.weight = this.moves.reduce((sum, [weight]) => sum + weight, 0);
    closeBoxes(this.hand);
  }

  /** The commands for the coming tick. */
  next(): readonly Command[] {
    const { railway, dice } = this.hand;
    const { tick } = railway.state;

    if (tick % CLEARING_UP === 0) this.clearUp();
    while (tick >= this.nextMoveAt) {
      this.move();
      this.nextMoveAt = tick + (dice.chance(0.1) ? 0 : dice.spell(0.1, LONGEST_PAUSE));
    }

    const commands = this.waiting.get(tick + 1);
    if (commands) this.waiting.delete(tick + 1);

    return commands ?? NOTHING;
  }

  private move(): void {
    let roll = (this.hand.dice.between(0, 9999) * this.weight) / 10000;

    this.moves.find(([weight]) => (roll -= weight) < 0)?.[1](this.hand);
  }

  /** Keeps the traffic flowing, whatever has been done to it. */
  private clearUp(): void {
    const { railway, give } = this.hand;
    const { layout, state } = railway;

    for (const { id, wrecked, stoodSince } of state.trains) {
      if (wrecked || (stoodSince !== NEVER && state.tick - stoodSince > STUCK_AFTER))
        give({ kind: 'remove-train', train: id });
    }
    state.points.forEach(({ damaged }, points) => {
      if (damaged) give({ kind: 'mend', equipment: { kind: 'points', id: layout.points[points].id } });
    });
    state.tracks.forEach(({ latched }, track) => {
      if (latched) give({ kind: 'mend', equipment: { kind: 'track', id: layout.tracks[track].id } });
    });
  }
}
