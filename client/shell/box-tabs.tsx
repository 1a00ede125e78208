/** For someone who holds several boxes: a tab for each, which says when that box wants them. */

import { useEffect, useRef } from 'preact/hooks';
import { keyOfPost, type Post } from '../../shared/posts.ts';
import type { LiveSession } from '../net/live-session.ts';
import { audioOutput } from '../sound/sound.ts';
import { ring } from '../sound/voices.ts';
import { Icon } from './icon.tsx';
import { keepPressingKeys, leaveFocusAlone } from './keep-keys.ts';
import { useWatched } from './use-watched.ts';
import './box-tabs.css';

const CHIME = { frequency: 880, loudness: 0.15, seconds: 0.7 };

function tabsOf({ chart, state, boxes }: LiveSession) {
  return boxes
    .toSorted((one, other) => one - other)
    .map((box) => {
      const { id, name } = chart.layout.boxes[box];
      const post: Post = { kind: 'box', id };
      const { wants = '', pressing = false } = state.posts.get(keyOfPost(post)) ?? {};

      return { post, name, wants, pressing, current: box === boxes[0] };
    });
}

export function BoxTabs({ session, onGo }: { session: LiveSession; onGo: (post: Post) => void }) {
  const tabs = useWatched(session, () => tabsOf(session));

  useChime(tabs.filter(({ wants }) => wants !== ''));
  if (tabs.length < 2) return null;

  return (
    <nav class="box-tabs" aria-label="Your boxes" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
      {tabs.map(({ post, name, wants, pressing, current }) => (
        <div
          key={post.id}
          class="box-tab"
          data-current={current}
          data-wants={wants && (pressing ? 'now' : 'soon')}
        >
          <button aria-current={current} title={wants} onClick={() => onGo(post)}>
            <strong>{name}</strong>
            <small aria-live={current ? 'off' : 'polite'}>{wants || 'All quiet'}</small>
          </button>
          <button
            aria-label={`Hand ${name} back to its robot`}
            title="Hand back to its robot"
            onClick={() => void session.ask('hand-back', { post })}
          >
            <Icon name="close" size={14} />
          </button>
        </div>
      ))}
    </nav>
  );
}

/** Once, when a box that is out of sight begins to want something. */
function useChime(wanting: { post: Post; current: boolean }[]): void {
  const known = useRef<string[]>([]);

  useEffect(() => {
    const isNews = wanting.some(({ post, current }) => !current && !known.current.includes(post.id));
    const output = isNews && audioOutput();

    if (output) ring(output.master, CHIME);
    known.current = wanting.map(({ post }) => post.id);
  });
}
