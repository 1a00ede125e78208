/** The workshop's three processes. Each starts when it is first wanted, so a long import keeps no typist or game waiting. */

import { setImmediate } from 'node:timers/promises';
import type { MapSource, SourcedMap } from '../library/load-map.ts';
import { bookedPath } from '../plan/journeys.ts';
import { Apart } from './apart.ts';
import { unpackMap } from './packed-map.ts';

const MEGABYTES = 320;
const SLICE_MS = 5;

export const forDrafts = new Apart({ seconds: 20, megabytes: MEGABYTES, mostWaiting: 16 });
export const forLongJobs = new Apart({ seconds: 300, megabytes: MEGABYTES, mostWaiting: 4 });
const forGames = new Apart({ seconds: 30, megabytes: MEGABYTES, mostWaiting: 8 });

/** `body` is a folder, as the page sends it. */
export const mapToPlay = async (body: Uint8Array): Promise<SourcedMap> =>
  readied(await forGames.run('play', body));

export const mapToResume = async (source: MapSource): Promise<SourcedMap> =>
  readied(await forGames.run('resume', source));

/** Its trains' journeys are found a few at a time, between the games' beats. */
async function readied(packed: Uint8Array): Promise<SourcedMap> {
  const map = unpackMap(packed);
  let rested = -Infinity;

  for (const working of map.timetable.workings.keys()) {
    if (performance.now() - rested > SLICE_MS) rested = await setImmediate().then(() => performance.now());

    bookedPath(map, working);
  }

  return map;
}
