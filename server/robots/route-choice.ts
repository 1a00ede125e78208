/** Which routes a robot will use for a train, at a panel or at a frame. */

import { segmentOf, trackOf } from '../../shared/courses.ts';
import { seconds } from '../../shared/units.ts';
import { MISSED_CALL, type RouteLeg } from '../plan/journey.ts';
import type { Route } from '../plan/tables.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { partnerOf } from '../railway/trains/workings.ts';
import { showsTrain } from './failures/symptoms.ts';
import type { Prospect } from './traffic.ts';

/** Ways that cost no more than this over the best are as good. */
export const AS_GOOD = 120;

/** Any way that misses no call costs less than this over the best. */
export const WILL_DO = MISSED_CALL / 2;

/** How long a train stands for its booked platform before it is given another. */
const PLATFORM_PATIENCE = seconds(90);

/** How much more than its best way a train's way may cost. */
export function slackFor({ state }: Railway, { train, routes }: Prospect): number {
  const kept =
    train.stoodSince !== NEVER && routes.length === 0 && state.tick - train.stoodSince >= PLATFORM_PATIENCE;

  return kept ? WILL_DO : AS_GOOD;
}

/**
 * The leg's own route if the line is clear, since one that could not clear would only hold points that some other
 * train could be using. Only a train that is to join another is let into an occupied platform, by a call-on.
 */
export function routeToUse(railway: Railway, { train, journey }: Prospect, leg: RouteLeg): Route | undefined {
  const { tables, trainsOn } = railway;
  const route = tables.routes[leg.route];
  const partner = journey.isOver(leg.to) ? partnerOf(railway, train) : undefined;
  const callOn = tables.routesFrom[route.entrance]
    .map((index) => tables.routes[index])
    .find((it) => it.class === 'call-on' && it.courses.join() === route.courses.join());
  const chosen = partner && route.class === 'main' ? callOn : route;

  // In sidings and permissive platforms, which no track control guards, the shunter says what stands there.
  const unguarded = (course: number) => !chosen?.provedTracks.includes(trackOf(railway.layout, course));
  const taken = (course: number) =>
    trainsOn[segmentOf(course)].some((other) => other !== train && other !== partner);

  return chosen?.provedTracks.some((track) => showsTrain(railway, track)) ||
    obstructionOn(railway, route.courses) ||
    route.courses.some((course) => unguarded(course) && taken(course))
    ? undefined
    : chosen;
}
