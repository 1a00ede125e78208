/** Reminder collars on a panel's buttons. None stops a signal from being put back. */

import { berthBoxes } from '../../../shared/describer.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { boxThing, refusal, signalThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';

export function collarRefusal(railway: Railway, signal: number): Refusal | undefined {
  if (!railway.state.signals[signal].collar) return undefined;

  const thing = signalThing(railway, signal);

  return refusal('collared', `There is a reminder collar on the button of signal ${thing.id}.`, thing);
}

export function exitCollarRefusal(railway: Railway, exit: number): Refusal | undefined {
  const { id, signal } = railway.layout.exits[exit];
  if (signal !== NONE) return collarRefusal(railway, signal);

  return railway.state.collaredExits.includes(exit)
    ? refusal('collared', `There is a reminder collar on the exit button at ${id}.`)
    : undefined;
}

export function collarSignal(railway: Railway, signal: number, on: boolean): undefined {
  railway.state.signals[signal].collar = on;
  railway.state.revision++;
}

export function collarExit(railway: Railway, box: number, id: string, on: boolean): Refusal | undefined {
  const { layout, state, wiring } = railway;
  const exit = wiring.ids.exit.get(id);
  if (exit === undefined) return unknown('exit', id);

  const { name, kind } = layout.boxes[box];

  if (kind !== 'panel' || berthBoxes(layout)[exit] !== box)
    return refusal('not-fitted', `${name} has no exit button at ${id}.`, boxThing(railway, box));
  if (layout.exits[exit].signal !== NONE) return collarSignal(railway, layout.exits[exit].signal, on);

  state.collaredExits = state.collaredExits.filter((it) => it !== exit).concat(on ? exit : []);
  state.revision++;

  return undefined;
}
