/** Entrance, then exit: picks the route that the two buttons mean, and locks it if it is free. Nothing is stored. */

import type { RouteClass } from '../../../shared/chart.ts';
import { NONE } from '../../../shared/layout.ts';
import { frameName } from '../../../shared/lineside.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import type { Route } from '../../plan/tables.ts';
import { lackOfLineClear, useLineClear } from '../boxes/panel-block.ts';
import { noteBreach } from '../boxes/register.ts';
import { obstructionOn } from '../equipment/hazards.ts';
import { hasPower } from '../equipment/power.ts';
import { lackOfRoom } from '../lineside/measuring.ts';
import { pointsOutOfReach } from '../lineside/reach.ts';
import { pointsThing, refusal, routeThing, signalThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { book, type Booking } from './availability.ts';
import { collarRefusal, exitCollarRefusal } from './collars.ts';
import { holding, refusalFor, type Obstacle } from './obstacles.ts';
import { isOccupied, rearm } from './route-state.ts';
import { noButtonRefusal } from './signal-buttons.ts';
import { lackOfSlot } from './slots.ts';
import { isObstacle, makeMoves } from './swinging-overlap.ts';
import { routeChanged } from './wake.ts';

export interface RouteRequest {
  exit: string;
  class?: RouteClass;
  overlap?: string;
}

export function setRoute(railway: Railway, signal: number, request: RouteRequest): Refusal | undefined {
  const outcome = considerRoute(railway, signal, request);
  if ('text' in outcome) return outcome;

  const unslotted = lackOfSlot(railway, outcome.route);
  if (unslotted) return unslotted;

  if (obstructionOn(railway, railway.tables.routes[outcome.route].courses)) {
    const { id, box } = railway.layout.signals[signal];
    noteBreach(
      railway,
      box,
      'signal-when-clear',
      `set a route from signal ${id} towards a reported obstruction`,
    );
  }
  useLineClear(railway, outcome.route);
  lockRoute(railway, outcome);

  return undefined;
}

/** What setting the route would do, or why it would be refused even with its slots given. */
export function considerRoute(railway: Railway, signal: number, request: RouteRequest): Booking | Refusal {
  const thing = signalThing(railway, signal);
  const exit = railway.wiring.ids.exit.get(request.exit);
  if (exit === undefined) return unknown('exit', request.exit);

  const barred = buttonRefusal(railway, signal, exit);
  if (barred) return barred;

  const candidates = candidatesFor(railway, signal, exit, request);
  const remote = railway.wiring.lineside.remoteOf.signals[signal];
  let obstacle: Obstacle | undefined;

  // The preferred path is set unless a key or a lock rules it out.
  for (const route of candidates) {
    const unfit = workedOnTheGround(railway, route) ?? lackOfRoom(railway, route);
    if (unfit) return obstacle ? refusalFor(railway, obstacle) : unfit;

    const outcome = book(railway, route);
    if (!isObstacle(outcome))
      return (
        pointsOutOfReach(railway, remote, outcome.settings) ?? lackOfLineClear(railway, route) ?? outcome
      );

    obstacle ??= outcome;
  }
  if (obstacle) return refusalFor(railway, obstacle);

  const kind = request.class ? `${request.class} route` : 'route';
  const overlap = request.overlap ? ` with the overlap ${request.overlap}` : '';

  return refusal(
    'no-route',
    `There is no ${kind} from signal ${thing.id} to ${request.exit}${overlap}.`,
    thing,
  );
}

function workedOnTheGround(railway: Railway, route: number): Refusal | undefined {
  const points = railway.wiring.lineside.framesOf[route].at(0);
  if (points === undefined) return undefined;

  const text = `That route is set from ${frameName(railway.layout.points[points])}, by the crew of the train.`;

  return refusal('ground-frame', text, pointsThing(railway, points));
}

function buttonRefusal(railway: Railway, signal: number, exit: number): Refusal | undefined {
  const { tables, state } = railway;
  const thing = signalThing(railway, signal);
  const { route } = state.signals[signal];

  const barred =
    noButtonRefusal(railway, signal) ?? collarRefusal(railway, signal) ?? exitCollarRefusal(railway, exit);
  if (barred) return barred;

  if (!hasPower(state)) return refusal('no-power', 'There is no power until the standby supply takes over.');
  if (route === NONE) return undefined;

  if (state.routes[route].phase === 'timing') {
    const { words, things } = holding(railway, tables.routes[route].sections[0]);
    return refusal('approach-locked', `Signal ${thing.id} is held by ${words}.`, ...things);
  }

  const text = `Route ${tables.routes[route].id} is still set from signal ${thing.id}. Pull its button first.`;

  return refusal('route-already-set', text, thing, routeThing(railway, route));
}

function candidatesFor(railway: Railway, signal: number, exit: number, request: RouteRequest): number[] {
  const { tables, state } = railway;
  const between = tables.routesFrom[signal].filter((index) => {
    const route = tables.routes[index];
    return route.exit === exit && (!request.overlap || route.overlap === request.overlap);
  });
  const ofClass = (kind: RouteClass) => between.filter((index) => tables.routes[index].class === kind);
  if (request.class) return ofClass(request.class);

  const platformIsOccupied = ({ platformTracks }: Route) =>
    platformTracks.some((track) => isOccupied(state, track));
  const callOn = ofClass('call-on').filter((index) => platformIsOccupied(tables.routes[index]));

  return [callOn, ofClass('main'), ofClass('shunt'), between].find((routes) => routes.length > 0) ?? [];
}

export function lockRoute(railway: Railway, booking: Booking): void {
  const { tables, state } = railway;
  const { entrance } = tables.routes[booking.route];
  const held = state.routes[booking.route];

  makeMoves(railway, booking);
  rearm(held, state.tick);
  held.phase = 'set';
  held.since = state.tick;
  held.released = 0;
  held.overlap = booking.overlap;
  held.awaitsOverlap = false;
  held.emergencyReleaseAt = NEVER;
  if (booking.overlap === NONE) held.swingingFrom = NONE;
  if (entrance !== NONE) state.signals[entrance].route = booking.route;
  if (railway.layout.signals[entrance]?.semiAutomatic)
    state.signals[entrance].auto = booking.route === railway.wiring.lineside.throughRoute[entrance];

  routeChanged(railway, booking.route);
}
