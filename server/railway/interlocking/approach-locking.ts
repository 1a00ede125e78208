/** A route cancelled in front of a train is held until the train is past, or must have stopped. */

import { NONE } from '../../../shared/layout.ts';
import type { ApproachTrack } from '../../plan/tables.ts';
import type { Railway } from '../railway.ts';
import { isClear } from './track-controls.ts';
import { beginRelease } from './sectional-release.ts';

/** Whether cancelling the route now would leave it held. */
export function isApproachLocked(railway: Railway, index: number): boolean {
  const { cleared, provedPast } = railway.state.routes[index];
  if (!cleared || provedPast) return false;

  return railway.tables.routes[index].approach.length === 0 || occupiedApproach(railway, index) !== NONE;
}

/** A track on the way to the route's signal that shows a train coming, or NONE. */
export function occupiedApproach({ tables, state }: Railway, index: number): number {
  const coming = (control: ApproachTrack) => !isClear(state, control);

  return tables.routes[index].approach.find(coming)?.track ?? NONE;
}

export const approachFreeAt = ({ tables, state }: Railway, index: number): number =>
  state.routes[index].since + tables.routes[index].approachTicks;

export function runApproachLocking(railway: Railway, index: number): void {
  const { state } = railway;

  if (state.routes[index].provedPast || state.tick >= approachFreeAt(railway, index))
    beginRelease(railway, index);
}
