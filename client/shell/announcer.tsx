/** Tells a screen reader of the changes that others see as lamps, needles and arms. */

import { effect } from '@preact/signals';
import { useEffect, useState } from 'preact/hooks';
import type { Session } from '../net/session.ts';

/** How each thing stands, as a sentence, under a key of its own. An empty one is never read out. */
export type Readings = Record<string, string>;

/** Only what is added to a log is read out, so the old lines are kept just to be looked back over. */
const MOST_LINES = 20;

interface Props {
  session: Session;
  /** It may read signals too. It must be the same function from one render to the next. */
  read: () => Readings;
}

export function Announcer({ session, read }: Props) {
  const [lines, setLines] = useState<{ text: string }[]>([]);

  useEffect(() => {
    let before = read();

    function announce(): void {
      const now = read();
      const news = Object.keys(now).flatMap((key) => (now[key] && now[key] !== before[key] ? now[key] : []));

      before = now;
      if (news.length > 0) setLines((said) => [...said, { text: news.join(' ') }].slice(-MOST_LINES));
    }

    const stops = [effect(announce), session.onChange(announce)];

    return () => stops.forEach((stop) => stop());
  }, [session, read]);

  return (
    <div class="read-aloud" role="log" aria-label="Indications">
      {lines.map((line) => (
        <p key={line}>{line.text}</p>
      ))}
    </div>
  );
}
