/**
 * Brings the interlocking to rest after a change: first the locking, then the aspects, then whatever the aspects
 * latch. Latches wait until the aspects have stopped changing, so the result never depends on the order of work.
 */

import { isOff } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { runApproachLocking } from './approach-locking.ts';
import { decideFlashing } from './approach-release.ts';
import { aspectOf, indicatedRoute } from './aspects.ts';
import { followTrain } from './passage.ts';
import { isAutomatic } from './route-state.ts';
import { releaseBehindTrain } from './sectional-release.ts';
import { awaitsStand, giveUpOverlap } from './standing-train.ts';
import { finishSwing } from './swinging-overlap.ts';
import { wakeRoute } from './wake.ts';
import { stepUp } from './warning-route.ts';

/** Far more than any route or signal is evaluated in one settling. */
const MOST_PASSES = 1000;

export function runTimers(railway: Railway): void {
  const busy = railway.busy.routes;

  while (busy.size > 0) wakeRoute(railway, busy.pop());
}

export function settle(railway: Railway): void {
  const { routes, signals, latches } = railway.stale;
  let budget = MOST_PASSES * (railway.tables.routes.length + railway.layout.signals.length);

  while (routes.size + signals.size + latches.size > 0) {
    // An error pauses one game, where a loop would stop the whole server.
    if (budget-- < 0)
      throw new Error(`The interlocking does not come to rest, at tick ${railway.state.tick}.`);

    if (routes.size > 0) workLocking(railway, routes.popLowest());
    else if (signals.size > 0) showAspect(railway, signals.pop());
    else while (latches.size > 0) latch(railway, latches.pop());
  }
}

function workLocking(railway: Railway, index: number): void {
  const held = railway.state.routes[index];
  if (held.phase === 'free' || isAutomatic(railway, railway.tables.routes[index])) return;

  finishSwing(railway, index);
  followTrain(railway, index);

  if (held.phase === 'set') giveUpOverlap(railway, index);
  if (held.phase === 'set') stepUp(railway, index);
  if (held.phase === 'timing') runApproachLocking(railway, index);
  if (held.phase === 'releasing') releaseBehindTrain(railway, index);
  if (mayBeTiming(railway, index)) railway.busy.routes.add(index);
}

/** Whether time alone could change the route or its signal. */
function mayBeTiming(railway: Railway, index: number): boolean {
  const { tables, state } = railway;
  const { release, class: kind, sections } = tables.routes[index];
  const held = state.routes[index];
  if (held.swingingFrom !== NONE) return true;

  switch (held.phase) {
    case 'free':
      return false;
    case 'set':
      if (held.used) return false;
      if (kind === 'warning' || awaitsStand(railway, index)) return true;
      return release.kind !== 'free' && release.triggers.some(({ track }) => state.tracks[track].occupied);
    case 'timing':
      return true;
    case 'releasing':
      return (
        held.emergencyReleaseAt !== NEVER ||
        sections[held.released].track === NONE ||
        (held.overlap !== NONE && held.overlapFreeAt !== NEVER)
      );
  }
}

function showAspect(railway: Railway, index: number): void {
  const signal = railway.state.signals[index];
  const aspect = aspectOf(railway, index);
  const indicated = indicatedRoute(railway, index, aspect);

  if (signal.route !== NONE) railway.stale.latches.add(index);
  if (aspect === signal.aspect && indicated === signal.indicated) return;

  signal.aspect = aspect;
  signal.indicated = indicated;
  railway.state.revision++;
  railway.changed.signals.add(index);
  for (const reader of railway.wiring.readers[index]) railway.stale.signals.add(reader);
}

function latch(railway: Railway, index: number): void {
  const { route, aspect } = railway.state.signals[index];
  const held = railway.state.routes[route];
  if (held.phase !== 'set' || isAutomatic(railway, railway.tables.routes[route])) return;

  held.cleared ||= isOff(aspect);
  decideFlashing(railway, route);
}
