/** Playing turns. A live game and one being restored go through the same function, so they cannot differ. */

import type { RailwayEvent } from '../../shared/events.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Game } from '../game/game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import type { Turn } from './save-format.ts';
import { gameFrom, type SavedSnapshot } from './snapshots.ts';

/** `judged` is told of each command, by its place in the turn. */
export function playTurn(
  game: Game,
  { handovers, commands }: Turn,
  judged?: (index: number, refusal: Refusal | undefined) => void,
): readonly RailwayEvent[] {
  for (const { post, byPerson } of handovers) game.setHeld(post, byPerson);
  commands.forEach((command, index) => game.submit(command, (refusal) => judged?.(index, refusal)));

  return game.step();
}

export interface Moment {
  tick: number;
  /** The last that was taken by that tick, and the turns since, in order. */
  snapshot: SavedSnapshot;
  turns: Turn[];
}

export function restore(map: RailwayMap, { tick, snapshot, turns }: Moment): Game {
  const game = gameFrom(map, snapshot);
  const byTick = new Map(turns.map((turn) => [turn.tick, turn]));

  while (game.railway.state.tick < tick) {
    const turn = byTick.get(game.railway.state.tick + 1);

    if (turn) playTurn(game, turn);
    else game.step();
  }

  return game;
}
