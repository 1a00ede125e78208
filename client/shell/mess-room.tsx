/** Who is on, and the chat, with the railway's notable events among it. */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LONGEST_CHAT } from '../../shared/protocol.ts';
import type { LiveSession } from '../net/live-session.ts';
import { Icon } from './icon.tsx';
import { keepKeys } from './keep-keys.ts';
import { LogLine } from './log-line.tsx';
import { NameField } from './name-field.tsx';
import { dutyOf } from './posts.ts';
import { useWatched } from './use-watched.ts';
import './mess-room.css';

/** Someone who has scrolled further up than this is reading, and is not dragged down. */
const NEAR_THE_END_PX = 40;

interface Props {
  session: LiveSession;
}

export function MessRoom({ session, onClose }: Props & { onClose: () => void }) {
  function onKeyDown(event: KeyboardEvent) {
    keepKeys(event);
    if (event.key === 'Escape') onClose();
  }

  return (
    <aside class="mess-room" aria-label="Players and chat" onKeyDown={onKeyDown}>
      <header>
        <h2 class="eyebrow">Who is on</h2>
        <button class="btn top-bar-icon" aria-label="Close the chat" onClick={onClose}>
          <Icon name="close" size={18} />
        </button>
      </header>
      <Players session={session} />
      {!session.tuition && <NameField session={session} />}
      <Log session={session} />
      <ChatForm session={session} />
    </aside>
  );
}

function Players({ session }: Props) {
  const players = useWatched(session, () =>
    [...session.state.players.values()]
      .filter((player) => player.keepsPost)
      .map((player) => ({
        name: player.name,
        icon: player.postKind || ('watch' as const),
        duty: player.connected ? dutyOf(session, player) : 'Connection lost',
        tags: [player === session.me && 'You', player.host && 'Host'].filter(Boolean),
      })),
  );

  return (
    <ul class="mess-room-players">
      {players.map(({ name, icon, duty, tags }) => (
        <li key={name}>
          <Icon name={icon} />
          <span>
            <strong>{name}</strong>
            <small>{duty}</small>
          </span>
          {tags.map((tag) => (
            <em key={tag}>{tag}</em>
          ))}
        </li>
      ))}
    </ul>
  );
}

function Log({ session }: Props) {
  const list = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const [entries, setEntries] = useState(session.log);

  useLayoutEffect(() => {
    const update = () => setEntries(session.log);
    const stops = [session.onLogEntry(update), session.onChange(update)];

    return () => stops.forEach((stop) => stop());
  }, [session]);

  useLayoutEffect(() => {
    if (following.current) list.current?.scrollTo(0, list.current.scrollHeight);
  }, [entries]);

  return (
    <div
      ref={list}
      class="mess-room-log"
      role="log"
      aria-label="Chat and events"
      tabIndex={0}
      onScroll={({ currentTarget: { scrollHeight, scrollTop, clientHeight } }) => {
        following.current = scrollHeight - scrollTop - clientHeight < NEAR_THE_END_PX;
      }}
    >
      {entries.map((entry) => (
        <LogLine key={entry} chart={session.chart} entry={entry} />
      ))}
    </div>
  );
}

function ChatForm({ session }: Props) {
  const field = useRef<HTMLInputElement>(null);
  const [text, setText] = useState('');
  const [trouble, setTrouble] = useState<string>();

  useLayoutEffect(() => field.current?.focus(), []);

  async function say(event: Event) {
    event.preventDefault();
    if (text.trim() === '') return;

    setText('');

    const refusal = await session.ask('chat', { text });

    setTrouble(refusal?.text);
    if (refusal) setText((typed) => typed || text);
  }

  return (
    <form class="mess-room-say" onSubmit={(event) => void say(event)}>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
      <input
        ref={field}
        class="text-field"
        aria-label="Message"
        placeholder="Say something"
        autocomplete="off"
        maxLength={LONGEST_CHAT}
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <button class="btn">Send</button>
    </form>
  );
}
