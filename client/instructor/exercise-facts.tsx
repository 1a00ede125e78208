import { LEVELS, type ExerciseCard } from '../../shared/exercise.ts';
import { Icon } from '../shell/icon.tsx';
import { counted, hoursAndMinutes } from '../shell/wording.ts';
import { lengthText, VIEW_NAMES } from './wording.ts';
import './instructor.css';

/** Its level, its kind of work and its length, in one line. */
export function ExerciseFacts({ card: { level, posts, limit, start } }: { card: ExerciseCard }) {
  const views = [...new Set(posts.map(({ view }) => VIEW_NAMES[view]))].join(' and ');

  return (
    <p class="exercise-facts">
      <span class="exercise-level" data-level={level}>
        {LEVELS.map((each, rank) => (
          <i key={each} data-lit={rank <= LEVELS.indexOf(level)} />
        ))}
        {level}
      </span>
      <span>
        <Icon name={posts.length > 1 ? 'person' : posts[0].kind} size={16} />
        {posts.length > 1 ? `${counted(posts.length, 'post')}: ${views.toLowerCase()}` : views}
      </span>
      <span>
        {lengthText(limit)} from {hoursAndMinutes(start)}
      </span>
    </p>
  );
}
