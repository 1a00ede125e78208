/** What the box's buzzer is sounding for. */

import type { SignalBox } from './signal-box.ts';
import { neighbourOf } from './neighbours.ts';

export function warningsIn({ session: { chart, observed }, index, levers, ends }: SignalBox): string[] {
  const from = (end: number) => neighbourOf(chart, observed, end);

  return [
    ...ends
      .filter((end) => observed.sectionEnds[end].tunnelAlarm)
      .map((end) => `Tunnel alarm, towards ${from(end)}`),
    ...ends
      .filter((end) => observed.sectionEnds[end].trainWaiting)
      .map((end) => `Train waiting, from ${from(end)}`),
    ...levers
      .filter((lever) => observed.levers[lever].lampOut && chart.levers[lever].repeated)
      .map((lever) => `Lamp out at signal ${chart.levers[lever].number}`),
    ...observed.alarms
      .filter(({ box, acknowledged }) => box === index && !acknowledged)
      .map(({ text }) => text),
  ];
}
