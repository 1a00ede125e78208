/** Pulling a button, pushing it back while it times, and the emergency release. */

import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { lackOfLineClear, useLineClear } from '../boxes/panel-block.ts';
import { refusal, routeThing, signalThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { isApproachLocked } from './approach-locking.ts';
import { presettingRoute } from './aspects.ts';
import { beginRelease } from './sectional-release.ts';
import { collarRefusal } from './collars.ts';
import { noButtonRefusal } from './signal-buttons.ts';
import { routeChanged } from './wake.ts';

const EMERGENCY_DELAY = seconds(120);

/** The signal always goes back at once, collar or no collar. The route is another matter. */
export function cancelRoute(railway: Railway, signal: number): Refusal | undefined {
  const { tables, state } = railway;
  const barred = noButtonRefusal(railway, signal);
  if (barred) return barred;

  const { route } = state.signals[signal];
  const isSet = route !== NONE && state.routes[route].phase === 'set';
  if (isSet) cancel(railway, route);

  // Pulling a pre-set shunt signal's button replaces the main signal too.
  const setOver = tables.presetBy[signal].find(
    (it) => state.routes[it].phase === 'set' && tables.routes[it].entrance !== NONE,
  );
  const presetting = setOver ?? presettingRoute(railway, signal);

  if (presetting === NONE) {
    const thing = signalThing(railway, signal);
    return isSet ? undefined : refusal('no-route-set', `No route is set from signal ${thing.id}.`, thing);
  }

  state.routes[presetting].holdsPresets = false;
  routeChanged(railway, presetting);
  if (setOver !== undefined) cancel(railway, setOver);

  return undefined;
}

export function cancel(railway: Railway, index: number): void {
  const { tables, state } = railway;
  const held = state.routes[index];

  state.signals[tables.routes[index].entrance].auto = false;
  held.flashing = 'undecided';
  held.tracksOverridden = false;

  if (isApproachLocked(railway, index)) {
    held.phase = 'timing';
    held.since = state.tick;
    routeChanged(railway, index);
  } else {
    beginRelease(railway, index);
  }
}

export function restoreRoute(railway: Railway, signal: number): Refusal | undefined {
  const { state } = railway;
  const { route } = state.signals[signal];
  const thing = signalThing(railway, signal);
  const barred = noButtonRefusal(railway, signal) ?? collarRefusal(railway, signal);
  if (barred) return barred;

  if (route === NONE || state.routes[route].phase !== 'timing') {
    return refusal('no-route-set', `No route from signal ${thing.id} is timing out.`, thing);
  }

  const unaccepted = lackOfLineClear(railway, route);
  if (unaccepted) return unaccepted;

  useLineClear(railway, route);

  // It stays approach locked: the driver has been shown it off.
  Object.assign(state.routes[route], { phase: 'set', since: state.tick, setAt: state.tick, used: false });
  routeChanged(railway, route);

  return undefined;
}

/** For a route that a failed track holds. Points under an occupied track stay locked even so. */
export function emergencyRelease(railway: Railway, signal: number): Refusal | undefined {
  const { layout, tables, state } = railway;
  const thing = signalThing(railway, signal);
  const exit = layout.exitAt[layout.signals[signal].course];

  // A way in from an edge has no button of its own, so the signal that it leads to answers for it.
  const waysIn = (tables.routesTo[exit] ?? []).filter((route) => tables.routes[route].entrance === NONE);
  const routes = [...tables.routesFrom[signal], ...waysIn].filter(
    (route) => state.routes[route].phase === 'releasing',
  );

  if (routes.length === 0) {
    return refusal(
      'no-route-set',
      `No cancelled route from signal ${thing.id} is held by its tracks.`,
      thing,
    );
  }

  for (const route of routes.filter((it) => state.routes[it].emergencyReleaseAt === NEVER)) {
    const name = routeThing(railway, route);

    state.routes[route].emergencyReleaseAt = state.tick + EMERGENCY_DELAY;
    routeChanged(railway, route);
    railway.report('override', `Emergency release of route ${name.id}.`, [name, thing]);
  }

  return undefined;
}
