/** Points that the panel cannot move or prove are wound over and secured by hand, before the route is set. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import type { Route, Setting } from '../../plan/tables.ts';
import { crankHandleIsOut, isSecured } from '../../railway/equipment/points.ts';
import { isLocked } from '../../railway/interlocking/points-locking.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER } from '../../railway/state.ts';
import { arePointsInDoubt, showsNoTrain, showsTrain } from './symptoms.ts';

/** The points of a route that are still to be seen to. */
export const needingHands = (railway: Railway, route: Route): Setting[] =>
  route.sections
    .flatMap(({ points, flank }) => [...points, ...flank.filter((it) => isPinned(railway, it))])
    .filter((setting) => isPinned(railway, setting) || isUnproved(railway, setting));

/** A failed track holds them the wrong way. */
const isPinned = (railway: Railway, { points, lie }: Setting): boolean =>
  railway.state.points[points].called !== lie &&
  railway.layout.points[points].tracks.some((track) => showsNoTrain(railway, track));

const isUnproved = (railway: Railway, { points, lie }: Setting): boolean =>
  arePointsInDoubt(railway, points) &&
  !(isSecured(railway, points) && railway.state.points[points].called === lie);

const zoneOf = ({ layout }: Railway, points: number): number[] =>
  [...layout.points.keys()].filter((other) => layout.points[other].zone === layout.points[points].zone);

export const isBeingWound = (railway: Railway, points: number): boolean =>
  zoneOf(railway, points).some((it) => railway.state.points[it].securedAt > railway.state.tick);

/** Whether the crank handle is out with nothing to do: it has been used, or nothing in its zone has failed. */
export function isHandleIdle(railway: Railway, points: number): boolean {
  const hasFailed = (it: number) =>
    arePointsInDoubt(railway, it) ||
    railway.layout.points[it].tracks.some((track) => showsNoTrain(railway, track));
  const zone = zoneOf(railway, points);

  return (
    crankHandleIsOut(railway, points) &&
    !isBeingWound(railway, points) &&
    (zone.some((it) => isSecured(railway, it)) || !zone.some(hasFailed))
  );
}

/** Undefined while it must wait, for a route to free or for the man on the ground. */
export function nextByHand(railway: Railway, { points, lie }: Setting): SignallerCommand | undefined {
  const { layout, state } = railway;
  const { id, tracks } = layout.points[points];
  const { called, securedAt } = state.points[points];

  if (tracks.some((track) => showsTrain(railway, track)) || isBeingWound(railway, points)) return undefined;
  if (called === lie && securedAt !== NEVER) return undefined;
  if (crankHandleIsOut(railway, points)) return { kind: 'wind-points', points: id, lie };

  return zoneOf(railway, points).some((it) => isLocked(railway, it))
    ? undefined
    : { kind: 'crank-handle', points: id, out: true };
}
