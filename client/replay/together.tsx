/** Watching together: the button that starts it, the link that brings others in, and who drives. */

import { useState } from 'preact/hooks';
import { api, replayAddress } from '../shell/address.ts';
import { CopyableLink } from '../shell/copyable-link.tsx';
import { Dialog } from '../shell/dialog.tsx';
import { Icon } from '../shell/icon.tsx';
import type { ReplaySession } from './replay-session.ts';
import { useScreening, type Seat } from './use-screening.ts';

const CODE_IN_QUERY = 'together';

export function Together({ session, id }: { session: ReplaySession; id: string }) {
  const [code, setCode] = useState(new URLSearchParams(location.search).get(CODE_IN_QUERY) ?? undefined);
  const [open, setOpen] = useState(false);
  const [refused, setRefused] = useState<string>();
  const { audience, trouble = refused, handOver } = useScreening(session, id, code);
  const addressOf = (wanted?: string) => replayAddress(id) + (wanted ? `?${CODE_IN_QUERY}=${wanted}` : '');

  /** The address keeps the code, so that a reload comes back to the others. */
  function move(to: string | undefined) {
    history.replaceState(null, '', addressOf(to));
    setCode(to);
    setRefused(undefined);
    setOpen(to !== undefined);
  }

  function press() {
    if (code !== undefined) return setOpen(true);

    api.createScreening(id).then(
      (made) => move(made.code),
      (error: Error) => setRefused(error.message),
    );
  }

  return (
    <>
      <button
        class="btn replay-together"
        title="Watch together"
        data-joined={Boolean(audience)}
        onClick={press}
      >
        <Icon name="person" size={18} />
        {audience ? standingOf(audience) : <span>Watch together</span>}
      </button>
      {trouble && (
        <Dialog title="Watching alone" onClose={() => move(undefined)}>
          <p role="alert">{trouble}</p>
        </Dialog>
      )}
      {open && audience && (
        <Dialog title="Watch together" onClose={() => setOpen(false)}>
          <p>
            One person drives the timeline for everyone who follows this link. Each chooses their own view.
          </p>
          <CopyableLink label="Link to watch together" link={location.origin + addressOf(code)} />
          <ul class="replay-audience">
            {audience.viewers.map((viewer) => (
              <li key={viewer.id}>
                <span>
                  {viewer.name} {viewer.id === audience.you && <small>you</small>}
                </span>
                {viewer.id === audience.driver && <b>Has the timeline</b>}
                {viewer.id !== audience.driver && audience.you === audience.driver && (
                  <button
                    class="btn"
                    aria-label={`Hand over to ${viewer.name}`}
                    onClick={() => handOver(viewer.id)}
                  >
                    Hand over
                  </button>
                )}
              </li>
            ))}
          </ul>
          <button class="btn" onClick={() => move(undefined)}>
            Watch alone
          </button>
        </Dialog>
      )}
    </>
  );
}

function standingOf({ you, driver, viewers }: NonNullable<Seat['audience']>): string {
  const leader = viewers.find(({ id }) => id === driver)?.name;

  return `${viewers.length} watching, ${you === driver ? 'you lead' : `${leader} leads`}`;
}
