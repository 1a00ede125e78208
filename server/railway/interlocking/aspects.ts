/** What each signal shows, as a pure function of the interlocking's state and the signals around it. */

import { isMainProceed, isOff, type Aspect } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import { asLit } from '../equipment/lamps.ts';
import { hasPower } from '../equipment/power.ts';
import type { Railway } from '../railway.ts';
import { releasedAspect } from './approach-release.ts';
import { distantArm } from './semaphores.ts';
import { aspectBefore, atBest } from './sequences.ts';
import { claimAllows, mayClear } from './signal-controls.ts';

export function aspectOf(railway: Railway, index: number): Aspect {
  return asLit(railway.layout.signals[index], railway.state.signals[index], calledAspect(railway, index));
}

export function indicatedRoute({ layout, tables, state }: Railway, index: number, aspect: Aspect): number {
  const { route } = state.signals[index];
  if (route === NONE || !isOff(aspect)) return NONE;

  return tables.routes[route].indicator || layout.signals[index].semaphore ? route : NONE;
}

/** What the signal would show if all its lamps were sound. */
function calledAspect(railway: Railway, index: number): Aspect {
  const { layout, tables, state } = railway;
  const { type, semaphore } = layout.signals[index];
  if (type === 'distant') return semaphore ? distantArm(railway, index) : distantAspect(railway, index);

  const { route } = state.signals[index];

  if (route !== NONE && state.routes[route].phase === 'set' && mayClear(railway, route)) {
    const kind = tables.routes[route].class;
    if (kind === 'main') return semaphore ? 'green' : mainAspect(railway, route);

    return kind === 'warning' ? 'yellow' : 'position-light';
  }

  return presettingRoute(railway, index) === NONE ? 'red' : 'position-light';
}

function mainAspect(railway: Railway, index: number): Aspect {
  const { layout, tables, state } = railway;
  const route = tables.routes[index];
  const signal = layout.signals[route.entrance];
  const next = route.distants.length > 0 ? route.distants[0] : layout.exits[route.exit].signal;
  let aspect: Aspect = 'green';

  if (next !== NONE) {
    aspect = isFlashedFor(railway, next)
      ? 'flashing-yellow'
      : aspectBefore(layout.practice, signal, layout.signals[next], state.signals[next].aspect);
  }

  const limit = atBest(signal, route.bestAspect, releasedAspect(railway, index));

  // A signal that is itself held to a caution for a turnout shows it steady.
  if (limit === 'yellow' && aspect === 'flashing-yellow') return limit;

  return atBest(signal, aspect, limit);
}

/** Whether this is a junction signal that is off for a route with flashing yellows. */
function isFlashedFor({ state }: Railway, junction: number): boolean {
  const { route, aspect } = state.signals[junction];

  return route !== NONE && state.routes[route].flashing === 'yes' && isMainProceed(aspect);
}

function distantAspect(railway: Railway, index: number): Aspect {
  const { layout, state } = railway;
  const next = signalReadBy(railway, index);
  const behindTrain = railway.tables.readings[index].some(
    ({ signal, tracks }) => signal === next && tracks.some((track) => state.tracks[track].occupied),
  );
  if (next === NONE || behindTrain) return 'yellow';

  const mainLine =
    layout.signals[next].type !== 'distant' || isOffForMainLine(railway, signalReadBy(railway, next));

  return aspectBefore(
    layout.practice,
    layout.signals[index],
    layout.signals[next],
    state.signals[next].aspect,
    mainLine,
  );
}

/** The next signal along the line from a distant, as the points are detected; or NONE. */
export function signalReadBy({ tables, state }: Railway, distant: number): number {
  for (const { points, signal } of tables.readings[distant]) {
    if (points.every((setting) => state.points[setting.points].detected === setting.lie)) return signal;
  }

  return NONE;
}

function isOffForMainLine({ tables, state }: Railway, home: number): boolean {
  const route = home === NONE ? NONE : state.signals[home].route;

  return (
    route !== NONE && isMainProceed(state.signals[home].aspect) && tables.routes[route].bestAspect === 'green'
  );
}

/** The route for which a shunt signal is off: it clears with the main signal, and stays off until the train comes. */
export function presettingRoute(railway: Railway, index: number): number {
  const { tables, state } = railway;

  for (const route of tables.presetBy[index]) {
    const { entrance, presets, sections } = tables.routes[route];
    const held = state.routes[route];

    if (held.phase === 'set' && entrance !== NONE && isOff(state.signals[entrance].aspect)) return route;
    if (!held.holdsPresets || state.signals[index].passedAt >= held.enteredAt || !hasPower(state)) continue;

    const { section } = presets.find(({ signal }) => signal === index)!;
    if (held.released <= section && sections.slice(section).every((it) => claimAllows(railway, it)))
      return route;
  }

  return NONE;
}
