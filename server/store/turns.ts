/** Playing turns. A live game and one being restored go through the same function, so they cannot differ. */

import type { RailwayEvent } from '../../shared/events.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { Game, type Snapshot } from '../game/game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { SaveError, type Turn } from './save-format.ts';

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
  snapshot: Snapshot;
  turns: Turn[];
}

export function restore(map: RailwayMap, { tick, snapshot, turns }: Moment): Game {
  if (!fits(snapshot, map))
    throw new SaveError("This game's save does not fit its map as this Lineclear reads it.");

  const game = new Game(map, snapshot);
  const byTick = new Map(turns.map((turn) => [turn.tick, turn]));

  while (game.railway.state.tick < tick) {
    const turn = byTick.get(game.railway.state.tick + 1);

    if (turn) playTurn(game, turn);
    else game.step();
  }

  return game;
}

/** The state is linked to the map by index, so a compiler that derived other routes from the same text would ruin it. */
function fits({ railway }: Snapshot, { layout, tables, timetable }: RailwayMap): boolean {
  return (
    railway.tracks.length === layout.tracks.length &&
    railway.points.length === layout.points.length &&
    railway.signals.length === layout.signals.length &&
    railway.routes.length === tables.routes.length &&
    railway.workings.length === timetable.workings.length
  );
}
