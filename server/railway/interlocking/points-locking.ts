/** Whether points are free to move, and if not, what holds them. */

import { NONE } from '../../../shared/layout.ts';
import { isReleased } from '../../../shared/lineside.ts';
import type { Claim, Setting, TrackControl } from '../../plan/tables.ts';
import { crankHandleIsOut } from '../equipment/points.ts';
import type { Railway } from '../railway.ts';
import type { Obstacle } from './obstacles.ts';
import { isHeld } from './route-state.ts';
import { seesVehicleOn } from './shunter.ts';
import { isClear } from './track-controls.ts';

/**
 * All that stops points being set so, the most telling first. An overlap that could swing out of the way is
 * listed like any other lock.
 */
export function obstaclesTo(railway: Railway, setting: Setting): Obstacle[] {
  const { layout, tables, state } = railway;
  const { points, lie } = setting;
  const { called, key, release } = state.points[points];
  const obstacles: Obstacle[] = [];

  if (crankHandleIsOut(railway, points)) obstacles.push({ kind: 'crank-handle', points });
  if (lie === 'N' ? isReleased(release) : called === 'N' && layout.points[points].workedBy !== 'box')
    obstacles.push({ kind: 'ground-frame', points });
  if (called === lie) return obstacles;

  for (const lock of tables.locks[points]) {
    if (lock.lie !== lie && isHeld(state, lock.claim))
      obstacles.push({ kind: 'lock', points, claim: lock.claim });
  }
  for (const track of layout.points[points].tracks) {
    if (state.tracks[track].occupied) obstacles.push({ kind: 'track', points, track });
  }
  if (seesVehicleOn(railway, points)) obstacles.push({ kind: 'vehicle', points });
  if (key !== 'C') obstacles.push({ kind: 'key', points });

  return [...obstacles, ...counterLocks(railway, setting)];
}

/** A route that overlooks an occupied track because of how some points lie holds those points there. */
function counterLocks({ tables, wiring, state }: Railway, { points, lie }: Setting): Obstacle[] {
  const reliesOnPoints = ({ track, unless }: TrackControl) =>
    isClear(state, { track, unless }) &&
    !isClear(state, { track, unless: unless.filter((it) => it.points !== points || it.lie === lie) });

  return wiring.routesByPoints[points].flatMap((route): Obstacle[] => {
    const held = state.routes[route];
    if (held.phase === 'free') return [];

    const { flankTracks, overlaps, sections } = tables.routes[route];
    const trainToCome = held.released < sections.length - 1 || held.phase !== 'releasing';
    const controls = [
      ...(trainToCome ? flankTracks : []),
      ...(held.overlap === NONE ? [] : overlaps[held.overlap].foulTracks),
    ];
    const control = controls.find(reliesOnPoints);

    return control ? [{ kind: 'counter-lock', points, route, track: control.track }] : [];
  });
}

export function isLocked({ tables, state }: Railway, points: number): boolean {
  return tables.locks[points].some(({ claim }) => isHeld(state, claim));
}

export const settingsOfClaim = ({ points, flank }: Claim): Setting[] => [...points, ...flank];

/** Points in a lever frame that would have to move. No route or key can move those. */
export function leverWanted({ wiring, state }: Railway, settings: Setting[]): Obstacle | undefined {
  const wanted = settings.find(
    ({ points, lie }) => wiring.frames.pointsLever[points] !== NONE && state.points[points].called !== lie,
  );

  return wanted && { kind: 'lever', points: wanted.points };
}
