/** The host's means of failing equipment and mending it, on a railway that may have no panel to do it from. */

import { useState } from 'preact/hooks';
import type { HostCommand } from '../../../shared/commands.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { failablesIn, faultName, type Failable } from '../logic/equipment.ts';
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

function Orders({ box, failable: { name, equipment, faults } }: { box: SignalBox; failable: Failable }) {
  // Many faults show nothing until they matter, so the host is told that the order was taken.
  const [done, setDone] = useState('');
  const order = (command: HostCommand, words: string) => (
    <button
      key={words}
      type="button"
      class="sb-button"
      onClick={() => void box.send(command).then((taken) => setDone(taken ? `${words}: done.` : ''))}
    >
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
        {faults.map((fault) => order({ kind: 'fail', fault }, `Fail: ${faultName(fault)}`))}
        {order({ kind: 'mend', equipment }, 'Mend')}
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
