/**
 * Plans the moving of points. Facing points in an overlap may move with the signal in rear still off, but only
 * towards another overlap that is clear, and whose trailing points can be set first.
 */

import { NONE } from '../../../shared/layout.ts';
import { clash, includesSetting } from '../../plan/routes/ways.ts';
import type { Claim, Overlap, Setting } from '../../plan/tables.ts';
import { callPoints, inCorrespondence } from '../equipment/points.ts';
import type { Railway } from '../railway.ts';
import type { Obstacle } from './obstacles.ts';
import { obstaclesTo, settingsOfClaim } from './points-locking.ts';
import { isHeld } from './route-state.ts';
import { isClear } from './track-controls.ts';
import { routeChanged } from './wake.ts';

export interface Moves {
  settings: Setting[];
  /** The overlaps that other routes swing to. */
  swings: Overlap[];
}

export const isObstacle = (outcome: object): outcome is Obstacle => 'kind' in outcome;

/** `claims` are about to be locked too; `yields` says which locks the caller is taking over, and may ignore. */
export function planMoves(
  railway: Railway,
  settings: Setting[],
  claims: Claim[],
  yields: (obstacle: Obstacle) => boolean,
): Moves | Obstacle {
  const moves: Moves = { settings: [...settings], swings: [] };

  for (const setting of settings) {
    for (const obstacle of obstaclesTo(railway, setting)) {
      if (yields(obstacle)) continue;
      if (!isHinge(railway, obstacle)) return obstacle;
      if (moves.swings.some(({ route }) => route === obstacle.claim.route)) continue;

      const overlap = findSwing(railway, obstacle, moves.settings, claims);
      if (!('hinges' in overlap)) return overlap;

      moves.swings.push(overlap);
      moves.settings.push(...settingsOfClaim(overlap));
    }
  }

  return moves;
}

type Lock = Extract<Obstacle, { kind: 'lock' }>;

function isHinge({ tables }: Railway, obstacle: Obstacle): obstacle is Lock {
  if (obstacle.kind !== 'lock' || obstacle.claim.kind !== 'overlap') return false;

  const { route, index } = obstacle.claim;

  return tables.routes[route].overlaps[index].hinges.includes(obstacle.points);
}

function findSwing(
  railway: Railway,
  { points, claim }: Lock,
  wanted: Setting[],
  claims: Claim[],
): Overlap | Obstacle {
  const { tables, state } = railway;
  const { swingingFrom } = state.routes[claim.route];

  // One that is already swinging may only swing back, so that the points always lead to an overlap that is held.
  const candidates = tables.routes[claim.route].overlaps.filter(
    (overlap) =>
      !clash(settingsOfClaim(overlap), wanted) && (swingingFrom === NONE || overlap.index === swingingFrom),
  );
  let because: Obstacle | undefined;

  for (const overlap of leastDisturbingFirst(railway, candidates)) {
    const obstacle = obstacleToSwing(railway, overlap, wanted, claims);
    if (!obstacle) return overlap;

    because ??= obstacle;
  }

  return { kind: 'no-swing', points, claim, because };
}

function obstacleToSwing(
  railway: Railway,
  overlap: Overlap,
  wanted: Setting[],
  claims: Claim[],
): Obstacle | undefined {
  const { tables, state } = railway;
  const occupied = tables.routes[overlap.route].class === 'shunt' ? NONE : occupiedTrackOf(railway, overlap);
  if (occupied !== NONE) return { kind: 'occupied', track: occupied };

  const opposing = overlap.opposing.find((claim) => isHeld(state, claim) || claims.includes(claim));
  if (opposing) return { kind: 'opposing', claim: opposing };

  // What was asked for is judged by the caller, which may have other overlaps to swing over the same points.
  return settingsOfClaim(overlap)
    .filter((setting) => !includesSetting(wanted, setting))
    .flatMap((setting) => obstaclesTo(railway, setting))
    .find((obstacle) => !(isHinge(railway, obstacle) && obstacle.claim.route === overlap.route));
}

/** A track that keeps the overlap from being clear once its points are set, or NONE. */
export function occupiedTrackOf({ state }: Railway, overlap: Overlap): number {
  return (
    overlap.tracks.find((track) => state.tracks[track].occupied) ??
    overlap.foulTracks.find((control) => !isClear(state, control))?.track ??
    NONE
  );
}

export function leastDisturbingFirst({ state }: Railway, overlaps: Overlap[]): Overlap[] {
  const moves = (overlap: Overlap) =>
    overlap.points.filter(({ points, lie }) => state.points[points].called !== lie).length;

  return overlaps.toSorted((a, b) => moves(a) - moves(b));
}

export function makeMoves(railway: Railway, { settings, swings }: Moves): void {
  const { tables, state } = railway;
  const hinges = new Set<number>();
  const trailing = new Set<number>();

  for (const overlap of swings) {
    const held = state.routes[overlap.route];
    const old = tables.routes[overlap.route].overlaps[held.overlap];

    for (const { points } of overlap.points) (old.hinges.includes(points) ? hinges : trailing).add(points);

    held.swingingFrom = held.overlap;
    held.overlap = overlap.index;
    routeChanged(railway, overlap.route);
  }

  const first = [...trailing].filter((points) => !hinges.has(points));

  for (const { points, lie } of settings)
    callPoints(railway, points, lie, hinges.has(points) ? [...first] : []);
}

/** The old overlap is let go once the new one lies ready. */
export function finishSwing(railway: Railway, index: number): void {
  const { tables, state } = railway;
  const held = state.routes[index];
  if (held.swingingFrom === NONE) return;

  const settings = settingsOfClaim(tables.routes[index].overlaps[held.overlap]);
  if (!settings.every(({ points }) => inCorrespondence(state.points[points]))) return;

  held.swingingFrom = NONE;
  routeChanged(railway, index);
}
