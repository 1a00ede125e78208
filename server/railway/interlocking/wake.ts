/** Lists what must be evaluated again after a change. `settle` does the evaluating. */

import { NONE } from '../../../shared/layout.ts';
import type { Railway } from '../railway.ts';

/** For a change to the route's own state. */
export function routeChanged(railway: Railway, route: number): void {
  railway.state.revision++;
  wakeRoute(railway, route);
}

export function wakeRoute({ layout, tables, wiring, stale }: Railway, index: number): void {
  const { entrance, presets, holdsExit, exit, release, bestAspect, block } = tables.routes[index];

  stale.routes.add(index);
  for (const { signal } of presets) stale.signals.add(signal);
  if (holdsExit) stale.signals.add(layout.exits[exit].signal);
  if (entrance === NONE) {
    if (block !== NONE)
      for (const signal of tables.sectionEnds[block].sectionSignals) stale.signals.add(signal);
    return;
  }

  stale.signals.add(entrance);

  // For these, signals in rear read which route is set as well as the aspect.
  if (release.kind === 'flashing' || bestAspect === 'yellow') {
    for (const reader of wiring.readers[entrance]) stale.signals.add(reader);
  }
}

function wakeHeld(railway: Railway, routes: number[]): void {
  railway.state.revision++;
  for (const route of routes) if (railway.state.routes[route].phase !== 'free') wakeRoute(railway, route);
}

export function trackChanged(railway: Railway, track: number): void {
  const { state, wiring } = railway;

  if (!state.tracks[track].occupied) {
    for (const signal of wiring.signalsByBerth[track]) state.signals[signal].magnetCrossed = false;
  }
  for (const distant of wiring.distantsByTrack[track]) railway.stale.signals.add(distant);
  wakeHeld(railway, wiring.routesByTrack[track]);
}

export function pointsChanged(railway: Railway, points: number): void {
  for (const distant of railway.wiring.distantsByPoints[points]) railway.stale.signals.add(distant);
  wakeHeld(railway, railway.wiring.routesByPoints[points]);
}

/** For a change at the signal itself: a button, or a treadle. */
export function signalChanged(railway: Railway, signal: number): void {
  railway.stale.signals.add(signal);
  wakeHeld(railway, railway.tables.routesFrom[signal]);
}

export function wakeEverything(railway: Railway): void {
  railway.state.revision++;
  for (const route of railway.tables.routes.keys()) railway.stale.routes.add(route);
  for (const signal of railway.layout.signals.keys()) railway.stale.signals.add(signal);
}
