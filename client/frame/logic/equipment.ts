/** What the host can fail from a box: its own equipment, and the trains on the railway. */

import type { Equipment } from '../../../shared/faults.ts';
import { tracksOf } from './box-plan.ts';
import { sectionAt } from './neighbours.ts';
import type { SignalBox } from './signal-box.ts';

export interface Failable {
  name: string;
  equipment: Equipment;
}

export function failablesIn(box: SignalBox): Failable[] {
  const { chart, observed } = box.session;
  const { signals, points, crossings, tracks } = chart.layout;
  const own = (all: { id: string; box: number }[]) => all.filter((it) => it.box === box.index);
  const failable = (kind: Exclude<Equipment['kind'], 'mains'>, id: string, name: string): Failable => ({
    name,
    equipment: { kind, id },
  });

  return [
    ...box.ends.map((end) =>
      failable('section', sectionAt(chart, end).id, `Section to ${box.neighbourAt(end)}`),
    ),
    ...Array.from(observed.workings).flatMap(({ status, train }, working) =>
      status === 'running'
        ? failable('train', train, `Train ${chart.timetable.workings[working].headcode}`)
        : [],
    ),
    ...own(signals).map(({ id }) => failable('signal', id, `Signal ${id}`)),
    ...own(points).map(({ id }) => failable('points', id, `Points ${id}`)),
    ...own(crossings).map(({ id }) => failable('crossing', id, `${id} crossing`)),
    ...tracksOf(chart, box.index).map((track) =>
      failable('track', tracks[track].id, `Track ${tracks[track].id}`),
    ),
  ];
}
