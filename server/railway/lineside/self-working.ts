/** Controlled signals that work by themselves: semi-automatic ones, and a remote interlocking's under its override. */

import { NONE } from '../../../shared/layout.ts';
import { setRoute } from '../interlocking/route-setting.ts';
import { signalChanged } from '../interlocking/wake.ts';
import type { Railway } from '../railway.ts';

/** Sets the signal's through route if that is free, as its buttons would, and pushes its A button. */
export function workByItself(railway: Railway, index: number): void {
  const { layout, tables, state, wiring } = railway;
  const through = wiring.lineside.throughRoute[index];
  const signal = state.signals[index];
  if (through === NONE) return;

  const { exit, overlap } = tables.routes[through];

  if (signal.route === NONE)
    setRoute(railway, index, { exit: layout.exits[exit].id, class: 'main', overlap });
  if (signal.route !== through || state.routes[through].phase !== 'set' || signal.auto) return;

  signal.auto = true;
  signalChanged(railway, index);
}
