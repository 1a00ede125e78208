/** The lobby's lessons, with how far this browser has got. Nothing else of a lesson is loaded until one is taken. */

import { Icon } from '../shell/icon.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { loadLessons, progressWith, takeLesson, type OfferedLesson } from './progress.ts';
import './lesson-list.css';

const VIEWS = { panel: 'Panel', frame: 'Lever frame', cab: 'Cab' };

function standingOf(lesson: OfferedLesson, isNext: boolean): { state: string; words: string } {
  const { done, step } = progressWith(lesson);

  if (step) return { state: 'begun', words: `Carry on from step ${step + 1} of ${lesson.steps}` };
  if (done) return { state: 'done', words: 'Done' };

  return isNext ? { state: 'next', words: 'Start here' } : { state: 'new', words: '' };
}

export function LessonList() {
  const { value: lessons = [] } = useLoaded(loadLessons);
  const { busy, trouble, attempt } = useAttempt();
  const left = lessons.filter((lesson) => !progressWith(lesson).done);
  if (lessons.length === 0) return null;

  return (
    <section class="lobby-lessons" aria-labelledby="lobby-lessons">
      <header>
        <h2 id="lobby-lessons">Lessons</h2>
        <p>
          {left.length === lessons.length
            ? 'New to all this? Each takes about five minutes, shows you what to press, and waits for you.'
            : `You have done ${lessons.length - left.length} of ${lessons.length}.`}
        </p>
      </header>
      <Trouble text={trouble} />
      <ol>
        {lessons.map((lesson, index) => {
          const { state, words } = standingOf(lesson, lesson === left[0]);

          return (
            <li key={`${lesson.map} ${lesson.id}`}>
              <button data-state={state} disabled={busy} onClick={() => attempt(() => takeLesson(lesson))}>
                <span class="lesson-number" aria-hidden="true">
                  {progressWith(lesson).done ? <Icon name="tick" size={18} /> : index + 1}
                </span>
                <b>{lesson.title}</b>
                <span class="lesson-summary">{lesson.summary}</span>
                <small>
                  {VIEWS[lesson.view]} <em>{words}</em>
                </small>
              </button>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
