/** How the game is being kept: the way to its recording, and for the host, the way to put it by. */

import { useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import { goTo, LOBBY, replayAddress } from './address.ts';
import { Dialog } from './dialog.tsx';
import { Icon } from './icon.tsx';
import { useWatched } from './use-watched.ts';

const SAVED = 'The game is saved and recorded as you play.';
const UNSAVED = 'The latest play is not saved yet. The game cannot be closed until saving has caught up.';
const FOR_HOST =
  'Closing it stops the clock for everyone. Resume it from the lobby, and each of you is back at their post.';
const FOR_OTHERS = 'The host can close it, to be resumed another day.';

export function SaveControl({ session }: { session: LiveSession }) {
  const [open, setOpen] = useState(false);
  const [trouble, setTrouble] = useState<string>();
  const { isHost, unsaved } = useWatched(session, () => ({
    isHost: session.isHost,
    unsaved: session.state.unsaved,
  }));

  async function saveAndClose() {
    const refusal = await session.ask('save', {});

    if (refusal) setTrouble(refusal.text);
    else goTo(LOBBY);
  }

  function close() {
    setOpen(false);
    setTrouble(undefined);
  }

  return (
    <>
      <button
        class="btn top-bar-icon"
        aria-label="Save and replay"
        title="Save and replay"
        onClick={() => setOpen(true)}
      >
        <Icon name="save" />
      </button>
      {open && (
        <Dialog title="Save and replay" onClose={close}>
          <p>{unsaved ? UNSAVED : `${SAVED} ${isHost ? FOR_HOST : FOR_OTHERS}`}</p>
          {trouble && (
            <p class="trouble" role="alert">
              {trouble}
            </p>
          )}
          <div class="dialog-buttons">
            {isHost && (
              <button class="btn btn-primary" disabled={unsaved} onClick={() => void saveAndClose()}>
                <Icon name="save" size={18} /> Save and close
              </button>
            )}
            <a class="btn" href={replayAddress(session.recording)} target="_blank">
              <Icon name="play" size={18} /> Open the recording in a new tab
            </a>
          </div>
        </Dialog>
      )}
    </>
  );
}
