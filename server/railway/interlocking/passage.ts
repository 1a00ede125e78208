/** Follows a train past the entrance and along the route, by the tracks and treadles alone. */

import { NONE } from '../../../shared/layout.ts';
import type { Route } from '../../plan/tables.ts';
import { hasPower } from '../equipment/power.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type RailwayState, type RouteState } from '../state.ts';
import { isOccupied, rearm } from './route-state.ts';
import { beginRelease } from './sectional-release.ts';
import { spendSlots } from './slots.ts';
import { routeChanged } from './wake.ts';

export function followTrain(railway: Railway, index: number): void {
  const { state, tables } = railway;
  const route = tables.routes[index];
  const held = state.routes[index];

  if (held.phase !== 'releasing' && route.entrance !== NONE) followPastSignal(railway, index);

  // A power break drops every track at once, which must not be taken for a train's passage.
  if (!hasPower(state)) held.bridged = [false, false];
  else if (held.enteredAt !== NEVER) timeOverlap(state, route, held);
}

function followPastSignal(railway: Railway, index: number): void {
  const { layout, state, tables } = railway;
  const route = tables.routes[index];
  const held = state.routes[index];
  const signal = state.signals[route.entrance];

  if (!held.used && hasEntered(state, route, held)) {
    enter(railway, index, held.phase === 'set' && held.cleared);
  }
  // The treadle frees the back lock of a lever, which then stays over until the signalman puts it back.
  if (layout.signals[route.entrance].semaphore) {
    held.provedPast = signal.passedAt >= held.setAt;
    if (!signal.auto) return;
  }
  if (!held.used || !hasPower(state)) return;

  provePast(state, route, held);
  if (held.phase !== 'set') return;

  if (signal.auto) {
    if (route.provedTracks.every((track) => !isOccupied(state, track))) {
      // If it was only a track that flickered, the train that was shown the signal off is still to come.
      const stillLocked = held.cleared && !held.provedPast;

      // The train that has just passed, unseen by a faulty track, must not be counted again.
      rearm(held, Math.max(state.tick, signal.passedAt + 1));
      held.cleared = stillLocked;
      routeChanged(railway, index);
    }
  } else if (tables.trainOperatedRelease && held.provedPast && thirdTrackProves(state, route)) {
    beginRelease(railway, index);
  }
}

/** `signalled` is whether it came in under a clear signal, so that the shunt signals ahead must stay off for it. */
export function enter(railway: Railway, index: number, signalled: boolean): void {
  const { state } = railway;
  const held = state.routes[index];

  held.used = true;
  held.enteredAt = state.tick;
  held.overlapFreeAt = NEVER;
  held.holdsPresets = signalled;
  spendSlots(railway, index);
  held.tracksOverridden = false;
  routeChanged(railway, index);
}

/** The first track tells, with a neighbour to bear it out. Where that track is not proved, the treadle does. */
function hasEntered(state: RailwayState, route: Route, held: RouteState): boolean {
  if (state.signals[route.entrance].passedAt >= held.setAt) return true;

  const first = route.sections[0].track;
  if (!hasPower(state) || held.tracksOverridden || !held.cleared || first !== route.provedTracks[0])
    return false;

  return isOccupied(state, first) && state.tracks[first].since > held.setAt && isOccupied(state, route.berth);
}

/** Two tracks in a row are occupied together, and then the first of them clears. No one track can fake that. */
function provePast(state: RailwayState, route: Route, held: RouteState): void {
  const first = route.sections[0].track;
  const second = route.sections[1]?.track ?? NONE;

  // A track that need not have been clear may hold some other train.
  const proved = (track: number) => (route.provedTracks.includes(track) ? track : NONE);

  watchPair(state, held, 0, route.berth, first === route.berth ? NONE : first);
  watchPair(state, held, 1, first, proved(second));
}

function watchPair(state: RailwayState, held: RouteState, pair: 0 | 1, rear: number, ahead: number): void {
  if (!isOccupied(state, ahead)) held.bridged[pair] = false;
  else if (isOccupied(state, rear)) held.bridged[pair] = true;
  else if (held.bridged[pair]) held.provedPast = true;
}

/** The berth and the first track have cleared behind a train on the next; a route of one track has only two. */
function thirdTrackProves(state: RailwayState, { sections }: Route): boolean {
  return sections.length === 1 || !isOccupied(state, sections[0].track);
}

/**
 * The last track may have failed, so that the train is not yet on it. Until the track before has cleared, the time
 * allowed is therefore that for both.
 */
function timeOverlap(state: RailwayState, route: Route, held: RouteState): void {
  const { sections, overlapTicks, straddlingTicks } = route;
  const before = sections.length > 1 ? sections[sections.length - 2].track : NONE;
  const straddles = isOccupied(state, before);

  if (!isOccupied(state, sections[sections.length - 1].track)) {
    held.overlapFreeAt = NEVER;
  } else if (held.overlapFreeAt === NEVER) {
    if (straddles || before === NONE)
      held.overlapFreeAt = state.tick + overlapTicks + (straddles ? straddlingTicks : 0);
  } else if (!straddles) {
    held.overlapFreeAt = Math.min(held.overlapFreeAt, state.tick + overlapTicks);
  }
}
