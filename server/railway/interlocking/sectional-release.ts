/** Once its button is restored, a route frees section by section behind the train, and never ahead of it. */

import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { Railway } from '../railway.ts';
import { hasCome, NEVER } from '../state.ts';
import { freeRoute, isOccupied } from './route-state.ts';
import { routeChanged } from './wake.ts';

/** With no track to say when a train has left a section, it is held for this long. */
export const GAP_TICKS = seconds(120);

export function beginRelease(railway: Railway, index: number): void {
  const { state, tables } = railway;
  const { entrance } = tables.routes[index];
  const held = state.routes[index];

  held.phase = 'releasing';
  held.since = state.tick;
  if (entrance !== NONE) state.signals[entrance].route = NONE;

  routeChanged(railway, index);
}

export function releaseBehindTrain(railway: Railway, index: number): void {
  const { state, tables } = railway;
  const { sections } = tables.routes[index];
  const held = state.routes[index];

  if (held.enteredAt === NEVER || hasCome(state, held.emergencyReleaseAt)) {
    free(railway, index);
    return;
  }

  while (held.released < sections.length && hasLeft(railway, index)) {
    held.released++;
    held.since = state.tick;
    routeChanged(railway, index);
  }

  if (held.released === sections.length) {
    free(railway, index);
  } else if (held.overlap !== NONE && hasCome(state, held.overlapFreeAt)) {
    held.overlap = NONE;
    held.swingingFrom = NONE;
    routeChanged(railway, index);
  }
}

/** Whether the train is out of the first section that is still held. */
function hasLeft({ state, tables }: Railway, index: number): boolean {
  const { sections } = tables.routes[index];
  const { released, since } = state.routes[index];
  const { track, points } = sections[released];
  if (track !== NONE) return !isOccupied(state, track);

  const seenBeyond = points.length === 0 && isOccupied(state, sections[released + 1]?.track ?? NONE);

  return seenBeyond || state.tick >= since + GAP_TICKS;
}

function free(railway: Railway, index: number): void {
  Object.assign(railway.state.routes[index], freeRoute());
  routeChanged(railway, index);
}
