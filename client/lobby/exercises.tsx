/** The exercises of every railway, each to be taken alone or set for a class. */

import { useState } from 'preact/hooks';
import { LEVELS, type ExerciseCard } from '../../shared/exercise.ts';
import { ExerciseFacts } from '../instructor/exercise-facts.tsx';
import { StartButtons } from '../instructor/start-buttons.tsx';
import { api, classes, MAKER } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { Link } from '../shell/link.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useLoaded } from '../shell/use-loaded.ts';
import './exercises.css';

const KINDS = {
  All: () => true,
  Panel: ({ posts }) => posts.some(({ view }) => view === 'panel'),
  'Lever frame': ({ posts }) => posts.some(({ view }) => view === 'frame'),
  Cab: ({ posts }) => posts.some(({ view }) => view === 'cab'),
  Team: ({ posts }) => posts.length > 1,
} satisfies Record<string, (card: ExerciseCard) => boolean>;

async function loadExercises() {
  const [cards, railways] = await Promise.all([classes.exercises(), api.railways()]);

  return cards
    .map((card) => ({ ...card, railwayName: railways.find(({ id }) => id === card.map)?.name }))
    .sort((one, other) => LEVELS.indexOf(one.level) - LEVELS.indexOf(other.level));
}

export function Exercises() {
  const { value: cards = [], error } = useLoaded(loadExercises);
  const [kind, setKind] = useState<keyof typeof KINDS>('All');
  const offered = (Object.keys(KINDS) as (typeof kind)[]).filter((each) => cards.some(KINDS[each]));

  return (
    <section class="lobby-exercises" aria-labelledby="lobby-exercises">
      <header>
        <h2 id="lobby-exercises">Exercises</h2>
        <div class="choice-row" role="group" aria-label="Kind of exercise">
          {offered.map((each) => (
            <button key={each} aria-pressed={each === kind} onClick={() => setKind(each)}>
              {each}
            </button>
          ))}
        </div>
        <Link class="btn" to={MAKER}>
          <Icon name="add" size={18} /> Make an exercise
        </Link>
      </header>
      <Trouble text={error?.message} />
      <ul class="exercise-cards">
        {cards.filter(KINDS[kind]).map((card) => (
          <li key={`${card.map} ${card.id}`} aria-label={card.title}>
            <p class="eyebrow">{card.railwayName}</p>
            <h3>{card.title}</h3>
            <ExerciseFacts card={card} />
            <p class="exercise-summary">{card.summary}</p>
            <StartButtons choice={{ railway: card.map, exercise: card.id }} card={card} />
          </li>
        ))}
      </ul>
    </section>
  );
}
