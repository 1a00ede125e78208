/** Shunt and call-on moves up to a train that has stood long enough to be going nowhere. */

import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { Claim, Route } from '../../plan/tables.ts';
import type { Railway } from '../railway.ts';
import { isOccupied } from './route-state.ts';
import { seesTrainStanding } from './shunter.ts';
import { routeChanged } from './wake.ts';

const STOOD = seconds(30);

/** Such a move cannot reach its exit, so needs no overlap. */
export function approachesStandingTrain(railway: Railway, { class: kind, sections }: Route): boolean {
  const { track } = sections[sections.length - 1];
  if ((kind !== 'shunt' && kind !== 'call-on') || track === NONE) return false;

  return isOccupied(railway.state, track) && seesTrainStanding(railway, track, STOOD);
}

/**
 * It may share the train's track with a shunt from the other end, or with the route that brought the train. So may
 * that train's own way back out, from a signal that stands in the middle of the track.
 */
export function mayShare(railway: Railway, route: Route, other: Claim): boolean {
  const { tables, state } = railway;
  const rival = tables.routes[other.route];
  const last = rival.sections[rival.sections.length - 1];
  if (other !== last) return false;

  const { phase, released } = state.routes[other.route];
  const arrived = phase === 'releasing' && released === last.index;
  if (arrived && last.track !== NONE && last.track === route.berth) return true;

  return (
    last.track === route.sections[route.sections.length - 1].track &&
    approachesStandingTrain(railway, route) &&
    (arrived || (route.class === 'shunt' && rival.class === 'shunt'))
  );
}

/** Whether a shunt route was set, with its overlap, towards a train that had not yet stood for long. */
export function awaitsStand({ tables, state }: Railway, index: number): boolean {
  const { class: kind, sections } = tables.routes[index];
  const { overlap, used } = state.routes[index];

  return (
    kind === 'shunt' && overlap !== NONE && !used && isOccupied(state, sections[sections.length - 1].track)
  );
}

export function giveUpOverlap(railway: Railway, index: number): void {
  if (!awaitsStand(railway, index) || !approachesStandingTrain(railway, railway.tables.routes[index])) return;

  Object.assign(railway.state.routes[index], { overlap: NONE, swingingFrom: NONE });
  routeChanged(railway, index);
}
