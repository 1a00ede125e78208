/** A game at the start of its exercise, with the trains that robots have brought into place. */

import type { RailwayMap } from '../plan/railway-map.ts';
import { Game, type Snapshot } from './game.ts';

/** A class has one seed, so its copies and their markings all start from the first's run. */
const lastStarts = new WeakMap<RailwayMap, { seed: number; snapshot: Snapshot }>();

/** The map must have an exercise. */
export function startExercise(map: RailwayMap, seed: number): Game {
  let start = lastStarts.get(map);

  if (start?.seed !== seed) {
    const game = new Game(map, seed);

    while (!game.director!.started) game.step();
    start = { seed, snapshot: game.snapshot() };
    lastStarts.set(map, start);
  }

  return new Game(map, structuredClone(start.snapshot));
}
