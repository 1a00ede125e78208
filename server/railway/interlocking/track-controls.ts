/** Reads tracks the ways that control tables ask about them. */

import type { TrackControl, Trigger } from '../../plan/tables.ts';
import { hasCome, NEVER, type RailwayState } from '../state.ts';

/** Clear, or made harmless by points that are both called and detected so. */
export function isClear(state: RailwayState, { track, unless }: TrackControl): boolean {
  if (!state.tracks[track].occupied) return true;

  for (const { points, lie } of unless) {
    if (state.points[points].detected === lie && state.points[points].called === lie) return true;
  }

  return false;
}

/** When the first of these triggers is, or will be, met if the tracks stay as they are; or NEVER. */
export function triggeredAt(state: RailwayState, triggers: Trigger[]): number {
  let earliest = NEVER;

  for (const { track, ticks } of triggers) {
    const { occupied, since } = state.tracks[track];
    if (occupied && (earliest === NEVER || since + ticks < earliest)) earliest = since + ticks;
  }

  return earliest;
}

export const isTriggered = (state: RailwayState, triggers: Trigger[]): boolean =>
  hasCome(state, triggeredAt(state, triggers));
