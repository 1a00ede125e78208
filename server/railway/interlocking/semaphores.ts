/** What an arm shows. A stop arm is simply on or off; only the distant tells of the signals beyond. */

import { isMainProceed, type Aspect } from '../../../shared/aspects.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Railway } from '../railway.ts';

/** Off only while its lever is over and every stop signal that it speaks for is truly off. */
export function distantArm({ tables, wiring, state }: Railway, signal: number): Aspect {
  const index = wiring.frames.distantLever[signal];
  if (index === NONE || !state.levers[index].reversed) return 'yellow';

  const isOff = ({ lever }: { lever: number }) =>
    isMainProceed(state.signals[tables.levers[lever].signal].aspect);

  return tables.levers[index].needs.every(isOff) ? 'green' : 'yellow';
}

/** The section signal of a box that is switched out has no signalman to wait for Line Clear, so waits by itself. */
export function awaitsAcceptance({ layout, tables, state }: Railway, index: number): boolean {
  const { block, entrance } = tables.routes[index];
  if (block === NONE || entrance === NONE || !state.boxes[layout.signals[entrance].box].switchedOut)
    return false;

  const { box, acceptance } = tables.sectionEnds[block];

  return !state.boxes[box].switchedOut && state.routes[acceptance].phase !== 'set';
}
