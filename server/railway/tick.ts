/** One tick of 100 ms: commands are judged, trains move, the equipment reports, and the interlocking answers. */

import type { Command } from '../../shared/commands.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { workBlocks } from './boxes/working.ts';
import { judge } from './commands.ts';
import { workCrossings } from './crossings/working.ts';
import { workPoints } from './equipment/points.ts';
import { workPower } from './equipment/power.ts';
import { workJobs } from './equipment/technician.ts';
import { workTracks } from './equipment/tracks.ts';
import { initialState } from './initial-state.ts';
import { runTimers, settle } from './interlocking/settle.ts';
import { wakeEverything } from './interlocking/wake.ts';
import { workByItself } from './lineside/self-working.ts';
import { workLineside } from './lineside/working.ts';
import { Railway } from './railway.ts';
import { letTrainsIn } from './trains/entry.ts';
import { runTrains } from './trains/running.ts';

export interface Order {
  command: Command;
  answer?: (refusal: Refusal | undefined) => void;
}

export function openRailway(map: RailwayMap, seed: number): Railway {
  const railway = new Railway(map, initialState(map, seed));

  for (const signal of railway.wiring.lineside.semiAutomatics) workByItself(railway, signal);
  wakeEverything(railway);
  settle(railway);

  return railway;
}

export function tick(railway: Railway, orders: readonly Order[]): void {
  const { changed, events } = railway;

  railway.state.tick++;
  if (events.length > 0) events.length = 0;
  changed.signals.clear();
  changed.points.clear();
  changed.segments.clear();
  if (changed.trains.length > 0) changed.trains.length = 0;

  // Each command meets the railway as the one before it left it.
  for (const { command, answer } of orders) {
    const refusal = judge(railway, command);

    settle(railway);
    answer?.(refusal);
  }

  letTrainsIn(railway);
  runTrains(railway);
  workCrossings(railway);
  if (railway.state.jobs.length > 0) workJobs(railway);
  workPower(railway);
  workTracks(railway);
  workPoints(railway);
  runTimers(railway);
  settle(railway);

  // The instruments read the routes, which must be at rest first: a back lock may have run out in this very tick.
  workBlocks(railway);
  workLineside(railway);
  settle(railway);
}
