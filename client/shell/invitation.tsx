/** How others come into a game, to play or to watch, and whether they may. */

import { useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import { gameAddress, spectatorAddress } from './address.ts';
import { CopyableLink } from './copyable-link.tsx';
import { Dialog } from './dialog.tsx';
import { DoorSettings } from './door-settings.tsx';
import { Icon } from './icon.tsx';
import { useWatched } from './use-watched.ts';

export const LOOPBACK = /^(localhost|127\.[\d.]+|\[::1\])$/;

interface Props {
  session: LiveSession;
}

export function Invitation({ session }: Props) {
  const { code } = session;
  const [open, setOpen] = useState(false);
  const isPrivate = useWatched(session, () => session.state.private);
  const isHost = useWatched(session, () => session.isHost);

  return (
    <>
      <button
        class="btn top-bar-invite"
        aria-label={isPrivate ? `Private: ${code}. Invite others` : `Invite: ${code}`}
        onClick={() => setOpen(true)}
      >
        <Icon name={isPrivate ? 'lock' : 'link'} size={18} />
        <span>{isPrivate ? 'Private' : 'Invite'}</span> <span class="lit-code">{code}</span>
      </button>
      {open && (
        <Dialog title="Invite others" onClose={() => setOpen(false)}>
          <p>
            {isPrivate
              ? 'While the game is private, a newcomer needs its password, or a link that its host has made.'
              : 'They can type this code in the lobby, or follow a link.'}
          </p>
          <span class="lit-code invitation-code">{code}</span>
          <div class="dialog-part">
            <h3 class="eyebrow">To play</h3>
            <CopyableLink label="Link to this game" link={location.origin + gameAddress(code)} />
          </div>
          {!isPrivate && (
            <div class="dialog-part">
              <h3 class="eyebrow">To watch</h3>
              <CopyableLink label="Link for spectators" link={location.origin + spectatorAddress(code)} />
            </div>
          )}
          {LOOPBACK.test(location.hostname) && (
            <p>
              These links work only on this computer. For other people, start the server with{' '}
              <code>--host 0.0.0.0</code> and send them the code with the address that it prints.
            </p>
          )}
          <PrivacySwitch session={session} />
          {isHost && <DoorSettings session={session} />}
        </Dialog>
      )}
    </>
  );
}

function PrivacySwitch({ session }: Props) {
  const [trouble, setTrouble] = useState<string>();
  const { isPrivate, isHost } = useWatched(session, () => ({
    isPrivate: session.state.private,
    isHost: session.isHost,
  }));

  /** The tick follows the server, not the click. */
  function toggle(event: Event) {
    event.preventDefault();
    void session.ask('privacy', { private: !isPrivate }).then((refusal) => setTrouble(refusal?.text));
  }

  return (
    <>
      <label class="privacy-switch">
        <input type="checkbox" checked={isPrivate} disabled={!isHost} onClick={toggle} />
        <span>
          <strong>Private game</strong>
          <small>
            Its code alone lets nobody new in or at its recording, and the lobby does not list it.{' '}
            {!isHost && 'Only the host can change this.'}
          </small>
        </span>
      </label>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
    </>
  );
}
