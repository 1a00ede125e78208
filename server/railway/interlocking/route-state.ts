/** What a route's state says about the locks that it holds. Nothing else records a lock, so none can be left behind. */

import { NONE } from '../../../shared/layout.ts';
import type { Claim, Route } from '../../plan/tables.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type RailwayState, type RouteState } from '../state.ts';

export function freeRoute(): RouteState {
  return {
    phase: 'free',
    since: NEVER,
    released: 0,
    overlap: NONE,
    swingingFrom: NONE,
    cleared: false,
    used: false,
    provedPast: false,
    bridged: [false, false],
    setAt: NEVER,
    enteredAt: NEVER,
    overlapFreeAt: NEVER,
    holdsPresets: false,
    flashing: 'undecided',
    awaitsOverlap: false,
    tracksOverridden: false,
    emergencyReleaseAt: NEVER,
  };
}

/** Makes a route that is set ready for a train that has not yet come. */
export function rearm(held: RouteState, tick: number): void {
  held.setAt = tick;
  held.cleared = false;
  held.used = false;
  held.provedPast = false;
  held.bridged = [false, false];
  held.flashing = 'undecided';
  held.tracksOverridden = false;
}

export function isHeld(state: RailwayState, claim: Claim): boolean {
  const held = state.routes[claim.route];
  if (held.phase === 'free') return false;

  return claim.kind === 'section'
    ? claim.index >= held.released
    : claim.index === held.overlap || claim.index === held.swingingFrom;
}

export const isAutomatic = ({ layout }: Railway, { entrance }: Route): boolean =>
  entrance !== NONE && layout.signals[entrance].type === 'auto';

export const isOccupied = (state: RailwayState, track: number): boolean =>
  track !== NONE && state.tracks[track].occupied;
