/** A strip under the bar, for whatever keeps the game from running as usual. */

import { keyOfPost } from '../../shared/posts.ts';
import type { LiveSession } from '../net/live-session.ts';
import { goTo, LOBBY } from './address.ts';
import { nameOfPost, postsHeldBy } from './posts.ts';
import { useWatched } from './use-watched.ts';
import { counted, someNames } from './wording.ts';

type Action = 'resume' | 'rejoin' | 'lobby' | 'stay';

/** Seconds. A screen reader reads a banner out again each time that it changes. */
const COUNT_IN = 15;

interface Banner {
  tone: 'danger' | 'caution' | 'clear';
  headline: string;
  text: string;
  action?: Action;
}

const STALLED: Banner = {
  tone: 'caution',
  headline: 'Paused: the server cannot reach its database.',
  text: 'The game goes on by itself as soon as it can.',
};

function connectionBanner({ connection, post, whyEnded }: LiveSession): Banner | undefined {
  const tone = 'danger';

  switch (connection) {
    case 'reconnecting': {
      const cover = post ? 'A robot covers your post until you are back.' : 'What you see is out of date.';

      return { tone, headline: 'Connection lost.', text: `Trying again. ${cover}` };
    }
    case 'replaced':
      return {
        tone,
        headline: 'Disconnected.',
        text: 'You are in this game in another tab.',
        action: 'rejoin',
      };
    case 'saved':
      return {
        tone: 'clear',
        headline: 'Saved and closed.',
        text: 'Resume it from the lobby, or by its link. Every post is kept.',
        action: 'lobby',
      };
    case 'ended':
      return { tone, headline: 'Disconnected.', text: whyEnded, action: 'lobby' };
    case 'connected':
    case 'slow':
      return undefined;
  }
}

function pauseBanner(session: LiveSession): Banner | undefined {
  const { state, isHost } = session;
  if (!state.paused) return undefined;

  const action = isHost ? 'resume' : undefined;

  return state.broken
    ? { tone: 'danger', headline: 'Paused by an error.', text: "The server's log has the cause.", action }
    : { tone: 'caution', headline: 'Paused.', text: aboutPause(session), action };
}

/** A game comes back from its save paused, and its people one by one. */
function aboutPause({ state, isHost, me }: LiveSession): string {
  const players = [...state.players.values()];
  const host = players.find((player) => player.host);
  const missing = players.filter((player) => !player.connected && player.postKind !== '');

  if (isHost) {
    const names = someNames(missing.map(({ name }) => name));

    return names && `Not back yet: ${names}. Robots cover their posts if you carry on.`;
  }
  if (host?.connected) return 'The host has stopped the clock.';

  return host && !me.spectator
    ? `Waiting a minute for ${host.name}, the host. After that, one of you takes over.`
    : 'It goes on when a player comes to start the clock.';
}

/** A railway with no timetable has no end to announce. */
function endBanner({ state }: LiveSession): Banner | undefined {
  if (!state.finished || state.workings.length === 0) return undefined;

  const left = state.workings.filter(({ status }) => status !== 'finished').length;
  const text =
    left === 0 ? 'There are no more trains to run.' : `${counted(left, 'train')} did not get through.`;

  return {
    tone: left === 0 ? 'clear' : 'caution',
    headline: 'The timetable has ended.',
    text,
    action: 'lobby',
  };
}

function savingBanner({ state }: LiveSession): Banner | undefined {
  if (!state.unsaved) return undefined;

  return {
    tone: 'danger',
    headline: 'This game is not being saved.',
    text: 'The server cannot write to its disk. Play on: saving catches up as soon as it can.',
  };
}

function idleBanner(session: LiveSession): Banner | undefined {
  for (const post of postsHeldBy(session.chart, session.me)) {
    const { robotIn = 0, wants = '' } = session.state.posts.get(keyOfPost(post)) ?? {};
    if (robotIn === 0) continue;

    return {
      tone: 'caution',
      headline: 'Are you still there?',
      text: `${wants} ${nameOfPost(session, post)} goes back to its robot in ${Math.ceil(robotIn / COUNT_IN) * COUNT_IN} seconds or less.`,
      action: 'stay',
    };
  }

  return undefined;
}

function bannersOf(session: LiveSession): Banner[] {
  const cutOff = connectionBanner(session);
  if (cutOff) return [cutOff];
  if (session.state.stalled) return [STALLED];
  // An exercise says for itself why its clock stands.
  if (session.tuition) return [savingBanner(session) ?? []].flat();

  return [savingBanner(session), pauseBanner(session) ?? idleBanner(session) ?? endBanner(session)].flatMap(
    (each) => each ?? [],
  );
}

export function Banners({ session }: { session: LiveSession }) {
  return (
    <>
      {useWatched(session, () => bannersOf(session)).map((banner) => (
        <Strip key={banner.headline} session={session} banner={banner} />
      ))}
    </>
  );
}

function Strip({ session, banner }: { session: LiveSession; banner: Banner }) {
  const actions: Record<Action, { label: string; act: () => void }> = {
    resume: { label: 'Carry on', act: () => void session.ask('clock', { paused: false }) },
    rejoin: { label: 'Play here instead', act: () => location.reload() },
    stay: { label: 'I am here', act: () => void session.ask('stay', {}) },
    lobby: { label: 'Go to the lobby', act: () => goTo(LOBBY) },
  };
  const action = banner.action && actions[banner.action];

  return (
    <div class="game-banner" data-tone={banner.tone} role="alert">
      <span>
        <strong>{banner.headline}</strong> {banner.text}
      </span>
      {action && (
        <button class="btn" onClick={action.act}>
          {action.label}
        </button>
      )}
    </div>
  );
}
