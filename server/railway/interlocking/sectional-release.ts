/** Once its button is restored, a route frees section by section behind the train, and never ahead of it. */

import { NONE } from '../../../shared/layout.ts';
import type { Railway } from '../railway.ts';
import { hasCome, NEVER } from '../state.ts';
import { freeRoute, isOccupied } from './route-state.ts';
import { isClearOfVehicles } from './shunter.ts';
import { routeChanged } from './wake.ts';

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
function hasLeft(railway: Railway, index: number): boolean {
  const { sections } = railway.tables.routes[index];
  const section = sections[railway.state.routes[index].released];

  return section.track === NONE
    ? isClearOfVehicles(railway, section, section === sections.at(-1))
    : !isOccupied(railway.state, section.track);
}

export function free(railway: Railway, index: number): void {
  Object.assign(railway.state.routes[index], freeRoute());
  routeChanged(railway, index);
}
