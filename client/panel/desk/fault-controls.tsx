/** The host's means of failing equipment and mending it. */

import { useState } from 'preact/hooks';
import type { HostCommand } from '../../../shared/commands.ts';
import { POINTS_FAULTS, TRACK_FAULTS, type Equipment, type Fault } from '../../../shared/faults.ts';
import type { Layout } from '../../../shared/layout.ts';
import { hasMagnet, lampsOf } from '../logic/fittings.ts';
import type { Panel } from '../logic/panel.ts';
import { idOf, type Subject } from '../logic/subject.ts';

function faultsOf(layout: Layout, subject: Subject): Fault[] {
  const id = idOf(layout, subject);

  switch (subject.kind) {
    case 'track':
      return TRACK_FAULTS.map((kind) => ({ kind, track: id }));
    case 'points':
      return POINTS_FAULTS.map((kind) => ({ kind, points: id }));
    case 'signal':
      return [
        ...lampsOf(layout.signals[subject.index]).map((lamp): Fault => ({
          kind: 'filament',
          signal: id,
          lamp,
        })),
        { kind: 'indicator-lamp', signal: id },
        { kind: 'flasher', signal: id },
        ...(hasMagnet(layout, subject.index) ? [{ kind: 'magnet', signal: id } as const] : []),
      ];
  }
}

function nameOf(fault: Fault): string {
  if (fault.kind === 'aws') return 'AWS';
  if (fault.kind === 'magnet') return 'AWS magnet';

  return (fault.kind === 'filament' ? `${fault.lamp} filament` : fault.kind).replaceAll('-', ' ');
}

export function FaultControls({ panel, subject }: { panel: Panel; subject: Subject }) {
  const { layout } = panel.session.chart;
  const equipment: Equipment = { kind: subject.kind, id: idOf(layout, subject) };

  return <FailOrMend panel={panel} equipment={equipment} faults={faultsOf(layout, subject)} />;
}

export function TrainFaultControls({ panel, train }: { panel: Panel; train: string }) {
  return (
    <FailOrMend
      panel={panel}
      equipment={{ kind: 'train', id: train }}
      faults={[
        { kind: 'aws', train },
        { kind: 'hot-box', train },
      ]}
    />
  );
}

export function FailOrMend({
  panel,
  equipment,
  faults,
}: {
  panel: Panel;
  equipment: Equipment;
  faults: Fault[];
}) {
  const origin = equipment.kind === 'train' ? 'trains' : 'inspector';
  const [chosen, setChosen] = useState(0);
  // Many faults show nothing on the panel until they matter, so the host is told that the order was taken.
  const [done, setDone] = useState('');
  const order = async (command: HostCommand, report: string): Promise<void> =>
    setDone((await panel.send(command, origin)) ? report : '');

  return (
    <div class="nx-actions" role="group" aria-label="Fail / mend">
      <select
        aria-label="Fault"
        value={chosen}
        onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
      >
        {faults.map((fault, at) => (
          <option key={at} value={at}>
            {nameOf(fault)}
          </option>
        ))}
      </select>
      <button type="button" onClick={() => void order({ kind: 'fail', fault: faults[chosen] }, 'Failed')}>
        Fail
      </button>
      <button type="button" onClick={() => void order({ kind: 'mend', equipment }, 'Mended')}>
        Mend
      </button>
      <span class="nx-state" role="status">
        {done}
      </span>
    </div>
  );
}

export function MainsControls({ panel }: { panel: Panel }) {
  const order = (command: HostCommand): void => void panel.send(command, 'inspector');

  return (
    <>
      <button type="button" onClick={() => order({ kind: 'fail', fault: { kind: 'mains' } })}>
        Fail mains
      </button>
      <button type="button" onClick={() => order({ kind: 'mend', equipment: { kind: 'mains' } })}>
        Mend mains
      </button>
    </>
  );
}
