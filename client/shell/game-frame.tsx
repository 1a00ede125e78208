/** What is always there in a game, round whichever view the player's post calls for. */

import { useEffect, useState } from 'preact/hooks';
import type { Post } from '../../shared/posts.ts';
import type { LiveSession } from '../net/live-session.ts';
import { Banners } from './banners.tsx';
import { BoxTabs } from './box-tabs.tsx';
import { Chooser } from './chooser.tsx';
import { KeysHelp, useHelpKey } from './keys-help.tsx';
import { lazily } from './lazily.tsx';
import { recallVisit, rememberToken, rememberVisit, type Watching } from './memory.ts';
import { MessRoom } from './mess-room.tsx';
import { firstSight, placeOf } from './place.ts';
import { View } from './view.tsx';
import { Toasts } from './toasts.tsx';
import { TopBar } from './top-bar.tsx';
import { useWatched } from './use-watched.ts';
import './game-frame.css';

const LookBack = lazily(async () => (await import('../replay/look-back.tsx')).LookBack);
const ControlView = lazily(async () => (await import('../control/control-view.tsx')).ControlView);

export function GameFrame({ session }: { session: LiveSession }) {
  const { code } = session;
  const { spectator } = session.me;
  const [watching, setWatching] = useState(
    recallVisit(code).watching ?? (spectator ? firstSight(session.chart) : undefined),
  );
  const [choosing, setChoosing] = useState(false);
  const [chatting, setChatting] = useState(false);
  const [helping, setHelping] = useState(false);
  const [lookingBack, setLookingBack] = useState(false);
  const [controlling, setControlling] = useState(false);
  const place = useWatched(session, () => placeOf(session, watching));
  const stale = useWatched(session, () => !['connected', 'slow'].includes(session.connection));
  const token = useWatched(session, () => session.token);

  useHelpKey(() => setHelping(true));
  useEffect(() => {
    rememberVisit(code, { token });
    rememberToken(code, token, spectator);
  }, [code, token, spectator]);
  useEffect(() => {
    document.title = `${session.chart.layout.name} · Lineclear`;
  }, [session]);

  async function move(post: Post | null, toWatch?: Watching) {
    const refusal = spectator && !post ? undefined : await session.ask('post', { post });
    if (refusal) return refusal;

    rememberVisit(code, { watching: toWatch });
    setWatching(toWatch);
    setChoosing(false);
    setLookingBack(false);
    setControlling(false);

    return undefined;
  }

  const showChooser = !controlling && (choosing || (!place && !lookingBack));

  function toggleChooser() {
    setChoosing((Boolean(place) || lookingBack) && !showChooser);
    setControlling(false);
  }

  return (
    <div class="game-frame">
      <TopBar
        session={session}
        place={place}
        choosing={showChooser}
        chatting={chatting}
        lookingBack={lookingBack}
        controlling={controlling}
        onChoose={toggleChooser}
        onControl={() => setControlling(!controlling)}
        onLookBack={() => setLookingBack(!lookingBack)}
        onChat={() => setChatting(!chatting)}
        onHelp={() => setHelping(true)}
      />
      <Banners session={session} />
      <BoxTabs session={session} onGo={(post) => void move(post)} />
      <div class="game-floor">
        <main class="game-main">
          <div class="stage" inert={showChooser || controlling} data-stale={stale}>
            {lookingBack && (
              <LookBack recording={session.recording} place={place} onReturn={() => setLookingBack(false)} />
            )}
            {place && !lookingBack && (
              <View session={session} place={place} coach={recallVisit(code).coach} />
            )}
          </div>
          {showChooser && (
            <Chooser
              session={session}
              riding={watching?.kind === 'cab' && !place}
              onTake={(post) => move(post)}
              onAdd={(post) => session.ask('post', { post, keep: true })}
              onWatch={(toWatch) => move(null, toWatch)}
              onClose={place && (() => setChoosing(false))}
            />
          )}
          {controlling && <ControlView session={session} onClose={() => setControlling(false)} />}
          {!chatting && <Toasts session={session} />}
        </main>
        {chatting && <MessRoom session={session} onClose={() => setChatting(false)} />}
      </div>
      {helping && <KeysHelp place={place} replaying={lookingBack} onClose={() => setHelping(false)} />}
    </div>
  );
}
