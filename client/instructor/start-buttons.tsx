import { useState } from 'preact/hooks';
import type { ExerciseChoice } from '../../shared/classes.ts';
import type { ExerciseCard } from '../../shared/exercise.ts';
import { Dialog } from '../shell/dialog.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { setForClass, takeAlone } from './starting.ts';
import './instructor.css';

interface Props {
  choice: ExerciseChoice;
  /** Undefined while the exercise is unfit to be started. */
  card: ExerciseCard | undefined;
}

export function StartButtons({ choice, card }: Props) {
  const { busy, trouble, attempt } = useAttempt();
  const [arranging, setArranging] = useState(false);
  const disabled = busy || !card;

  function set(arrangement: 'each' | 'teams') {
    setArranging(false);
    attempt(() => setForClass(choice, arrangement));
  }

  return (
    <div class="start-buttons">
      <button class="btn" disabled={disabled} onClick={() => attempt(() => takeAlone(choice))}>
        Take it alone
      </button>
      <button
        class="btn"
        disabled={disabled}
        onClick={() => (card!.posts.length > 1 ? setArranging(true) : set('each'))}
      >
        Set for a class
      </button>
      <Trouble text={trouble} />
      {arranging && card && (
        <Dialog title="How will they work?" onClose={() => setArranging(false)}>
          <button class="btn option-button" onClick={() => set('teams')}>
            In teams of {card.posts.length}
            <small>Each team shares one railway, with a trainee at each post.</small>
          </button>
          <button class="btn option-button" onClick={() => set('each')}>
            Each alone
            <small>Each has a railway of their own, and robots work the other posts.</small>
          </button>
        </Dialog>
      )}
    </div>
  );
}
