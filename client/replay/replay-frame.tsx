/** What is always there round a recording that has its own page. */

import { useEffect, useState } from 'preact/hooks';
import type { RecordingCard } from '../../shared/protocol.ts';
import { clockAt } from '../../shared/recording/moments.ts';
import { goTo, replayAddress, spectatorAddress } from '../shell/address.ts';
import { HomeButton, KeysButton, MuteButton } from '../shell/bar-buttons.tsx';
import { Icon } from '../shell/icon.tsx';
import { keepPressingKeys, leaveFocusAlone } from '../shell/keep-keys.ts';
import { KeysHelp, useHelpKey } from '../shell/keys-help.tsx';
import { momentIn } from './moment-link.ts';
import type { Opened } from './opening.ts';
import { ReplaySession } from './replay-session.ts';
import { DownloadButton, LinkButton, TakeOverButton } from './taking-away.tsx';
import { Theatre } from './theatre.tsx';
import { Together } from './together.tsx';
import './replay-frame.css';

interface Props extends Opened {
  /** Absent for a file from this computer. */
  card?: RecordingCard;
  onAnother: () => void;
}

export function ReplayFrame({ recording, bytes, card, onAnother }: Props) {
  const [opening] = useState(() => momentIn(recording, location.search));
  const [session] = useState(() => {
    const made = new ReplaySession(recording);

    made.steer({ tick: opening.tick });

    return made;
  });
  const [place, setPlace] = useState(opening.place);
  const [helping, setHelping] = useState(false);
  const { name } = recording.chart.layout;
  const players = [...recording.players].join(', ');

  useHelpKey(() => setHelping(true));
  useEffect(() => {
    document.title = `Replay of ${name} · Lineclear`;
  }, [name]);

  return (
    <div class="game-frame">
      <header class="top-bar replay-bar" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
        <div class="top-bar-place">
          <HomeButton />
          <span class="replay-badge">Replay</span>
          <h1>
            {name} <small>{players || 'Worked by robots'}</small>
          </h1>
        </div>
        <div class="top-bar-tools">
          {card?.liveGame && (
            <button class="btn" title="Watch live" onClick={() => goTo(spectatorAddress(card.liveGame))}>
              <Icon name="watch" size={18} />
              <span>Watch live</span>
            </button>
          )}
          {card?.hasSave && <TakeOverButton session={session} id={card.id} />}
          {card && <Together session={session} id={card.id} />}
          {card && <LinkButton session={session} id={card.id} place={place} />}
          {card && <DownloadButton recording={recording} bytes={bytes} />}
          <button class="btn" title="Open a file" onClick={card ? () => goTo(replayAddress('')) : onAnother}>
            <Icon name="folder" size={18} />
            <span>Open a file</span>
          </button>
          <MuteButton />
          <KeysButton onHelp={() => setHelping(true)} />
        </div>
      </header>
      {recording.cut && (
        <div class="game-banner" role="status">
          This recording is cut off. It plays up to {clockAt(recording, recording.lastTick)}.
        </div>
      )}
      <main class="replay-main">
        <Theatre session={session} place={place} onPlace={setPlace} />
      </main>
      {helping && <KeysHelp place={place} replaying onClose={() => setHelping(false)} />}
    </div>
  );
}
