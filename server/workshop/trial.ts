/** Does to a railway all that the games' thread would have to do without a pause, to see that none of it takes long. */

import { seconds } from '../../shared/units.ts';
import { chartOf } from '../game/chart.ts';
import { Game } from '../game/game.ts';
import { bookedPath } from '../plan/journeys.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { Refusal } from './refusal.ts';

const MOST_WORKINGS = 5000;
/** Of the processor's time, so that a busy machine refuses no more than an idle one. */
const LONGEST_STEP_MS = 1000;
const TRIAL = seconds(60);

const INSTEAD = 'Make it smaller, or serve it with --maps.';

export function tryOut(railway: RailwayMap): void {
  // What has been worked out for the map so far is kept by its identity.
  const map = { ...railway };
  const { workings } = map.timetable;

  if (workings.length > MOST_WORKINGS)
    throw new Refusal(`A railway from the workshop may have ${MOST_WORKINGS} trains. ${INSTEAD}`);

  workings.forEach(({ id }, working) => briskly(`Finding a way for ${id}`, () => bookedPath(map, working)));
  briskly('Charting this railway', () => JSON.stringify(chartOf(map)));

  const game = briskly('Setting up this railway', () => new Game(map, 1));

  briskly("This railway's first minute", () => {
    for (let tick = 0; tick < TRIAL; tick++) game.step();
  });
}

function briskly<Result>(what: string, work: () => Result): Result {
  const before = process.cpuUsage();
  const result = work();

  if (process.cpuUsage(before).user > LONGEST_STEP_MS * 1000)
    throw new Refusal(`${what} would hold up this server's other games. ${INSTEAD}`);

  return result;
}
