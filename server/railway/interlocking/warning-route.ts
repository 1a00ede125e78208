/** A warning route steps up to the main route, and locks the full overlap, when that comes free. */

import { NONE } from '../../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import { hasPower } from '../equipment/power.ts';
import type { Railway } from '../railway.ts';
import { book } from './availability.ts';
import { lockRoute } from './route-setting.ts';
import { beginRelease } from './sectional-release.ts';
import { isObstacle, occupiedTrackOf } from './swinging-overlap.ts';

/**
 * A signaller who chose the warning route with the full overlap free meant to keep that for another move. So it
 * steps up only once the overlap has been in use, or the route ahead has been set.
 */
export function stepUp(railway: Railway, index: number): void {
  const { layout, tables, state } = railway;
  const warning = tables.routes[index];
  const held = state.routes[index];
  if (warning.class !== 'warning' || held.used || state.tick % TICKS_PER_SECOND !== 0 || !hasPower(state))
    return;

  const main = mainRouteOf(railway, index);
  const booking = main === NONE ? undefined : book(railway, main, index);
  if (!booking || held.swingingFrom !== NONE) return;

  const overlap = isObstacle(booking) ? undefined : tables.routes[main].overlaps[booking.overlap];

  // The short overlap is the start of the full one, and its points must not move in front of the train.
  const goesOn =
    overlap && warning.overlaps[held.overlap].courses.every((course) => overlap.courses.includes(course));

  if (isObstacle(booking) || !overlap || !goesOn || occupiedTrackOf(railway, overlap) !== NONE) {
    held.awaitsOverlap = true;
    return;
  }

  const routeAhead = state.signals[layout.exits[warning.exit].signal].route !== NONE;
  const liesReady = booking.settings.every(({ points, lie }) => state.points[points].detected === lie);

  // Once the yellow has been shown, the signal must not go back while points are thrown.
  if (!(held.awaitsOverlap || routeAhead) || (held.cleared && !liesReady)) return;

  const { cleared } = held;

  beginRelease(railway, index);
  lockRoute(railway, booking);
  state.routes[main].cleared = cleared;
}

function mainRouteOf({ tables }: Railway, warning: number): number {
  const { entrance, courses } = tables.routes[warning];

  return (
    tables.routesFrom[entrance].find((index) => {
      const route = tables.routes[index];
      return route.class === 'main' && route.courses.join() === courses.join();
    }) ?? NONE
  );
}
