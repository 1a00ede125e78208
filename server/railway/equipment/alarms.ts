/** Alarms sound until they are acknowledged, and show until the fault is mended. */

import type { Equipment } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal, Thing } from '../../../shared/refusals.ts';
import { signalThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';

/** An alarm about a signal sounds in its box; one about the power (NONE) sounds in all. */
export function raiseAlarm(railway: Railway, signal: number, text: string): void {
  const { layout, state } = railway;
  if (state.alarms.some((alarm) => alarm.text === text)) return;

  const boxes = signal === NONE ? [...layout.boxes.keys()] : [layout.signals[signal].box];

  for (const box of boxes) state.alarms.push({ signal, box, text, acknowledged: false });
  railway.report('alarm', text, signal === NONE ? [] : [signalThing(railway, signal)]);
}

/** For any other equipment. Whatever mends that takes its alarm away. */
export function soundAlarm(
  railway: Railway,
  box: number,
  about: Equipment,
  text: string,
  things: Thing[],
): void {
  railway.state.alarms.push({ about, signal: NONE, box, text, acknowledged: false });
  railway.report('alarm', text, things);
}

export function clearAlarms({ state }: Railway, signal: number): void {
  state.alarms = state.alarms.filter(
    (alarm) => alarm.describer || alarm.crossing !== undefined || alarm.about || alarm.signal !== signal,
  );
}

export function acknowledgeAlarms({ layout, state }: Railway, id: string): Refusal | undefined {
  const box = layout.boxes.findIndex((it) => it.id === id);
  if (box === NONE) return unknown('box', id);

  for (const alarm of state.alarms) if (alarm.box === box) alarm.acknowledged = true;
  state.revision++;

  return undefined;
}
