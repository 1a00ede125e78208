/** All that can be made to go wrong with each thing: as the commands that do it now, and as an exercise writes it. */

import type { Chart } from '../../shared/chart.ts';
import type { WrittenFault } from '../../shared/exercise.ts';
import {
  CROSSING_FAULTS,
  FILAMENTS,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  TRAIN_FAULTS,
  type Equipment,
  type Fault,
  type Lamp,
} from '../../shared/faults.ts';
import { hasMagnet, lampsOf } from '../../shared/fittings.ts';
import type { Layout } from '../../shared/layout.ts';
import { kmh, mph } from '../../shared/units.ts';
import { capitalised } from '../../shared/wording.ts';
import { speedUnit } from '../scene/speed-figure.ts';

/** A place on a line, in metres. */
export interface Spot {
  line: string;
  at: number;
}

export interface Mishap {
  name: string;
  faults: Fault[];
  written: WrittenFault;
}

export const FAULT_NAMES: Record<WrittenFault['fault'], string> = {
  'stuck-occupied': 'Shows occupied',
  flickering: 'Flickers',
  'hides-trains': 'Hides trains',
  obstructed: 'Blades obstructed',
  'no-detection': 'No detection',
  'lamp-out': 'Lamps out',
  filament: 'One filament',
  'indicator-lamp': 'Indicator lamp out',
  flasher: 'Flasher stuck',
  magnet: 'AWS magnet dead',
  arm: 'Arm hangs',
  instrument: 'Instruments dead',
  wire: 'Tunnel wire cut',
  barriers: 'Barriers or gates fail',
  stalled: 'Vehicle stalls',
  caught: 'Vehicle is shut in',
  failed: 'Loses power',
  divided: 'Divides',
  runaway: 'Runs away',
  overrun: 'Overruns the next red',
  'tail-lamp': 'No tail lamp',
  'hot-box': 'Hot axle box',
  aws: 'AWS fails',
  late: 'Runs late',
  obstruction: 'Fallen tree',
  restriction: 'Speed restriction',
  link: 'Link fails',
  mains: 'Mains fail',
};

/** One that an exercise writes just as it is commanded. */
function plain(
  fault: Exclude<Fault, { line: string } | { kind: 'late' }>,
  name = FAULT_NAMES[fault.kind],
): Mishap {
  const { kind, ...place } = fault;

  return { name, faults: [fault], written: { fault: kind, ...place } };
}

export function mishapsOf(chart: Chart, equipment: Equipment): Mishap[] {
  if (equipment.kind === 'mains') return [plain({ kind: 'mains' })];

  const { id } = equipment;

  switch (equipment.kind) {
    case 'track':
      return TRACK_FAULTS.map((kind) => plain({ kind, track: id }));
    case 'points':
      return POINTS_FAULTS.map((kind) => plain({ kind, points: id }));
    case 'signal':
      return signalMishaps(chart, id);
    case 'section': {
      const wired = chart.sections.some((section) => section.id === id && section.tunnelWire);

      return SECTION_FAULTS.filter((kind) => kind !== 'wire' || wired).map((kind) =>
        plain({ kind, section: id }),
      );
    }
    case 'crossing': {
      const hasFullBarriers = chart.layout.crossings.some((it) => it.id === id && it.kind === 'cctv');

      return CROSSING_FAULTS.filter((kind) => kind !== 'caught' || hasFullBarriers).map((kind) =>
        plain({ kind, crossing: id }),
      );
    }
    case 'train':
      return [...TRAIN_FAULTS, 'aws' as const].map((kind) => plain({ kind, train: id }));
    case 'remote':
      return [plain({ kind: 'link', remote: id })];
    case 'hazard':
      return [];
  }
}

function signalMishaps(chart: Chart, signal: string): Mishap[] {
  const { layout, routes } = chart;
  const index = layout.signals.findIndex(({ id }) => id === signal);
  const { semaphore, aspects } = layout.signals[index];
  const lamps = lampsOf(chart, index);
  const named = (lamp: Lamp) => capitalised(lamp.replace('-', ' '));
  const burnt = (out: Lamp[]) =>
    out.flatMap((lamp) =>
      Array.from({ length: FILAMENTS }, (): Fault => ({ kind: 'filament', signal, lamp })),
    );
  const magnet = hasMagnet(layout, index) ? [plain({ kind: 'magnet', signal })] : [];

  if (semaphore)
    return [
      plain({ kind: 'arm', signal }),
      plain({ kind: 'filament', signal, lamp: 'red' }, 'Lamp out'),
      ...magnet,
    ];

  return [
    { name: 'Goes dark', faults: burnt(lamps), written: { fault: 'lamp-out', signal } },
    ...magnet,
    ...lamps.flatMap((lamp): Mishap[] => [
      { name: `${named(lamp)} out`, faults: burnt([lamp]), written: { fault: 'lamp-out', signal, lamp } },
      plain({ kind: 'filament', signal, lamp }, `${named(lamp)}: one filament`),
    ]),
    ...(routes.some(({ entrance, indicator }) => entrance === index && indicator)
      ? [plain({ kind: 'indicator-lamp', signal })]
      : []),
    ...(aspects > 2 ? [plain({ kind: 'flasher', signal })] : []),
  ];
}

export const lateness = (train: string, minutes: number): Mishap => ({
  name: `${minutes} min late`,
  faults: [{ kind: 'late', train, seconds: minutes * 60 }],
  written: { fault: 'late', train, by: `${minutes} min` },
});

export const obstruction = ({ line, at }: Spot): Mishap => ({
  name: FAULT_NAMES.obstruction,
  faults: [{ kind: 'obstruction', line, at }],
  written: { fault: 'obstruction', at: `${line}@${at}` },
});

/** Centred on the spot, as far as its line allows. The figure is in the railway's own unit. */
export function restriction(layout: Layout, { line, at }: Spot, metres: number, figure: number): Mishap {
  const span = layout.lines.find(({ id }) => id === line)!;
  const from = Math.ceil(Math.max(span.from, at - metres / 2));
  const to = Math.floor(Math.min(span.to, at + metres / 2));
  const unit = speedUnit(layout.practice);

  return {
    name: `${figure} ${unit} restriction`,
    faults: [{ kind: 'restriction', line, from, to, speed: unit === 'mph' ? mph(figure) : kmh(figure) }],
    written: { fault: 'restriction', over: `${line}@${from}..${to}`, speed: `${figure} ${unit}` },
  };
}
