/** What the host can fail from a box: its own equipment, and the trains on the railway. */

import {
  CROSSING_FAULTS,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  TRAIN_FAULTS,
  type Equipment,
  type Fault,
} from '../../../shared/faults.ts';
import { tracksOf } from './box-plan.ts';
import { sectionAt } from './neighbours.ts';
import type { SignalBox } from './signal-box.ts';

export interface Failable {
  name: string;
  equipment: Equipment;
  faults: Fault[];
}

const FAULT_NAMES: Partial<Record<Fault['kind'], string>> = {
  instrument: 'instrument dead',
  wire: 'tunnel wire cut',
  'tail-lamp': 'no tail lamp',
  barriers: 'barriers or gates',
  stalled: 'vehicle stalls',
  arm: 'arm stuck',
  filament: 'lamp out',
};

export const faultName = ({ kind }: Fault): string => FAULT_NAMES[kind] ?? kind.replaceAll('-', ' ');

export function failablesIn(box: SignalBox): Failable[] {
  const { chart, observed } = box.session;
  const { layout } = chart;
  const signals = layout.signals.filter((signal) => signal.box === box.index);

  return [
    ...box.ends.map((end): Failable => {
      const { id, tunnelWire } = sectionAt(chart, end);

      return {
        name: `Section to ${box.neighbourAt(end)}`,
        equipment: { kind: 'section', id },
        faults: SECTION_FAULTS.filter((kind) => kind !== 'wire' || tunnelWire).map((kind) => ({
          kind,
          section: id,
        })),
      };
    }),
    ...Array.from(observed.workings).flatMap(({ status, train }, working): Failable[] => {
      const name = `Train ${chart.timetable.workings[working].headcode}`;
      const faults = TRAIN_FAULTS.map((kind) => ({ kind, train }));

      return status === 'running' ? [{ name, equipment: { kind: 'train', id: train }, faults }] : [];
    }),
    ...signals.map(({ id }): Failable => ({
      name: `Signal ${id}`,
      equipment: { kind: 'signal', id },
      faults: [
        { kind: 'arm', signal: id },
        { kind: 'filament', signal: id, lamp: 'red' },
      ],
    })),
    ...layout.points
      .filter((points) => points.box === box.index)
      .map(({ id }): Failable => ({
        name: `Points ${id}`,
        equipment: { kind: 'points', id },
        faults: POINTS_FAULTS.map((kind) => ({ kind, points: id })),
      })),
    ...layout.crossings
      .filter((crossing) => crossing.box === box.index)
      .map(({ id }): Failable => ({
        name: `${id} crossing`,
        equipment: { kind: 'crossing', id },
        faults: CROSSING_FAULTS.filter((kind) => kind !== 'caught').map((kind) => ({ kind, crossing: id })),
      })),
    ...tracksOf(chart, box.index)
      .map((track) => layout.tracks[track])
      .map(({ id }): Failable => ({
        name: `Track ${id}`,
        equipment: { kind: 'track', id },
        faults: TRACK_FAULTS.map((kind) => ({ kind, track: id })),
      })),
  ];
}
