/** The host's means of failing equipment and mending it, on a railway that may have no panel to do it from. */

import { useState } from 'preact/hooks';
import type { HostCommand } from '../../../shared/commands.ts';
import { mishapsOf } from '../../faults/mishaps.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { failablesIn, type Failable } from '../logic/equipment.ts';
import type { SignalBox } from '../logic/signal-box.ts';

export function Faults({ box }: { box: SignalBox }) {
  const failables = useWatched(box.session, () => failablesIn(box));
  const [name, setName] = useState('');
  const chosen = failables.find((each) => each.name === name) ?? failables[0];

  return (
    <div class="sb-form">
      <select
        aria-label="Equipment"
        value={chosen.name}
        onChange={({ currentTarget }) => setName(currentTarget.value)}
      >
        {failables.map((each) => (
          <option key={each.name}>{each.name}</option>
        ))}
      </select>
      <Orders key={chosen.name} box={box} failable={chosen} />
    </div>
  );
}

function Orders({ box, failable: { name, equipment } }: { box: SignalBox; failable: Failable }) {
  // Many faults show nothing until they matter, so the host is told that the order was taken.
  const [done, setDone] = useState('');

  async function send(commands: HostCommand[], words: string): Promise<void> {
    const taken = await Promise.all(commands.map((command) => box.send(command)));

    setDone(taken.every(Boolean) ? `${words}: done.` : '');
  }

  const order = (commands: HostCommand[], words: string) => (
    <button key={words} type="button" class="sb-button" onClick={() => void send(commands, words)}>
      {words}
    </button>
  );

  function remove(train: string) {
    const warning = `${name} will be taken off the railway for good.`;

    box.weighing.value = { command: { kind: 'remove-train', train }, label: 'Remove the train', warning };
  }

  return (
    <>
      <div class="sb-actions">
        {mishapsOf(box.session.chart, equipment).map(({ name, faults }) =>
          order(
            faults.map((fault) => ({ kind: 'fail', fault })),
            name,
          ),
        )}
        {order([{ kind: 'mend', equipment }], 'Mend')}
        {equipment.kind === 'train' && (
          <button type="button" class="sb-button" onClick={() => remove(equipment.id)}>
            Remove…
          </button>
        )}
      </div>
      <p role="status">{done}</p>
    </>
  );
}
