/** The other buttons at a signal: automatic working, replacement and the track override. */

import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { refusal, routeThing, signalThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { collarRefusal } from './collars.ts';
import { signalChanged } from './wake.ts';

const NO_BUTTON = {
  auto: 'is automatic: it needs no route',
  distant: 'is a distant: it follows the signal ahead',
  'limit-of-shunt': 'is a limit of shunt: it never clears',
};

/** For a signal that no route is set from. */
export function noButtonRefusal(railway: Railway, signal: number): Refusal | undefined {
  const { id, type } = railway.layout.signals[signal];
  if (type === 'main' || type === 'shunt') return undefined;

  return refusal('not-fitted', `Signal ${id} ${NO_BUTTON[type]}.`, signalThing(railway, signal));
}

/** Pulling the A button leaves the signal off for the next train. */
export function workAutomatically(railway: Railway, signal: number, on: boolean): Refusal | undefined {
  const { tables, state } = railway;
  const thing = signalThing(railway, signal);
  const barred = noButtonRefusal(railway, signal) ?? (on ? collarRefusal(railway, signal) : undefined);
  if (barred) return barred;

  const { route } = state.signals[signal];

  if (
    on &&
    (route === NONE || state.routes[route].phase !== 'set' || tables.routes[route].class !== 'main')
  ) {
    return refusal(
      'no-route-set',
      `Set a main route from signal ${thing.id} before pushing its A button.`,
      thing,
    );
  }
  if (
    on &&
    tables.routes[route].sections.some(({ track }) => !tables.routes[route].provedTracks.includes(track))
  ) {
    return refusal(
      'not-fitted',
      `Signal ${thing.id} cannot work automatically: tracks do not cover its route.`,
      thing,
    );
  }

  if (on && tables.routes[route].block !== NONE)
    return refusal('not-fitted', `Signal ${thing.id} needs a Line Clear for each train.`, thing);

  state.signals[signal].auto = on;
  signalChanged(railway, signal);

  return undefined;
}

export function replaceSignal(railway: Railway, signal: number, on: boolean): Refusal | undefined {
  const { id, type, replacement } = railway.layout.signals[signal];

  if (type !== 'auto' || !replacement) {
    return refusal('not-fitted', `Signal ${id} has no replacement button.`, signalThing(railway, signal));
  }

  const barred = on ? undefined : collarRefusal(railway, signal);
  if (barred) return barred;

  railway.state.signals[signal].replaced = on;
  signalChanged(railway, signal);

  return undefined;
}

export function overrideTracks(railway: Railway, signal: number): Refusal | undefined {
  const { tables, state } = railway;
  const thing = signalThing(railway, signal);
  const { route } = state.signals[signal];
  const held = state.routes[route];
  const kind = tables.routes[route]?.class;

  if (route === NONE || held.phase !== 'set' || held.used || (kind !== 'shunt' && kind !== 'call-on')) {
    return refusal(
      'no-route-set',
      `Set a shunt or call-on route from signal ${thing.id} before overriding its tracks.`,
      thing,
    );
  }

  const name = routeThing(railway, route);

  held.tracksOverridden = true;
  signalChanged(railway, signal);
  railway.report('override', `The track controls of route ${name.id} are overridden for one move.`, [
    name,
    thing,
  ]);

  return undefined;
}
