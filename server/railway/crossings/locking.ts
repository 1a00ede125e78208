/** What the interlocking asks of a crossing, and what keeps one closed. */

import { shareClosed, type CrossingPhase } from '../../../shared/crossings.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal, Thing } from '../../../shared/refusals.ts';
import { isHeld } from '../interlocking/route-state.ts';
import { routeChanged } from '../interlocking/wake.ts';
import { refusal, routeName, routeThing, trackThing } from '../names.ts';
import type { Railway } from '../railway.ts';

export const crossingThing = ({ layout }: Railway, crossing: number): Thing => ({
  kind: 'crossing',
  id: layout.crossings[crossing].id,
});

export const crossingName = ({ layout }: Pick<Railway, 'layout'>, crossing: number): string =>
  `${layout.crossings[crossing].id} crossing`;

/** Gates are seen to be empty as they are swung. Barriers must be declared so. */
export function isProvedClear({ layout, state }: Railway, index: number): boolean {
  const { phase, clear } = state.crossings[index];

  return phase === 'closed' && (clear || layout.crossings[index].kind === 'gated');
}

/** A route that is set over it, is approach locked, or has a train in it that has yet to pass; or NONE. */
export function routeHolding({ tables, state }: Railway, index: number): number {
  for (const { route, section } of tables.crossings[index].lockedBy)
    if (isHeld(state, tables.routes[route].sections[section])) return route;

  return NONE;
}

const trackHolding = ({ tables, state }: Railway, index: number): number =>
  tables.crossings[index].tracks.find((track) => state.tracks[track].occupied) ?? NONE;

export const isLocked = (railway: Railway, index: number): boolean =>
  routeHolding(railway, index) !== NONE || trackHolding(railway, index) !== NONE;

/** Why it may not be opened to the road. */
export function lockOn(railway: Railway, index: number): Refusal | undefined {
  const [route, track] = [routeHolding(railway, index), trackHolding(railway, index)];
  const held = `${crossingName(railway, index)} is held closed`;

  if (route !== NONE) {
    const [name, thing] = [routeName(railway, route), routeThing(railway, route)];

    return railway.state.routes[route].phase === 'timing'
      ? refusal('approach-locked', `${held} while ${name} is approach locked.`, thing)
      : refusal('route-locked', `${held} by ${name}.`, thing);
  }
  if (track === NONE) return undefined;

  const thing = trackThing(railway, track);

  return refusal('track-occupied', `${held} while track ${thing.id} is occupied.`, thing);
}

export function crossingChanged(railway: Railway, index: number): void {
  railway.state.revision++;
  for (const { route } of railway.tables.crossings[index].lockedBy) routeChanged(railway, route);
}

export function enterPhase(railway: Railway, index: number, phase: CrossingPhase): void {
  const { tick, crossings } = railway.state;
  const crossing = crossings[index];

  crossing.share = shareClosed(crossing, tick);
  crossing.phase = phase;
  crossing.since = tick;
  crossing.clear = false;
  crossingChanged(railway, index);
}

/** Until the barriers are fully up the road has not been let go, and so needs no fresh warning. */
export function beginClosing(railway: Railway, index: number): void {
  const { phase } = railway.state.crossings[index];

  if (phase === 'open') enterPhase(railway, index, 'warning');
  if (phase === 'opening' || phase === 'halted') enterPhase(railway, index, 'closing');
}

export const isOpenOrOpening = ({ state }: Railway, index: number): boolean =>
  state.crossings[index].phase === 'open' || state.crossings[index].phase === 'opening';
