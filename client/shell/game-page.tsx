/** Joins the game in the address, and leaves it when the player goes elsewhere. */

import { useCallback } from 'preact/hooks';
import { LiveSession } from '../net/live-session.ts';
import { api } from './address.ts';
import { FailedPage } from './failed-page.tsx';
import { GameFrame } from './game-frame.tsx';
import { lazily, Waiting } from './lazily.tsx';
import { rememberToken, seatRequestFor } from './memory.ts';
import { useJoined } from './use-joined.ts';

const TraineeFrame = lazily(
  async () => (await import('../instructor/trainee/trainee-frame.tsx')).TraineeFrame,
);

const LessonFrame = lazily(async () => (await import('../lessons/lesson-frame.tsx')).LessonFrame);

export function GamePage({ code, spectator }: { code: string; spectator: boolean }) {
  const join = useCallback(async () => {
    const session = await LiveSession.join(api, code, seatRequestFor(code, spectator));

    rememberToken(code, session.token, session.me.spectator);

    return session;
  }, [code, spectator]);
  const { value: session, error } = useJoined(join);

  if (error) return <FailedPage title="You could not join" error={error} />;
  if (!session) return <Waiting>Joining the game…</Waiting>;

  if (session.tuition?.briefing.lesson) return <LessonFrame session={session} />;

  return session.tuition ? <TraineeFrame session={session} /> : <GameFrame session={session} />;
}
