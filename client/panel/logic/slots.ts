/** The green buttons. The box that gives a slot pushes to give it, and its neighbour pushes to ask. Pulling undoes either. */

import type { Chart } from '../../../shared/chart.ts';
import type { SlotCommand } from '../../../shared/commands.ts';
import { slotsOf } from '../../../shared/slots.ts';
import type { Observed } from '../../net/session.ts';

export type SlotLamp = 'asked' | 'given' | '';

export function slotCommand({ layout, routes }: Chart, box: number, exit: number, on: boolean): SlotCommand {
  const gives = slotsOf(layout, routes).some((slot) => slot.box === box && slot.exit === exit);

  return {
    kind: gives ? 'give-slot' : 'ask-slot',
    box: layout.boxes[box].id,
    exit: layout.exits[exit].id,
    on,
  };
}

export function slotLamp({ slots }: Pick<Observed, 'slots'>, exit: number): SlotLamp {
  const here = slots.filter((slot) => slot.exit === exit);
  if (here.length === 0) return '';

  return here.every(({ given }) => given) ? 'given' : 'asked';
}

export interface SlotNews {
  exit: number;
  text: string;
  /** It waits for this box's answer. */
  owed: boolean;
}

/** The slots that stand asked for or given between this box and its neighbours. */
export function slotNews(
  { layout, routes }: Chart,
  observed: Pick<Observed, 'slots'>,
  box: number,
): SlotNews[] {
  return observed.slots.flatMap(({ box: giver, exit, given }) => {
    const askers = slotsOf(layout, routes).find((it) => it.box === giver && it.exit === exit)?.askers ?? [];
    if (giver !== box && !askers.includes(box)) return [];

    const slot = `the slot to ${layout.exits[exit].id}`;
    const other = (giver === box ? askers : [giver]).map((it) => layout.boxes[it].name).join(' or ');
    const [asked, answered] =
      giver === box
        ? [`${other} asks for ${slot}.`, `${other} has ${slot}.`]
        : [`${other} has been asked for ${slot}.`, `${other} has given ${slot}.`];

    return { exit, text: given ? answered : asked, owed: giver === box && !given };
  });
}
