/** Brings an exercise's trains into place a little at a time, since that may take hours of the railway's time. */

import { setImmediate } from 'node:timers/promises';
import { warmUp } from '../game/exercise-game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { Queue } from '../rooms/queue.ts';

/** So that trainees who enrol together wait for one run. */
const queues = new WeakMap<RailwayMap, Queue>();

/** Once it resolves, `startExercise` has nothing left to run. The games keep time meanwhile. */
export function warmedUp(map: RailwayMap, seed: number): Promise<void> {
  if (!queues.has(map)) queues.set(map, new Queue());

  return queues.get(map)!.run(async () => {
    const slices = warmUp(map, seed);

    while (!slices.next().done) await setImmediate();
  });
}
