/** The host's list of who is on, from which anyone else can be unseated, muted or banned. */

import { useState } from 'preact/hooks';
import { keyOfPost } from '../../shared/posts.ts';
import { Confirm } from '../instructor/confirm.tsx';
import type { LiveSession } from '../net/live-session.ts';
import { Icon } from '../shell/icon.tsx';
import { dutyOf, postsHeldBy } from '../shell/posts.ts';
import { useWatched } from '../shell/use-watched.ts';

const BAN_WARNING =
  'They are put out of this game, and no newcomer may join from their browser or their network address. Those who are already in it can stay. You can lift bans under Invite.';

function othersIn(session: LiveSession) {
  const { chart, state, me } = session;

  return [...state.players.entries()]
    .filter(([, player]) => player !== me)
    .map(([id, player]) => ({
      id,
      name: player.name,
      icon: player.postKind || ('watch' as const),
      duty: `${dutyOf(session, player)}${player.connected ? '' : ' (away)'}${player.muted ? ' (muted)' : ''}`,
      host: player.host,
      muted: player.muted,
      hasPost: player.postKind !== '',
      waiting: postsHeldBy(chart, player)
        .map((post) => state.posts.get(keyOfPost(post)))
        .find((post) => post?.pressing)?.wants,
    }));
}

export function People({ session }: { session: LiveSession }) {
  const people = useWatched(session, () => othersIn(session));
  const [banning, setBanning] = useState<{ id: string; name: string }>();
  const [trouble, setTrouble] = useState<string>();
  const unseat = (player: string, ban: boolean) =>
    void session.ask('unseat', { player, ban }).then((refusal) => setTrouble(refusal?.text));
  const mute = (player: string, on: boolean) =>
    void session.ask('mute', { player, on }).then((refusal) => setTrouble(refusal?.text));

  return (
    <>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
      <p class="control-note">
        {people.length === 0
          ? 'Nobody else is in the game.'
          : 'Unseating someone gives their posts back to the robots. Muting stops their chat. Either way, they stay in the game.'}
      </p>
      <ul class="control-rows">
        {people.map(({ id, name, icon, duty, host, muted, hasPost, waiting }) => (
          <li key={id}>
            <Icon name={icon} />
            <span class="control-words">
              <strong>{name}</strong>
              <small>{duty}</small>
            </span>
            {hasPost && (
              <button class="btn" aria-label={`Unseat ${name}`} onClick={() => unseat(id, false)}>
                Unseat
              </button>
            )}
            {!host && (
              <>
                <button
                  class="btn"
                  aria-label={`${muted ? 'Unmute' : 'Mute'} ${name}`}
                  onClick={() => mute(id, !muted)}
                >
                  {muted ? 'Unmute' : 'Mute'}
                </button>
                <button class="btn" aria-label={`Ban ${name}`} onClick={() => setBanning({ id, name })}>
                  Ban
                </button>
              </>
            )}
            {waiting && <p>{waiting}</p>}
          </li>
        ))}
      </ul>
      {banning && (
        <Confirm
          title={`Ban ${banning.name}?`}
          warning={BAN_WARNING}
          action="Ban"
          onConfirm={() => unseat(banning.id, true)}
          onClose={() => setBanning(undefined)}
        />
      )}
    </>
  );
}
