/** A railway of its own with one train on it, and nobody to work either: what is measured is the simulation itself. */

import type { Command } from '../../shared/commands.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Stock } from '../../shared/stock.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { unbookedWorking } from '../plan/unbooked-working.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { openRailway, tick } from '../railway/tick.ts';
import { putOnRailway } from '../railway/trains/placing.ts';

/** Nothing in a trial is left to chance, so any will do. */
const SEED = 1;

const WORKING = unbookedWorking('1Z99');

export function openTrial({ layout, tables }: Pick<RailwayMap, 'layout' | 'tables'>, stock: Stock): Railway {
  const timetable = { start: 0, stock: [{ ...stock, parts: [] }], workings: [WORKING] };

  return openRailway({ id: 'trial', layout, tables, lateness: 0, timetable }, SEED);
}

/** Puts the train down with its front at the start of a course, and its brakes off. */
export function bringOn(railway: Railway, course: number, speed: number): Train {
  const [{ length }] = railway.timetable.stock;
  const train = putOnRailway(railway, 0, { path: [course], head: 0, tail: -length });

  railway.state.workings[0].call = 1;

  return Object.assign(train, { speed, brake: 0, brakeForce: 0 });
}

export const isOnRailway = ({ state }: Railway): boolean => state.trains.length > 0;

/** Gives a command a tick of its own. */
export function give(railway: Railway, command: Command): Refusal | undefined {
  let refusal: Refusal | undefined;

  tick(railway, [{ command, answer: (verdict) => (refusal = verdict) }]);

  return refusal;
}
