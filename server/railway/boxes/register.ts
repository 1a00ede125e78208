/** The train register, and the breaches of rule that no equipment prevented. */

import { NONE } from '../../../shared/layout.ts';
import type { RegisterEntry } from '../../../shared/observed.ts';
import type { Thing } from '../../../shared/refusals.ts';
import type { RuleId } from '../../../shared/rules.ts';
import { boxThing } from '../names.ts';
import type { Railway } from '../railway.ts';

/** A box keeps this many lines to hand. The recording has them all. */
const PAGE = 120;

export function writeUp({ state }: Railway, box: number, line: Partial<RegisterEntry>): void {
  const { register } = state.boxes[box];
  const blank = { box, tick: state.tick, end: NONE, sent: false, code: '', remark: '', late: 0 } as const;

  register.push({ ...blank, ...line, serial: state.registered++ });
  if (register.length > PAGE) register.shift();
  state.revision++;
}

/** `what` follows the box's name, as in "gave Line Clear with the home signal off". */
export function noteBreach(
  railway: Railway,
  box: number,
  rule: RuleId,
  what: string,
  ...things: Thing[]
): void {
  railway.report(
    'breach',
    `${railway.layout.boxes[box].name} ${what}.`,
    [boxThing(railway, box), ...things],
    rule,
  );
}
