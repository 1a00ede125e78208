/** The signalman's desk: the train register, and one other paper at a time. */

import { DESK } from '../logic/controls.ts';
import type { Aids, Page, SignalBox } from '../logic/signal-box.ts';
import { CodeCard } from './code-card.tsx';
import { Faults } from './faults.tsx';
import { LeverCard } from './lever-card.tsx';
import { Register } from './register.tsx';
import { Telephone } from './telephone.tsx';
import { Trains } from './trains.tsx';
import './desk.css';
import './papers.css';

const PAGES = {
  trains: { title: 'Trains', Paper: Trains },
  codes: { title: 'Codes', Paper: CodeCard },
  lever: { title: 'Lever', Paper: LeverCard },
  telephone: { title: 'Phone', Paper: Telephone },
  faults: { title: 'Faults', Paper: Faults },
};

function pagesIn({ aids, bells, works, session }: SignalBox): Page[] {
  const present: Record<Page, boolean> = {
    trains: true,
    codes: aids.value.codeCard && bells.length > 0,
    lever: true,
    telephone: works,
    faults: session.isHost && !session.replay,
  };

  return (Object.keys(present) as Page[]).filter((page) => present[page]);
}

export function Desk({ box }: { box: SignalBox }) {
  const pages = pagesIn(box);
  const open = pages.includes(box.page.value) ? box.page.value : pages[0];
  const { title, Paper } = PAGES[open];

  return (
    <aside class="sb-desk" aria-label="Desk">
      <nav class="sb-tabs" aria-label="Papers" data-control={DESK}>
        {pages.map((page) => (
          <button
            key={page}
            type="button"
            aria-pressed={page === open}
            onClick={() => (box.page.value = page)}
          >
            {PAGES[page].title}
          </button>
        ))}
      </nav>
      <section key={open} class="sb-paper" aria-label={title} tabIndex={0}>
        <Paper box={box} />
      </section>
      <Register box={box} />
      <div class="sb-aids">
        {box.works && !box.session.withheld?.includes('prompts') && (
          <Aid box={box} aid="prompt" label="Prompt" />
        )}
        <Aid box={box} aid="codeCard" label="Code card" />
      </div>
    </aside>
  );
}

function Aid({ box: { aids }, aid, label }: { box: SignalBox; aid: keyof Aids; label: string }) {
  return (
    <label>
      <input
        type="checkbox"
        checked={aids.value[aid]}
        onChange={({ currentTarget }) => (aids.value = { ...aids.value, [aid]: currentTarget.checked })}
      />
      {label}
    </label>
  );
}
