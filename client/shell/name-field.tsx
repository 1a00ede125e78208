import { useState } from 'preact/hooks';
import { LONGEST_NAME } from '../../shared/protocol.ts';
import type { LiveSession } from '../net/live-session.ts';
import { rememberPerson } from './memory.ts';
import { useWatched } from './use-watched.ts';

/** Renames the player when they press Enter or leave it. */
export function NameField({ session }: { session: LiveSession }) {
  const name = useWatched(session, () => session.me.name);
  const [draft, setDraft] = useState<string>();
  const [trouble, setTrouble] = useState<string>();

  async function rename(typed: string) {
    const refusal = await session.ask('name', { name: typed });

    if (!refusal) rememberPerson({ name: typed.trim() });
    setTrouble(refusal?.text);
    setDraft(undefined);
  }

  return (
    <div class="name-field">
      <label>
        Your name
        <input
          class="text-field"
          autocomplete="nickname"
          maxLength={LONGEST_NAME}
          value={draft ?? name}
          onInput={(event) => setDraft(event.currentTarget.value)}
          onChange={(event) => void rename(event.currentTarget.value.trim() || name)}
        />
      </label>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
    </div>
  );
}
