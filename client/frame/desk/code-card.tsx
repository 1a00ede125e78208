/** Every bell code. Choosing one rings it. */

import { BELL_CODES, needsAttention } from '../../../shared/bell-codes.ts';
import { CODE_CARD, shortNameOf } from '../logic/bell-words.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { NeighbourChoice } from './neighbour-choice.tsx';

export function CodeCard({ box }: { box: SignalBox }) {
  const ends = box.bells.map(({ end }) => end);
  const chosen = box.lastRung.value ?? ends[0];

  return (
    <div class="sb-codes">
      {box.works && (
        <NeighbourChoice
          box={box}
          legend="Ring"
          ends={ends}
          chosen={chosen}
          onChoose={(end) => (box.lastRung.value = end)}
        />
      )}
      {CODE_CARD.map(({ heading, codes }) => (
        <section key={heading}>
          <h3>{heading}</h3>
          {codes.map((code) => (
            <button
              key={code}
              type="button"
              disabled={!box.works}
              onClick={() => void box.ring(chosen, code)}
            >
              <span>
                {shortNameOf(code)}
                {!needsAttention(code) && code !== 'call-attention' && ' †'}
              </span>
              <b>{BELL_CODES[code].beats}</b>
            </button>
          ))}
        </section>
      ))}
      <p class="sb-small-print">Call attention first, except for †. A code is agreed when it is repeated.</p>
    </div>
  );
}
