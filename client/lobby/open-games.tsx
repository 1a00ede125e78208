import { useEffect, useState } from 'preact/hooks';
import type { GameCard } from '../../shared/protocol.ts';
import { api, gameAddress, spectatorAddress } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { useLoaded } from '../shell/use-loaded.ts';
import { counted, hoursAndMinutes, someNames } from '../shell/wording.ts';

const REFRESH_MS = 4000;

const newLoader = () => () => api.games();

export function OpenGames() {
  const [load, setLoad] = useState(newLoader);
  const loaded = useLoaded(load);
  const { value: games, error } = loaded;

  useEffect(() => {
    const timer = setTimeout(() => setLoad(newLoader), REFRESH_MS);

    return () => clearTimeout(timer);
  }, [loaded]);

  if (error) return <p class="trouble">{error.message}</p>;
  if (games?.length === 0) {
    return (
      <p class="open-games-none">
        Nobody is playing just now. Start a game, and it appears here for others to join.
      </p>
    );
  }

  return (
    <ul class="open-games" aria-label="Open games">
      {games?.map((game) => (
        <li key={game.code}>
          <a href={gameAddress(game.code)}>
            <span class="open-game-head">
              <strong>{game.railwayName}</strong>
              <span class="lit-code">{game.code}</span>
            </span>
            <span>
              <Icon name="person" size={15} /> {someNames(game.players)} · {game.paused ? 'paused at ' : ''}
              {hoursAndMinutes(game.time)}
            </span>
            <span>
              <Icon name="robot" size={15} /> {freePostsOf(game)}
            </span>
          </a>
          <a
            class="btn"
            href={spectatorAddress(game.code)}
            aria-label={`Watch ${someNames(game.players)} on ${game.railwayName}`}
          >
            <Icon name="watch" size={16} /> Watch
          </a>
        </li>
      ))}
    </ul>
  );
}

function freePostsOf({ freeBoxes, freeTrains }: GameCard): string {
  const boxes = freeBoxes.length === 1 ? `${freeBoxes[0]} box` : counted(freeBoxes.length, 'box', 'boxes');
  const free = [freeBoxes.length > 0 && boxes, freeTrains > 0 && counted(freeTrains, 'train')].filter(
    Boolean,
  );

  return free.length > 0 ? `Free: ${free.join(' and ')}` : 'No post is free, but you can watch';
}
