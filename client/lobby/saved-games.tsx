/** The unfinished games that this browser has played in. */

import { useState } from 'preact/hooks';
import { api, gameAddress } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { hasPlayed } from '../shell/memory.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { hoursAndMinutes, howLongAgo } from '../shell/wording.ts';

const FIRST_SHOWN = 3;

const loadSaves = async () => (await api.saves()).filter(({ code }) => hasPlayed(code));

export function SavedGames() {
  const { value: saves = [] } = useLoaded(loadSaves);
  const [shown, setShown] = useState(FIRST_SHOWN);
  if (saves.length === 0) return null;

  return (
    <section aria-labelledby="lobby-saves">
      <h2 id="lobby-saves">Your saved games</h2>
      <ul class="open-games">
        {saves.slice(0, shown).map(({ code, railwayName, time, savedAt }) => (
          <li key={code}>
            <a href={gameAddress(code)}>
              <span class="open-game-head">
                <strong>{railwayName}</strong>
                <span class="lit-code">{code}</span>
              </span>
              <span class="saved-game-foot">
                <span>Saved {howLongAgo(savedAt)}</span>
                <b>
                  Resume at {hoursAndMinutes(time)} <Icon name="onward" size={15} />
                </b>
              </span>
            </a>
          </li>
        ))}
      </ul>
      {saves.length > shown && (
        <button class="btn lobby-more" onClick={() => setShown(Infinity)}>
          Show all {saves.length}
        </button>
      )}
    </section>
  );
}
