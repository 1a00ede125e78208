/** What is round a learner's view: the step in hand over it, and rings on whatever that step points at. */

import { useEffect, useMemo, useState } from 'preact/hooks';
import { isOnlyRead, type Step } from '../../shared/lesson.ts';
import { useTitle } from '../instructor/page.tsx';
import type { LiveSession } from '../net/live-session.ts';
import { Banners } from '../shell/banners.tsx';
import { KeysHelp, useHelpKey } from '../shell/keys-help.tsx';
import { Waiting } from '../shell/lazily.tsx';
import { placeOf } from '../shell/place.ts';
import { View } from '../shell/view.tsx';
import { useWatched } from '../shell/use-watched.ts';
import { Chaperone, stepIndexOf } from './chaperone.ts';
import { EndSheet } from './end-sheet.tsx';
import { selectorOf } from './guidance.ts';
import { LessonBar } from './lesson-bar.tsx';
import { noteProgress } from './progress.ts';
import { Spotlight } from './spotlight.tsx';
import { StepAction } from './step-action.tsx';
import { StepCard } from './step-card.tsx';
import { useTask } from './use-task.ts';
import '../instructor/trainee/trainee.css';
import './lesson.css';
import './spotlight.css';

export function LessonFrame({ session }: { session: LiveSession }) {
  const { chart } = session;
  const { briefing } = session.tuition!;
  const { steps } = briefing.lesson!;
  const { place, index, done, paused, speed, stale } = useWatched(session, () => ({
    place: placeOf(session, undefined),
    index: stepIndexOf(session),
    done: session.state.objectives.every(({ state }) => state === 'met'),
    paused: session.state.paused,
    speed: session.state.speed,
    stale: !['connected', 'slow'].includes(session.connection),
  }));
  const step = steps[index] as Step | undefined;
  const [slip, setSlip] = useState<{ index: number; text: string }>();
  const [showings, setShowings] = useState(0);
  const [helping, setHelping] = useState(false);
  const chaperone = useMemo(
    () => new Chaperone(session, steps, (text) => setSlip({ index: stepIndexOf(session), text })),
    [session],
  );
  // Once a task has been done, the clock runs while it takes effect.
  const task = step && (paused || isOnlyRead(step)) ? step.task : undefined;
  const guidance = useTask(task, chart, () => chaperone.readOn(index));

  useTitle(briefing.title);
  useHelpKey(() => setHelping(true));
  useEffect(() => noteProgress(briefing, { step: Math.max(index, 0), ...(done && { done }) }), [index, done]);

  return (
    <div class="game-frame lesson">
      <LessonBar session={session} onHelp={() => setHelping(true)} />
      {step && (
        <StepCard steps={steps} index={index}>
          <StepAction
            step={step}
            guidance={guidance}
            slip={slip?.index === index ? slip.text : undefined}
            paused={paused}
            speed={speed}
            onNext={() => chaperone.readOn(index)}
            onPause={(wanted) => void session.ask('clock', { paused: wanted })}
            onShow={() => setShowings(showings + 1)}
            onRing={() => task?.kind === 'ring' && void chaperone.send(task)}
          />
        </StepCard>
      )}
      <Banners session={session} />
      <div class="game-floor">
        <main class="game-main">
          <div class="stage" inert={!step} data-stale={stale}>
            {place ? (
              <View session={chaperone.session} place={place} />
            ) : (
              <Waiting>The train is not on the railway just now.</Waiting>
            )}
          </div>
          <div key={`${index} ${showings}`} class="spotlights" aria-hidden="true">
            {step?.shows.map((exhibit, at) => (
              <Spotlight
                key={at}
                selector={selectorOf(exhibit, chart, briefing.posts[0].id)}
                reveal={at === 0 && !step.task}
              />
            ))}
            {guidance && (
              <Spotlight
                key={guidance.target}
                selector={guidance.target}
                focus={guidance.control ?? guidance.target}
                urgent
                reveal
              />
            )}
          </div>
          {!step && <EndSheet briefing={briefing} done={done} />}
        </main>
      </div>
      {helping && <KeysHelp place={place} onClose={() => setHelping(false)} />}
    </div>
  );
}
