/** The bar over a lesson. Its clock has no controls, since the lesson keeps the time. */

import { clockText } from '../../shared/units.ts';
import type { LiveSession } from '../net/live-session.ts';
import { HomeButton, KeysButton, MuteButton } from '../shell/bar-buttons.tsx';
import { Icon } from '../shell/icon.tsx';
import { keepPressingKeys, leaveFocusAlone } from '../shell/keep-keys.ts';
import { timeAt } from '../shell/posts.ts';
import { Connection } from '../shell/top-bar.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { useWatched } from '../shell/use-watched.ts';
import { beginLesson } from './progress.ts';

export function LessonBar({ session, onHelp }: { session: LiveSession; onHelp: () => void }) {
  const { briefing } = session.tuition!;
  const time = useWatched(session, () => clockText(timeAt(session.chart, session.state.tick)));
  const { busy, trouble, attempt } = useAttempt();

  return (
    <>
      <header class="top-bar" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
        <div class="top-bar-place">
          <HomeButton />
          <h1 class="lesson-title">{briefing.title}</h1>
        </div>
        <div class="clock-controls">
          <span class="game-clock" role="timer" aria-label="Game time">
            {time}
          </span>
        </div>
        <div class="top-bar-tools">
          <Connection session={session} />
          <button
            class="btn lesson-again"
            aria-label="Start again"
            disabled={busy}
            onClick={() => attempt(() => beginLesson(briefing))}
          >
            <Icon name="past" size={18} /> <span>Start again</span>
          </button>
          <MuteButton />
          <KeysButton onHelp={onHelp} />
        </div>
      </header>
      <Trouble text={trouble} />
    </>
  );
}
