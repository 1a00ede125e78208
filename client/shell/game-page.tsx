/** Joins the game in the address, and leaves it when the player goes elsewhere. */

import { useCallback, useEffect, useState } from 'preact/hooks';
import { ApiError } from '../net/api.ts';
import { spectatorAddress } from './address.ts';
import { FailedPage } from './failed-page.tsx';
import { GameFrame } from './game-frame.tsx';
import { addressHasLink, joinGame } from './joining.ts';
import { lazily, Waiting } from './lazily.tsx';
import { Link } from './link.tsx';
import { PasswordPage } from './password-page.tsx';
import { useJoined } from './use-joined.ts';

const TOO_MANY = 429;
const FULL = 503;

const TraineeFrame = lazily(
  async () => (await import('../instructor/trainee/trainee-frame.tsx')).TraineeFrame,
);

const LessonFrame = lazily(async () => (await import('../lessons/lesson-frame.tsx')).LessonFrame);

export function GamePage({ code, spectator }: { code: string; spectator: boolean }) {
  // An object, so that the same password can be tried twice.
  const [attempt, setAttempt] = useState<{ password: string }>();
  const join = useCallback(() => joinGame(code, spectator, attempt?.password), [code, spectator, attempt]);
  const { value: session, error } = useJoined(join);

  // A link that is pasted over this game's own address does not load the page by itself.
  useEffect(() => {
    const follow = () => addressHasLink() && location.reload();

    addEventListener('hashchange', follow);

    return () => removeEventListener('hashchange', follow);
  }, []);

  if (error instanceof ApiError && (error.needs === 'password' || (attempt && error.status === TOO_MANY))) {
    return (
      <PasswordPage
        code={code}
        trouble={attempt && error.message}
        onSubmit={(password) => setAttempt({ password })}
      />
    );
  }
  if (error instanceof ApiError && error.status === FULL && !spectator) {
    return (
      <FailedPage title="There is no room to play just now" error={error}>
        <Link class="btn" to={spectatorAddress(code)}>
          Watch instead
        </Link>
      </FailedPage>
    );
  }
  if (error) return <FailedPage title="You could not join" error={error} />;
  if (!session) return <Waiting>Joining the game…</Waiting>;

  if (session.tuition?.briefing.lesson) return <LessonFrame session={session} />;

  return session.tuition ? <TraineeFrame session={session} /> : <GameFrame session={session} />;
}
