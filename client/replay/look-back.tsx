/** A live game's past, for someone who watches it. Playing on until the present returns them to it. */

import { useCallback, useEffect, useState } from 'preact/hooks';
import { seconds } from '../../shared/units.ts';
import { Waiting } from '../shell/lazily.tsx';
import type { Place } from '../shell/place.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { useWatched } from '../shell/use-watched.ts';
import { firstPlace } from './moment-link.ts';
import { openStored } from './opening.ts';
import { ReplaySession } from './replay-session.ts';
import { Theatre } from './theatre.tsx';

const FIRST_LOOK = seconds(30);
/** Any nearer to the present than this has caught up with it. */
const CAUGHT_UP = seconds(3);

interface Props {
  /** The ID of the game's recording. */
  recording: string;
  place: Place | undefined;
  onReturn: () => void;
}

export function LookBack({ recording, place, onReturn }: Props) {
  const { value: session, error } = useLoaded(useCallback(() => startBehind(recording), [recording]));

  if (session) return <Past session={session} recording={recording} place={place} onReturn={onReturn} />;
  if (!error) return <Waiting>Going back…</Waiting>;

  return (
    <div class="waiting-page">
      <p role="alert">{error.message}</p>
      <ReturnButton onReturn={onReturn} />
    </div>
  );
}

async function startBehind(id: string): Promise<ReplaySession> {
  const { recording } = await openStored(id);
  const session = new ReplaySession(recording);

  session.steer({ tick: recording.lastTick - FIRST_LOOK });

  return session;
}

function Past({ session, recording, place: livePlace, onReturn }: Props & { session: ReplaySession }) {
  const [place, setPlace] = useState(livePlace ?? firstPlace(session.chart));
  const ranOut = useWatched(session, () => session.ranOut);

  useEffect(() => {
    if (!ranOut) return undefined;

    let wanted = true;

    openStored(recording).then(
      ({ recording: longer }) => {
        if (!wanted) return;
        if (longer.lastTick - session.state.tick <= CAUGHT_UP * session.observed.speed) return onReturn();

        session.lengthen(longer);
        session.steer({ paused: false });
      },
      () => wanted && onReturn(),
    );

    return () => {
      wanted = false;
    };
  }, [session, recording, ranOut]);

  return (
    <Theatre session={session} place={place} onPlace={setPlace}>
      <ReturnButton onReturn={onReturn} />
    </Theatre>
  );
}

function ReturnButton({ onReturn }: Pick<Props, 'onReturn'>) {
  return (
    <button class="btn btn-primary" onClick={onReturn}>
      Return to live
    </button>
  );
}
