/** Joins the game in the address, and leaves it when the player goes elsewhere. */

import { useEffect, useState } from 'preact/hooks';
import { LiveSession } from '../net/live-session.ts';
import { api, goTo, LOBBY } from './address.ts';
import { GameFrame } from './game-frame.tsx';
import { Waiting } from './lazily.tsx';
import { rememberToken, seatRequestFor } from './memory.ts';
import type { Loaded } from './use-loaded.ts';

export function GamePage({ code, spectator }: { code: string; spectator: boolean }) {
  const { value: session, error } = useJoined(code, spectator);

  if (session) return <GameFrame session={session} />;
  if (!error) return <Waiting>Joining the game…</Waiting>;

  return (
    <main class="waiting-page">
      <h1>You could not join</h1>
      <p role="alert">{error.message}</p>
      <div>
        <button class="btn btn-primary" onClick={() => goTo(LOBBY)}>
          Go to the lobby
        </button>
        <button class="btn" onClick={() => location.reload()}>
          Try again
        </button>
      </div>
    </main>
  );
}

function useJoined(code: string, spectator: boolean): Loaded<LiveSession> {
  const [joined, setJoined] = useState<Loaded<LiveSession>>({});

  useEffect(() => {
    const joining = LiveSession.join(api, code, seatRequestFor(code, spectator));

    joining.then(
      (session) => {
        rememberToken(code, session.token, session.me.spectator);
        setJoined({ value: session });
      },
      (error: Error) => setJoined({ error }),
    );

    return () => void joining.then((session) => session.leave()).catch(() => undefined);
  }, [code, spectator]);

  return joined;
}
