/** While the chat is shut, what is said and what is grave shows for a moment over the view. */

import { useEffect, useState } from 'preact/hooks';
import type { LogEntry } from '../../shared/protocol.ts';
import type { LiveSession } from '../net/live-session.ts';
import { LogLine, toneOf } from './log-line.tsx';

const SHOWN_MS = 7000;
const MOST_SHOWN = 2;

export function Toasts({ session }: { session: LiveSession }) {
  const [entries, setEntries] = useState<LogEntry[]>([]);

  useEffect(
    () =>
      session.onLogEntry((entry) => {
        const isAboutOthers = entry.kind === 'notice' && !entry.text.startsWith(`${session.me.name} `);
        if (!isAboutOthers && !['chat', 'grave'].includes(toneOf(entry))) return;

        setEntries((shown) => [...shown, entry].slice(-MOST_SHOWN));
        setTimeout(() => setEntries((shown) => shown.filter((each) => each !== entry)), SHOWN_MS);
      }),
    [session],
  );

  return (
    <div class="game-toasts" role="log" aria-label="Latest messages">
      {entries.map((entry) => (
        <LogLine key={entry} chart={session.chart} entry={entry} />
      ))}
    </div>
  );
}
