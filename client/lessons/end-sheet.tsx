/** What a lesson has taught, and the way on to the next; or, if it came to grief, the way to try again. */

import { useEffect, useRef } from 'preact/hooks';
import type { Briefing } from '../../shared/exercise.ts';
import { Explained } from '../glossary/explained.tsx';
import { LOBBY } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { keepKeys } from '../shell/keep-keys.ts';
import { Link } from '../shell/link.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { beginLesson, loadLessons, takeLesson } from './progress.ts';

const LAST =
  "That was the last lesson. The lobby's exercises let you try all this with nobody pointing the way.";
const CUT_SHORT =
  'The railway did not go the way that the lesson expected, so it has stopped. No harm is done.';

export function EndSheet({ briefing, done }: { briefing: Briefing; done: boolean }) {
  const { value: lessons } = useLoaded(loadLessons);
  const { busy, trouble, attempt } = useAttempt();
  const sheet = useRef<HTMLElement>(null);
  const place = lessons?.findIndex(({ map, id }) => map === briefing.map && id === briefing.id) ?? -1;
  const next = done && place >= 0 ? lessons!.at(place + 1) : undefined;

  useEffect(() => sheet.current?.focus(), []);

  return (
    <div class="sheet-shade" onKeyDown={keepKeys}>
      <section
        ref={sheet}
        class="card sheet lesson-end"
        role="dialog"
        aria-labelledby="lesson-end"
        tabIndex={-1}
      >
        <p class="eyebrow">{briefing.title}</p>
        <h1 id="lesson-end">{done ? 'Lesson complete' : 'Let us try that again'}</h1>
        {done ? (
          <ul aria-label="What you have learnt">
            {briefing.lesson!.learnt.map((line) => (
              <li key={line}>
                <Icon name="tick" />
                <span>
                  <Explained text={line} />
                </span>
              </li>
            ))}
          </ul>
        ) : (
          <p>{CUT_SHORT}</p>
        )}
        {done && place >= 0 && !next && <p>{LAST}</p>}
        <Trouble text={trouble} />
        <footer>
          {next && (
            <button class="btn btn-primary" disabled={busy} onClick={() => attempt(() => takeLesson(next))}>
              Next lesson: {next.title} <Icon name="onward" size={18} />
            </button>
          )}
          <button
            class={done ? 'btn' : 'btn btn-primary'}
            disabled={busy}
            onClick={() => attempt(() => beginLesson(briefing))}
          >
            Take it again
          </button>
          <Link class={done && lessons && !next ? 'btn btn-primary' : 'btn'} to={LOBBY}>
            Back to the lobby
          </Link>
        </footer>
      </section>
    </div>
  );
}
