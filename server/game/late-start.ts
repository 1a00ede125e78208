/** A game that starts part-way through its day, with the trains that robots have brought into place. */

import type { RailwayMap } from '../plan/railway-map.ts';
import { Game } from './game.ts';

const TICKS_AT_ONCE = 50;

/** Yields now and then, so that a server can attend to its other games. Cut the timetable first, or it takes long. */
export function* runUpTo(map: RailwayMap, seed: number, time: number): Generator<void, Game> {
  const game = new Game(map, seed);
  const { state } = game.railway;

  for (const last = game.railway.tickAt(time); state.tick < last;) {
    game.step();
    if (state.tick % TICKS_AT_ONCE === 0) yield;
  }

  return game;
}

export function startAt(map: RailwayMap, seed: number, time: number): Game {
  const slices = runUpTo(map, seed, time);
  let slice = slices.next();

  while (!slice.done) slice = slices.next();

  return slice.value;
}
