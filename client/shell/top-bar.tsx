import { useEffect, useState } from 'preact/hooks';
import { NONE } from '../../shared/layout.ts';
import type { ConnectionState, LiveSession } from '../net/live-session.ts';
import { HomeButton, KeysButton, MuteButton } from './bar-buttons.tsx';
import { ClockControls } from './clock-controls.tsx';
import { Icon, type IconName } from './icon.tsx';
import { Invitation } from './invitation.tsx';
import { keepPressingKeys, leaveFocusAlone } from './keep-keys.ts';
import type { Place } from './place.ts';
import { headcodeOf } from './posts.ts';
import { SaveControl } from './save-control.tsx';
import { useWatched } from './use-watched.ts';
import { WeatherControl } from './weather-control.tsx';
import { counted } from './wording.ts';
import './top-bar.css';

const CONNECTION_WORDS: Record<ConnectionState, string> = {
  connected: 'Connected',
  slow: 'No answer',
  reconnecting: 'Reconnecting',
  replaced: 'Disconnected',
  saved: 'Closed',
  ended: 'Disconnected',
};

interface Props {
  session: LiveSession;
  place: Place | undefined;
  choosing: boolean;
  chatting: boolean;
  lookingBack: boolean;
  controlling: boolean;
  onChoose: () => void;
  onControl: () => void;
  onLookBack: () => void;
  onChat: () => void;
  onHelp: () => void;
}

export function TopBar({
  session,
  place,
  choosing,
  chatting,
  lookingBack,
  controlling,
  onChoose,
  onControl,
  onLookBack,
  onChat,
  onHelp,
}: Props) {
  const hasPost = useWatched(session, () => session.post !== undefined);
  const { icon, role, where } = useWatched(session, () => describe(session, place));

  return (
    <header class="top-bar" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
      <div class="top-bar-place">
        <HomeButton />
        <button class="btn top-bar-post" aria-expanded={choosing} onClick={onChoose}>
          <Icon name={icon} />
          <span class="top-bar-role">{role}</span>
          <span class="top-bar-where">{where}</span>
          <span class="top-bar-change">{session.me.spectator ? 'Change view' : 'Change post'}</span>
          <Icon name="down" size={16} />
        </button>
        <SaveControl session={session} />
      </div>

      <ClockControls session={session} />

      <div class="top-bar-tools">
        <Connection session={session} />
        <button
          class="btn top-bar-control"
          aria-label="Control"
          title="Control: the train graph, trains due and delay"
          aria-expanded={controlling}
          onClick={onControl}
        >
          <Icon name="graph" size={18} />
          <span>Control</span>
        </button>
        {!hasPost && !choosing && !controlling && (
          <button
            class="btn top-bar-icon"
            aria-label="Look back"
            title="Look back"
            aria-pressed={lookingBack}
            onClick={onLookBack}
          >
            <Icon name="past" />
          </button>
        )}
        <WeatherControl session={session} />
        <Invitation session={session} />
        <ChatButton session={session} chatting={chatting} onChat={onChat} />
        <MuteButton />
        <KeysButton onHelp={onHelp} />
      </div>
    </header>
  );
}

function describe(
  session: LiveSession,
  place: Place | undefined,
): { icon: IconName; role: string; where: string } {
  const { name, boxes } = session.chart.layout;

  if (place?.kind === 'lineside') return { icon: 'signal', role: 'Lineside', where: name };
  if (place?.kind === 'frame' && place.readOnly)
    return { icon: 'watch', role: 'Looking in', where: boxes[place.box].name };
  if (place?.kind === 'cab') {
    return {
      icon: 'train',
      role: place.readOnly ? 'Riding' : 'Driving',
      where: headcodeOf(session, place.train),
    };
  }

  return place && place.box !== NONE
    ? { icon: 'box', role: 'Signalling', where: boxes[place.box].name }
    : { icon: 'watch', role: 'Watching', where: name };
}

export function Connection({ session }: Pick<Props, 'session'>) {
  const connection = useWatched(session, () => session.connection);

  return (
    <span
      class="top-bar-connection"
      data-state={connection}
      role="status"
      title={CONNECTION_WORDS[connection]}
    >
      <span>{CONNECTION_WORDS[connection]}</span>
    </span>
  );
}

export function ChatButton({ session, chatting, onChat }: Pick<Props, 'session' | 'chatting' | 'onChat'>) {
  const present = useWatched(
    session,
    () => [...session.state.players.values()].filter((each) => each.connected).length,
  );
  const [unread, setUnread] = useState(0);

  useEffect(() => {
    if (chatting) return setUnread(0);

    return session.onLogEntry((entry) => setUnread((count) => count + Number(entry.kind === 'chat')));
  }, [session, chatting]);

  return (
    <button
      class="btn top-bar-chat"
      aria-expanded={chatting}
      aria-label={`Players and chat: ${counted(present, 'player')}, ${unread} unread`}
      title="Players and chat"
      onClick={onChat}
    >
      <Icon name="person" size={18} />
      <span>{present}</span>
      <Icon name="chat" size={18} />
      {unread > 0 && <span class="top-bar-unread" data-count={unread} />}
    </button>
  );
}
