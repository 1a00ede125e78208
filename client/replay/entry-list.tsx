/** What happened, in order, keeping pace with the replay. Each line goes to its moment. */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Entry } from '../../shared/recording/format.ts';
import { clockAt } from '../../shared/recording/moments.ts';
import { countUpTo } from '../../shared/recording/playhead.ts';
import { Icon } from '../shell/icon.tsx';
import { keepPressingKeys, leaveFocusAlone } from '../shell/keep-keys.ts';
import { useWatched } from '../shell/use-watched.ts';
import { wordsOf } from './entry-wording.ts';
import type { ReplaySession } from './replay-session.ts';
import { ALL_TOPICS, TOPICS, isGrave, topicOf, type Topic } from './topics.ts';
import './entry-list.css';

/** A long game has thousands, so only this many are shown either side of the present until more are asked for. */
const REACH = 150;

interface Props {
  session: ReplaySession;
  entries: readonly Entry[];
  topics: Topic[];
  onTopics: (topics: Topic[]) => void;
  onClose: () => void;
}

export function EntryList({ session, entries, topics, onTopics, onClose }: Props) {
  const [held] = useState(() => new Set(session.recording.entries.map(topicOf)));
  const toggle = (topic: Topic) =>
    onTopics(topics.includes(topic) ? topics.filter((it) => it !== topic) : [...topics, topic]);

  return (
    <aside class="entry-list" aria-label="Events" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
      <header>
        <h2 class="eyebrow">Events</h2>
        <button class="btn top-bar-icon" aria-label="Close the events" onClick={onClose}>
          <Icon name="close" />
        </button>
      </header>
      <div class="entry-topics" role="group" aria-label="Show">
        {ALL_TOPICS.filter((topic) => held.has(topic)).map((topic) => (
          <button key={topic} aria-pressed={topics.includes(topic)} onClick={() => toggle(topic)}>
            <span class="topic-mark" data-topic={topic} />
            {TOPICS[topic]}
          </button>
        ))}
      </div>
      <Lines session={session} entries={entries} />
    </aside>
  );
}

function Lines({ session, entries }: Pick<Props, 'session' | 'entries'>) {
  const scroller = useRef<HTMLDivElement>(null);
  const [reach, setReach] = useState({ back: REACH, on: REACH });
  const past = useWatched(session, () => countUpTo(entries, session.state.tick, (entry) => entry.tick));
  const [from, to] = [Math.max(0, past - reach.back), past + reach.on];

  // It stays still under a pointer that is about to click.
  useLayoutEffect(() => {
    const current = scroller.current?.querySelector('[aria-current=true]');
    const pointedAt = matchMedia('(hover: hover)').matches && scroller.current?.matches(':hover');

    if (!pointedAt) current?.scrollIntoView({ block: 'center' });
  }, [past, entries]);

  return (
    <div class="entry-lines" ref={scroller}>
      {from > 0 && (
        <button class="btn" onClick={() => setReach({ ...reach, back: reach.back + REACH })}>
          Show earlier
        </button>
      )}
      <ol>
        {entries.slice(from, to).map((entry, index) => (
          <li key={entry} data-future={from + index >= past}>
            <Line session={session} entry={entry} current={from + index === past - 1} />
          </li>
        ))}
      </ol>
      {to < entries.length && (
        <button class="btn" onClick={() => setReach({ ...reach, on: reach.on + REACH })}>
          Show later
        </button>
      )}
      {entries.length === 0 && <p>There is nothing of these kinds in the recording.</p>}
    </div>
  );
}

function Line({ session, entry, current }: { session: ReplaySession; entry: Entry; current: boolean }) {
  const { who, text } = wordsOf(entry);

  return (
    <button aria-current={current} onClick={() => session.steer({ tick: entry.tick })}>
      <time>{clockAt(session.recording, entry.tick)}</time>
      <span class="topic-mark" data-topic={topicOf(entry)} data-grave={isGrave(entry)} />
      <span>
        {who && <strong>{who} </strong>}
        {text}
      </span>
    </button>
  );
}
