/** The control office: how the whole railway is running, for anyone in the game, with the host's tools among it. */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import { Icon } from '../shell/icon.tsx';
import { keepKeys } from '../shell/keep-keys.ts';
import { useWatched } from '../shell/use-watched.ts';
import { DelayList } from './delay-list.tsx';
import { DueList } from './due-list.tsx';
import { LiveGraph } from './live-graph.tsx';
import { People } from './people.tsx';
import { StandingList } from './standing-list.tsx';
import './control.css';

const SHEETS = { Due: DueList, Standing: StandingList, Delay: DelayList, People };

type SheetName = keyof typeof SHEETS;

export function ControlView({ session, onClose }: { session: LiveSession; onClose: () => void }) {
  const office = useRef<HTMLElement>(null);
  const isHost = useWatched(session, () => session.isHost);
  const names = (Object.keys(SHEETS) as SheetName[]).filter((name) => name !== 'People' || isHost);
  const [chosen, choose] = useState<SheetName>('Due');
  const shown = names.includes(chosen) ? chosen : 'Due';
  const Sheet = SHEETS[shown];

  useLayoutEffect(() => office.current?.focus(), []);

  function onKeyDown(event: KeyboardEvent) {
    keepKeys(event);
    if (event.key === 'Escape') onClose();
  }

  return (
    <section ref={office} class="control" aria-label="Control" tabIndex={-1} onKeyDown={onKeyDown}>
      <div class="control-graph">
        <LiveGraph session={session} />
      </div>
      <div class="control-side">
        <header>
          {names.map((name) => (
            <button key={name} class="btn" aria-pressed={name === shown} onClick={() => choose(name)}>
              {name}
            </button>
          ))}
          <button class="btn top-bar-icon" aria-label="Close control" onClick={onClose}>
            <Icon name="close" size={18} />
          </button>
        </header>
        <section class="control-sheet" aria-label={shown} tabIndex={0}>
          <Sheet session={session} />
        </section>
      </div>
    </section>
  );
}
