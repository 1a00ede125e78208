/** What can be had from a recording that the server holds: a link to a moment, its file, and a new game. */

import { useState } from 'preact/hooks';
import { FILE_EXTENSION } from '../../shared/recording/format.ts';
import { clockAt } from '../../shared/recording/moments.ts';
import { api, gameAddress, goTo, replayAddress } from '../shell/address.ts';
import { CopyableLink } from '../shell/copyable-link.tsx';
import { Dialog } from '../shell/dialog.tsx';
import { download } from '../shell/download.ts';
import { Icon } from '../shell/icon.tsx';
import type { Place } from '../shell/place.ts';
import { queryOf } from './moment-link.ts';
import type { Opened } from './opening.ts';
import type { ReplaySession } from './replay-session.ts';

interface Props {
  session: ReplaySession;
  id: string;
}

export function LinkButton({ session, id, place }: Props & { place: Place }) {
  const [tick, setTick] = useState<number>();
  const { recording } = session;

  return (
    <>
      <button class="btn" title="Link to this moment" onClick={() => setTick(session.state.tick)}>
        <Icon name="link" size={18} />
        <span>Link</span>
      </button>
      {tick !== undefined && (
        <Dialog title={`Link to ${clockAt(recording, tick)}`} onClose={() => setTick(undefined)}>
          <p>It opens the replay at this moment, in this view.</p>
          <CopyableLink
            label="Link to this moment"
            link={location.origin + replayAddress(id) + queryOf(recording, { tick, place })}
          />
        </Dialog>
      )}
    </>
  );
}

export function DownloadButton({ recording, bytes }: Opened) {
  function save() {
    const start = clockAt(recording, recording.firstTick).replaceAll(':', '');

    download(new Blob([bytes]), `${recording.map}-${start}${FILE_EXTENSION}`);
  }

  return (
    <button class="btn" title="Download" onClick={save}>
      <Icon name="download" size={18} />
      <span>Download</span>
    </button>
  );
}

export function TakeOverButton({ session, id }: Props) {
  const [starting, setStarting] = useState(false);
  const [trouble, setTrouble] = useState<string>();

  async function takeOver() {
    session.steer({ paused: true });
    setStarting(true);

    try {
      goTo(gameAddress((await api.takeOver(id, session.state.tick)).code));
    } catch (error) {
      setTrouble((error as Error).message);
      setStarting(false);
    }
  }

  return (
    <>
      <button
        class="btn replay-take-over"
        title="Start a new game from this moment"
        disabled={starting}
        onClick={() => void takeOver()}
      >
        <Icon name="onward" size={18} />
        Take over from here
      </button>
      {trouble && (
        <Dialog title="You could not take over" onClose={() => setTrouble(undefined)}>
          <p role="alert">{trouble}</p>
        </Dialog>
      )}
    </>
  );
}
