/** The describer's berths, its alarm, and the signaller's keyboard. Each berth is a queue, with the first train in front. */

import type { DescriberCommand } from '../../../shared/commands.ts';
import { berthBoxes, UNDESCRIBED } from '../../../shared/describer.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { boxThing, refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';

/** A berth holds no more codes than this, so that a faulty track cannot fill it for ever. */
const LONGEST_QUEUE = 4;

const ALARM = `Train describer: a train shows ${UNDESCRIBED}. Interpose its headcode.`;

export function fillBerth(railway: Railway, exit: number, codes: string[]): void {
  const { berths } = railway.state;
  const concernsAlarm = berths[exit].includes(UNDESCRIBED) || codes.includes(UNDESCRIBED);

  berths[exit] = codes.slice(0, LONGEST_QUEUE);
  railway.state.revision++;
  if (concernsAlarm) workAlarm(railway, berthBoxes(railway.layout)[exit]);
}

/** It shows for as long as any berth of the panel holds a train with no description. */
function workAlarm(railway: Railway, box: number): void {
  const { layout, state } = railway;
  const boxes = berthBoxes(layout);
  const wanted =
    layout.boxes[box].kind === 'panel' &&
    state.berths.some((codes, exit) => boxes[exit] === box && codes.includes(UNDESCRIBED));
  const showing = state.alarms.find((alarm) => alarm.describer && alarm.box === box);

  if (showing && !wanted) state.alarms = state.alarms.filter((alarm) => alarm !== showing);
  if (showing || !wanted) return;

  state.alarms.push({ signal: NONE, box, text: ALARM, acknowledged: false, describer: true });
  railway.report('alarm', ALARM, [boxThing(railway, box)]);
}

/** Interposing writes over the code in front. Cancelling takes it out, and the next moves up. */
export function workDescriber(railway: Railway, box: number, command: DescriberCommand): Refusal | undefined {
  const { layout, state, wiring } = railway;
  const exit = wiring.ids.exit.get(command.berth);
  if (exit === undefined) return unknown('berth', command.berth);

  const keeper = berthBoxes(layout)[exit];
  const behind = state.berths[exit].slice(1);

  if (layout.boxes[box].kind !== 'panel')
    return refusal('not-fitted', 'A lever frame has no train describer.', boxThing(railway, box));
  if (keeper !== box)
    return refusal('not-your-post', `Berth ${command.berth} is kept by ${layout.boxes[keeper].name}.`);

  fillBerth(railway, exit, command.kind === 'interpose' ? [command.code, ...behind] : behind);

  return undefined;
}
