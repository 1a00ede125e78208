/** A word with the box at the other end of a section. */

import { useState } from 'preact/hooks';
import { LONGEST_CHAT } from '../../../shared/protocol.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { NeighbourChoice } from './neighbour-choice.tsx';

export function Telephone({ box }: { box: SignalBox }) {
  const [end, setEnd] = useState(box.lastRung.peek() ?? box.ends[0]);
  const [text, setText] = useState('');

  async function speak(event: Event) {
    event.preventDefault();
    if (text.trim() !== '' && (await box.send({ kind: 'telephone', ...box.at(end), text }))) setText('');
  }

  return (
    <form class="sb-form" onSubmit={(event) => void speak(event)}>
      <NeighbourChoice box={box} legend="Call" ends={box.ends} chosen={end} onChoose={setEnd} />
      <div class="sb-actions">
        <input
          aria-label="What to say"
          placeholder="What to say"
          maxLength={LONGEST_CHAT}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <button class="sb-button">Speak</button>
      </div>
      <ol class="sb-calls" aria-label="Calls">
        {box.calls.value.map((call, at) => (
          <li key={at}>{call}</li>
        ))}
      </ol>
      <p class="sb-small-print">A robot telephones when it is puzzled, but understands only the bell.</p>
    </form>
  );
}
