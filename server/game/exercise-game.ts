/** A game at the start of its exercise, with the trains that robots have brought into place. */

import type { RailwayMap } from '../plan/railway-map.ts';
import { Game, type Snapshot } from './game.ts';

const SEEDS_KEPT = 8;
const TICKS_AT_ONCE = 200;

/** A class has one seed, so its copies and their markings all start from the first's run. The latest come first. */
const lastStarts = new WeakMap<RailwayMap, { seed: number; snapshot: Snapshot }[]>();

/** Runs the railway up to the start of the map's exercise, yielding now and then, unless that has been done lately. */
export function* warmUp(map: RailwayMap, seed: number): Generator<void, Snapshot> {
  const kept = lastStarts.get(map)?.find((start) => start.seed === seed);
  if (kept) return kept.snapshot;

  const game = new Game(map, seed);

  while (!game.director!.started) {
    game.step();
    if (game.railway.state.tick % TICKS_AT_ONCE === 0) yield;
  }

  const snapshot = game.snapshot();

  lastStarts.set(map, [{ seed, snapshot }, ...(lastStarts.get(map) ?? [])].slice(0, SEEDS_KEPT));

  return snapshot;
}

/** The map must have an exercise. */
export function startExercise(map: RailwayMap, seed: number): Game {
  const slices = warmUp(map, seed);
  let slice = slices.next();

  while (!slice.done) slice = slices.next();

  return new Game(map, structuredClone(slice.value));
}
