/** The buttons that the bar has over a game and over a replay alike. */

import { useState } from 'preact/hooks';
import badge from '../badge.svg';
import { isMuted, setMuted } from '../sound/sound.ts';
import { goTo, LOBBY } from './address.ts';
import { Icon } from './icon.tsx';

export function HomeButton() {
  return (
    <button
      class="top-bar-home"
      aria-label="Lineclear: leave for the lobby"
      title="Leave for the lobby"
      onClick={() => goTo(LOBBY)}
    >
      <img src={badge} alt="" width="30" height="30" />
      <span>Lineclear</span>
    </button>
  );
}

export function MuteButton() {
  const [muted, showMuted] = useState(isMuted);

  function toggle() {
    setMuted(!muted);
    showMuted(!muted);
  }

  return (
    <button class="btn top-bar-icon" aria-label="Mute" aria-pressed={muted} title="Mute" onClick={toggle}>
      <Icon name={muted ? 'muted' : 'sound'} />
    </button>
  );
}

export function KeysButton({ onHelp }: { onHelp: () => void }) {
  return (
    <button class="btn top-bar-icon top-bar-keys" aria-label="Keys" title="Keys (?)" onClick={onHelp}>
      <Icon name="keys" />
    </button>
  );
}
