/**
 * The conditions on which a signal clears for a route. The same code both decides and explains: deciding stops at
 * the first condition that is not met, and explaining writes each one down and goes on.
 */

import { isOff } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import { isReleased as isFrameReleased } from '../../../shared/lineside.ts';
import type { Slot } from '../../../shared/slots.ts';
import { seconds } from '../../../shared/units.ts';
import type { Claim, Overlap, Route, Setting, TrackControl } from '../../plan/tables.ts';
import { isProvedClear } from '../crossings/locking.ts';
import { burns, indicatorBurns } from '../equipment/lamps.ts';
import { crankHandleIsOut } from '../equipment/points.ts';
import { hasPower } from '../equipment/power.ts';
import { fits, measure, type Measurement } from '../lineside/measuring.ts';
import type { Railway } from '../railway.ts';
import type { RailwayState } from '../state.ts';
import { isOccupied } from './route-state.ts';
import { awaitsAcceptance } from './semaphores.ts';
import { isGiven } from './slots.ts';
import { isClear, isTriggered } from './track-controls.ts';

/** How long the points of a swinging overlap may go undetected. */
const BRIDGING = seconds(8);

/** Each kind of condition, and what it is about. A bare number is an index of the obvious sort. */
export interface Terms {
  power: null;
  'not-replaced': number;
  'not-used': number;
  accepted: number;
  crossing: number;
  slot: Slot;
  'track-clear': number;
  'overlap-clear': number;
  'flank-clear': TrackControl;
  'platform-occupied': number[];
  points: Setting;
  'flank-points': Setting;
  'overlap-points': Setting;
  'crank-handle': number;
  'ground-frame': number;
  room: Measurement;
  preset: number;
  lit: number;
  opposing: number;
  indicator: number;
  /** The route in rear that holds this signal at red. */
  'read-through': number;
  released: number;
}

/** Is told of each condition, and answers whether to go on. */
export type Need = <Kind extends keyof Terms>(met: boolean, kind: Kind, subject: Terms[Kind]) => boolean;

const decide: Need = (met) => met;

export function mayClear(railway: Railway, index: number, need = decide): boolean {
  const route = railway.tables.routes[index];

  return (
    mayClearBarRelease(railway, index, need) &&
    (route.release.kind === 'free' || need(isReleased(railway, index), 'released', index))
  );
}

export function mayClearBarRelease(railway: Railway, index: number, need = decide): boolean {
  const { state, tables } = railway;
  const route = tables.routes[index];
  const held = state.routes[index];

  if (!hasPower(state) && !need(false, 'power', null)) return false;
  if (held.used && held.phase === 'set' && !need(false, 'not-used', index)) return false;
  if (state.signals[route.entrance]?.replaced && !need(false, 'not-replaced', route.entrance)) return false;
  if (awaitsAcceptance(railway, index) && !need(false, 'accepted', index)) return false;
  for (const crossing of route.crossings)
    if (!need(isProvedClear(railway, crossing), 'crossing', crossing)) return false;
  for (const box of route.slots) {
    const slot = { box, exit: route.exit };
    if (!need(isGiven(railway, slot), 'slot', slot)) return false;
  }

  return (
    (held.tracksOverridden || (tracksAllow(state, route, need) && roomAllows(railway, index, need))) &&
    pointsAllow(railway, route, need) &&
    overlapAllows(railway, index, need) &&
    signalsAllow(railway, index, need)
  );
}

function tracksAllow(state: RailwayState, route: Route, need: Need): boolean {
  for (const track of route.provedTracks)
    if (!need(!isOccupied(state, track), 'track-clear', track)) return false;
  for (const control of route.flankTracks)
    if (!need(isClear(state, control), 'flank-clear', control)) return false;

  const { platformTracks } = route;
  if (platformTracks.length === 0) return true;

  return need(
    platformTracks.some((track) => isOccupied(state, track)),
    'platform-occupied',
    platformTracks,
  );
}

function roomAllows(railway: Railway, route: number, need: Need): boolean {
  const measured = measure(railway, route);

  return !measured || need(fits(measured), 'room', measured);
}

const lies = (state: RailwayState, { points, lie }: Setting): boolean =>
  state.points[points].detected === lie && state.points[points].called === lie;

function pointsAllow(railway: Railway, route: Route, need: Need): boolean {
  for (const section of route.sections) if (!claimAllows(railway, section, need)) return false;

  return true;
}

/** Whether a section's points, and those that protect it, are all set and detected. */
export function claimAllows(railway: Railway, claim: Claim, need = decide): boolean {
  const { state } = railway;

  for (const setting of claim.points) {
    if (!need(lies(state, setting), 'points', setting) || !handleAllows(railway, setting, need)) return false;
  }
  for (const setting of claim.flank) {
    if (!need(lies(state, setting), 'flank-points', setting) || !handleAllows(railway, setting, need))
      return false;
  }

  return true;
}

/** Only the move that a ground frame is reversed for may be signalled while it is released. */
const handleAllows = (railway: Railway, { points, lie }: Setting, need: Need): boolean =>
  (!crankHandleIsOut(railway, points) || need(false, 'crank-handle', points)) &&
  (lie === 'R' || frameAllows(railway, points, need));

const frameAllows = ({ state }: Railway, points: number, need: Need): boolean =>
  !isFrameReleased(state.points[points].release) || need(false, 'ground-frame', points);

function overlapAllows(railway: Railway, index: number, need: Need): boolean {
  const { state, tables } = railway;
  const { overlaps, class: kind } = tables.routes[index];
  const held = state.routes[index];

  // A shunt's overlap is only locked. A route that is not set is explained with the overlap that it would prefer.
  if (kind === 'shunt' || overlaps.length === 0) return true;
  const overlap = overlaps[Math.max(0, held.overlap)];
  if (held.swingingFrom === NONE)
    return overlapIsClear(state, overlap, need) && overlapLies(railway, overlap, false, need);

  // Until the facing points stir, a train would still take the old overlap. After that it could take either.
  const old = overlaps[held.swingingFrom];
  const unmoved = old.points.every(({ points, lie }) => state.points[points].detected === lie);

  return (
    overlapIsClear(state, old, need) &&
    overlapIsClear(state, overlap, need) &&
    overlapLies(railway, unmoved ? old : overlap, true, need)
  );
}

function overlapIsClear(state: RailwayState, overlap: Overlap, need = decide): boolean {
  for (const track of overlap.tracks)
    if (!need(!isOccupied(state, track), 'overlap-clear', track)) return false;
  for (const control of overlap.foulTracks)
    if (!need(isClear(state, control), 'flank-clear', control)) return false;

  return true;
}

function overlapLies(railway: Railway, overlap: Overlap, swinging: boolean, need: Need): boolean {
  const { state } = railway;

  for (const setting of overlap.points) {
    const { detected, since } = state.points[setting.points];
    const bridged =
      swinging &&
      overlap.hinges.includes(setting.points) &&
      (detected !== '' || state.tick - since < BRIDGING);

    if (!need(bridged || lies(state, setting), 'overlap-points', setting)) return false;
    if (!handleAllows(railway, setting, need) || !frameAllows(railway, setting.points, need)) return false;
  }
  for (const setting of overlap.flank)
    if (!need(swinging || lies(state, setting), 'flank-points', setting)) return false;

  return true;
}

function signalsAllow(railway: Railway, index: number, need: Need): boolean {
  const { state, tables } = railway;
  const route = tables.routes[index];
  const { signals } = state;

  for (const { signal } of route.presets)
    if (!need(burns(signals[signal], 'position-light'), 'preset', signal)) return false;
  for (const signal of route.provedLit)
    if (!need(signals[signal].aspect !== 'dark', 'lit', signal)) return false;
  for (const signal of route.opposingSignals)
    if (!need(!isOff(signals[signal].aspect), 'opposing', signal)) return false;

  if (
    route.indicator?.kind === 'junction' &&
    !need(indicatorBurns(signals[route.entrance]), 'indicator', route.entrance)
  ) {
    return false;
  }

  const rear = routeReadThrough(railway, index);

  return rear === NONE || need(false, 'read-through', rear);
}

function isReleased({ tables, state }: Railway, index: number): boolean {
  const { release } = tables.routes[index];

  return (
    release.kind === 'free' || state.routes[index].flashing === 'yes' || isTriggered(state, release.triggers)
  );
}

/**
 * A route to this one's signal whose own signal waits for its approach release, so that a driver might take this
 * signal for that; or NONE. A signal that is already off, or has a train at it, is left alone.
 */
function routeReadThrough(railway: Railway, index: number): number {
  const { layout, tables, state } = railway;
  const { entrance, berth } = tables.routes[index];
  if (entrance === NONE || state.routes[index].cleared || isOccupied(state, berth)) return NONE;

  for (const rear of tables.routesTo[layout.exitAt[layout.signals[entrance].course]]) {
    const { phase, used } = state.routes[rear];
    if (tables.routes[rear].holdsExit && phase === 'set' && !used && !isReleased(railway, rear)) return rear;
  }

  return NONE;
}
