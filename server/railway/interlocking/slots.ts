/** A slot is one panel's leave for another to signal one train into its area. It can be taken back at any time. */

import type { SlotCommand } from '../../../shared/commands.ts';
import type { SlotIndication } from '../../../shared/observed.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { isSameSlot, slotsOf, type Slot } from '../../../shared/slots.ts';
import { boxThing, refusal, signalThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { exitCollarRefusal } from './collars.ts';
import { wakeRoute } from './wake.ts';

/** Undefined while it is neither asked for nor given. */
export const standingOf = ({ state }: Railway, slot: Slot): SlotIndication | undefined =>
  state.slots.find((it) => isSameSlot(it, slot));

export const isGiven = (railway: Railway, slot: Slot): boolean => standingOf(railway, slot)?.given ?? false;

/** The first slot that the route needs and has not been given. */
export function slotLacking(railway: Railway, route: number): Slot | undefined {
  const { slots, exit } = railway.tables.routes[route];

  return slots.map((box) => ({ box, exit })).find((slot) => !isGiven(railway, slot));
}

export function lackOfSlot(railway: Railway, route: number): Refusal | undefined {
  const { layout, tables } = railway;
  const slot = slotLacking(railway, route);
  if (!slot) return undefined;

  const signal = signalThing(railway, tables.routes[route].entrance);
  const needs = `Signal ${signal.id} needs the slot to ${layout.exits[slot.exit].id} from ${layout.boxes[slot.box].name}`;
  const text = standingOf(railway, slot)
    ? `${needs}, who has been asked and has not yet given it.`
    : `${needs}. Push the green button there to ask for it.`;

  return refusal('no-slot', text, boxThing(railway, slot.box), signal);
}

/** The train that enters a route uses up its slots. */
export function spendSlots(railway: Railway, route: number): void {
  const { slots, exit } = railway.tables.routes[route];

  for (const box of slots) if (isGiven(railway, { box, exit })) putSlot(railway, { box, exit }, 'normal');
}

export function workSlot(railway: Railway, box: number, command: SlotCommand): Refusal | undefined {
  const { layout, tables, wiring } = railway;
  const exit = wiring.ids.exit.get(command.exit);
  if (exit === undefined) return unknown('exit', command.exit);

  const gives = command.kind === 'give-slot';
  const slots = slotsOf(layout, tables.routes).filter(
    (slot) => slot.exit === exit && (gives ? slot.box === box : slot.askers.includes(box)),
  );

  if (slots.length === 0) {
    const text = `${layout.boxes[box].name} has no slot to ${gives ? 'give' : 'ask for'} at ${command.exit}.`;
    return refusal('not-fitted', text, boxThing(railway, box));
  }

  const collared = gives && command.on ? exitCollarRefusal(railway, exit) : undefined;
  if (collared) return collared;

  for (const slot of slots) {
    if (gives) putSlot(railway, slot, command.on ? 'given' : 'normal');
    else if (!isGiven(railway, slot)) putSlot(railway, slot, command.on ? 'asked' : 'normal');
  }

  return undefined;
}

function putSlot(railway: Railway, { box, exit }: Slot, stage: 'normal' | 'asked' | 'given'): void {
  const { state, tables } = railway;
  const others = state.slots.filter((it) => !isSameSlot(it, { box, exit }));

  state.slots = stage === 'normal' ? others : [...others, { box, exit, given: stage === 'given' }];
  state.revision++;
  for (const route of tables.routesTo[exit]) wakeRoute(railway, route);
}
