/** Holds a junction signal at red, or flashes the signals before it, so that a train is slowed for its turnout. */

import type { Aspect } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Railway } from '../railway.ts';
import { mayClearBarRelease } from './signal-controls.ts';
import { isTriggered } from './track-controls.ts';
import { routeChanged } from './wake.ts';

/** Flashing is decided when the route first stands ready, and only ever withdrawn after that. */
export function decideFlashing(railway: Railway, index: number): void {
  const { state, tables } = railway;
  const { release } = tables.routes[index];
  const held = state.routes[index];
  if (release.kind !== 'flashing') return;

  let flashing = held.flashing;

  if (!mayClearBarRelease(railway, index)) flashing = 'undecided';
  else if (flasherInRearIsStuck(railway, index)) flashing = 'no';
  else if (flashing === 'undecided') flashing = isTriggered(state, release.tooLate) ? 'no' : 'yes';

  if (flashing === held.flashing) return;

  held.flashing = flashing;
  routeChanged(railway, index);
}

function flasherInRearIsStuck({ layout, tables, state }: Railway, index: number): boolean {
  const exit = layout.exitAt[layout.signals[tables.routes[index].entrance].course];

  return tables.routesTo[exit].some((route) => {
    const { entrance, class: kind } = tables.routes[route];

    return kind === 'main' && entrance !== NONE && state.signals[entrance].flasherStuck;
  });
}

/** The best that an approach-released signal may show so far. It steps up as the train comes nearer. */
export function releasedAspect({ tables, state }: Railway, index: number): Aspect {
  const { release, entrance } = tables.routes[index];

  if (release.kind === 'free') return 'green';
  if (release.kind === 'berth') return 'yellow';
  if (state.signals[entrance].magnetCrossed) return 'green';
  if (release.kind === 'from-red') return release.slow ? 'yellow' : 'double-yellow';

  return isTriggered(state, release.passedRear) ? 'double-yellow' : 'yellow';
}
