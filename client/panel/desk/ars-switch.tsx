/** The switches of automatic route setting: one for the area, and one beside each train. */

import type { Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';

export const hasArs = ({ works, session }: Panel): boolean => works && !session.withheld?.includes('ars');

/** With no `working`, it is the area's. Another working needs another `key`. */
export function ArsSwitch({ panel, working }: { panel: Panel; working?: number }) {
  const { session, box } = panel;
  const train = working === undefined ? undefined : session.chart.timetable.workings[working];
  const { on } = useReading(session, () => {
    const { ars, arsExcept } = session.observed.boxes[box];

    return { on: ars !== arsExcept.split(',').includes(String(working)) };
  });
  const name = `Automatic route setting for ${train?.headcode ?? 'the whole area'}`;
  const command = { kind: 'ars', box: panel.boxId, on: !on, ...(train && { train: train.id }) } as const;

  return (
    <button
      type="button"
      class="nx-ars"
      role="switch"
      aria-checked={on}
      aria-label={name}
      title={name}
      onClick={() => void panel.send(command, 'trains')}
    >
      ARS
    </button>
  );
}
