/** The host's say over the ways into a game: its password, its links and its bans. */

import type { ComponentChildren } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { DoorCard, LinkKind, Reply } from '../../shared/protocol.ts';
import type { LiveSession } from '../net/live-session.ts';
import { gameAddress, spectatorAddress } from './address.ts';
import { CopyableLink } from './copyable-link.tsx';
import { SecretForm } from './secret-form.tsx';
import { Trouble } from './trouble.tsx';
import { useWatched } from './use-watched.ts';
import './door.css';

const LINKS: Record<LinkKind, { title: string; purpose: string; address: (code: string) => string }> = {
  watch: {
    title: "Spectator's link",
    purpose: 'Lets anyone who has it watch a private game, but not play.',
    address: spectatorAddress,
  },
  host: {
    title: "Host's link",
    purpose: 'Makes anyone who has it a host beside you.',
    address: gameAddress,
  },
};

export function DoorSettings({ session }: { session: LiveSession }) {
  const [door, setDoor] = useState<DoorCard>();
  const [secrets, setSecrets] = useState<Partial<Record<LinkKind, string>>>({});
  const [trouble, setTrouble] = useState<string>();
  const isPrivate = useWatched(session, () => session.state.private);

  function take(reply: Reply): void {
    setTrouble(reply.refusal?.text);
    if (reply.door) setDoor(reply.door);
  }

  async function setLink(kind: LinkKind, on: boolean) {
    const reply = await session.request('link', { kind, on });

    take(reply);
    if (!reply.refusal) setSecrets((earlier) => ({ ...earlier, [kind]: reply.link }));
  }

  const setPassword = (password: string | null) => void session.request('password', { password }).then(take);

  // Opening a game to anyone takes its password away.
  useEffect(() => void session.request('door', {}).then(take), [session, isPrivate]);

  if (!door) return <Trouble text={trouble} />;

  return (
    <>
      <div class="door-settings">
        <div>
          <Setting
            title={door.password ? 'The game has a password' : 'Password'}
            note={
              door.password
                ? 'Newcomers who know it may join.'
                : 'Makes the game private, but lets in those who know it.'
            }
          >
            {door.password && (
              <button class="btn" aria-label="Remove the password" onClick={() => setPassword(null)}>
                Remove
              </button>
            )}
          </Setting>
          {!door.password && <SecretForm label="New password" action="Set" choosing onSubmit={setPassword} />}
        </div>
        {(['watch', 'host'] as const).map((kind) => (
          <LinkSetting
            key={kind}
            kind={kind}
            exists={door.links[kind]}
            link={secrets[kind] && `${location.origin}${LINKS[kind].address(session.code)}#${secrets[kind]}`}
            onChange={(on) => void setLink(kind, on)}
          />
        ))}
        {door.bans > 0 && (
          <div>
            <Setting
              title={door.bans === 1 ? 'One ban' : `${door.bans} bans`}
              note="No newcomer may join from a banned player's address."
            >
              <button class="btn" onClick={() => void session.request('pardon', {}).then(take)}>
                Lift bans
              </button>
            </Setting>
          </div>
        )}
      </div>
      <Trouble text={trouble} />
    </>
  );
}

interface LinkProps {
  kind: LinkKind;
  exists: boolean;
  /** Only just after it has been made: the server does not keep it. */
  link: string | undefined;
  onChange: (on: boolean) => void;
}

function LinkSetting({ kind, exists, link, onChange }: LinkProps) {
  const { title, purpose } = LINKS[kind];
  const standing = `${link ? 'Copy it now: it is shown only once.' : 'One is in use.'} Revoking it puts out whoever came by it.`;

  return (
    <div>
      <Setting title={title} note={exists ? standing : purpose}>
        <button
          class="btn"
          aria-label={`${exists ? 'Revoke the' : 'Make a'} ${title.toLowerCase()}`}
          onClick={() => onChange(!exists)}
        >
          {exists ? 'Revoke' : 'Make'}
        </button>
      </Setting>
      {link && <CopyableLink key={link} label={title} link={link} />}
    </div>
  );
}

function Setting({ title, note, children }: { title: string; note: string; children: ComponentChildren }) {
  return (
    <div class="door-setting">
      <span>
        <strong>{title}</strong>
        <small>{note}</small>
      </span>
      {children}
    </div>
  );
}
