/** The host's means of failing equipment and mending it. */

import { useState } from 'preact/hooks';
import type { HostCommand } from '../../../shared/commands.ts';
import type { Equipment } from '../../../shared/faults.ts';
import { mishapsOf } from '../../faults/mishaps.ts';
import type { Origin, Panel } from '../logic/panel.ts';

interface Props {
  panel: Panel;
  equipment: Equipment;
  origin: Origin;
}

export function FaultControls({ panel, equipment, origin }: Props) {
  const mishaps = mishapsOf(panel.session.chart, equipment);
  const [chosen, setChosen] = useState(0);
  // Many faults show nothing on the panel until they matter, so the host is told that the order was taken.
  const [done, setDone] = useState('');

  async function order(commands: HostCommand[], report: string): Promise<void> {
    const taken = await Promise.all(commands.map((command) => panel.send(command, origin)));

    setDone(taken.every(Boolean) ? report : '');
  }

  const fail = () =>
    order(
      mishaps[chosen].faults.map((fault) => ({ kind: 'fail', fault })),
      'Failed',
    );

  return (
    <div class="nx-actions" role="group" aria-label="Fail / mend">
      <select
        aria-label="Fault"
        value={chosen}
        onChange={(event) => setChosen(event.currentTarget.selectedIndex)}
      >
        {mishaps.map(({ name }, at) => (
          <option key={name} value={at}>
            {name}
          </option>
        ))}
      </select>
      <button type="button" onClick={() => void fail()}>
        Fail
      </button>
      <button type="button" onClick={() => void order([{ kind: 'mend', equipment }], 'Mended')}>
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
