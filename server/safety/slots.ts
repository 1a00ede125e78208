/** No panel's signal may be off into another panel's area without that box's leave. */

import { NONE } from '../../shared/layout.ts';
import { boxThing } from '../railway/names.ts';
import type { Authority } from './authority.ts';
import { keepsBlock } from './geography.ts';
import { endanger, holderOf, type Watch } from './watch.ts';

export function judgeSlots(watch: Watch, authority: Authority): void {
  const { railway } = watch;
  const { layout, state } = railway;
  const { type, box: own } = layout.signals[authority.signal];
  if (type === 'auto' || layout.boxes[own].kind !== 'panel') return;

  const last = authority.courses.at(-1) ?? NONE;
  const ahead = layout.signals[layout.signalAt[last]];
  if (keepsBlock(layout, layout.signals[authority.signal], ahead)) return;

  const entered = new Set(ahead && ahead.type !== 'auto' ? [ahead.box] : []);

  for (const course of authority.courses.slice(0, -1)) {
    const end = layout.ends[course];
    if (end.kind === 'facing' || end.kind === 'trailing') entered.add(layout.points[end.points].box);
  }

  for (const box of entered) {
    // A move on sight may be signalled further than the next signal that it could stop at.
    const hasLeave = state.slots.some(
      (slot) => slot.given && slot.box === box && (authority.onSight || slot.exit === layout.exitAt[last]),
    );
    if (hasLeave || box === own || layout.boxes[box].kind !== 'panel') continue;

    const text = `${holderOf(watch, authority).name} is off into the area of ${layout.boxes[box].name}, without its slot`;

    endanger(watch, authority, { kind: 'slot', text, things: [boxThing(railway, box)] });
  }
}
