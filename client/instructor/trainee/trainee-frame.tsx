/** What is round a trainee's view: the time left and the objectives, the briefing before and the result after. */

import { useEffect, useState } from 'preact/hooks';
import type { LiveSession } from '../../net/live-session.ts';
import { Banners } from '../../shell/banners.tsx';
import { HomeButton, KeysButton, MuteButton } from '../../shell/bar-buttons.tsx';
import { ClockControls } from '../../shell/clock-controls.tsx';
import { Icon } from '../../shell/icon.tsx';
import { keepKeys, keepPressingKeys, leaveFocusAlone } from '../../shell/keep-keys.ts';
import { KeysHelp, useHelpKey } from '../../shell/keys-help.tsx';
import { Waiting } from '../../shell/lazily.tsx';
import { MessRoom } from '../../shell/mess-room.tsx';
import { placeOf } from '../../shell/place.ts';
import { View } from '../../shell/view.tsx';
import { Toasts } from '../../shell/toasts.tsx';
import { ChatButton, Connection } from '../../shell/top-bar.tsx';
import { useWatched } from '../../shell/use-watched.ts';
import { WeatherControl } from '../../shell/weather-control.tsx';
import { Countdown } from '../countdown.tsx';
import { useTitle } from '../page.tsx';
import { roleAt } from '../wording.ts';
import { BriefingSheet } from './briefing-sheet.tsx';
import { ProgressStrip } from './progress-strip.tsx';
import { ResultSheet } from './result-sheet.tsx';
import './trainee.css';

export function TraineeFrame({ session }: { session: LiveSession }) {
  const { briefing } = session.tuition!;
  const { post } = session.tuition!.trainee!;
  const { place, phase, startsIn, drove, rewinds, stale } = useWatched(session, () => ({
    place: placeOf(session, undefined),
    phase: session.state.phase,
    startsIn: session.state.startsIn,
    drove: session.me.drove,
    rewinds: session.rewinds,
    stale: !['connected', 'slow'].includes(session.connection),
  }));
  const wantsReading = phase !== 'running' && startsIn === 0;
  const [reading, setReading] = useState(wantsReading);
  const [chatting, setChatting] = useState(false);
  const [helping, setHelping] = useState(false);
  const Sheet = phase === 'ended' ? ResultSheet : BriefingSheet;

  useTitle(briefing.title);
  useHelpKey(() => setHelping(true));
  useEffect(() => setReading(wantsReading), [phase, wantsReading]);

  return (
    <div class="game-frame">
      <header class="top-bar" onKeyDown={keepPressingKeys} onMouseDown={leaveFocusAlone}>
        <div class="top-bar-place">
          <HomeButton />
          <button class="btn top-bar-post" aria-expanded={reading} onClick={() => setReading(!reading)}>
            <Icon name={post.kind} />
            <span class="top-bar-where">{roleAt(post)}</span>
            <span class="top-bar-change">{phase === 'ended' ? 'Result' : 'Briefing'}</span>
            <Icon name="down" size={16} />
          </button>
        </div>
        <ClockControls session={session} />
        <div class="top-bar-tools">
          <Connection session={session} />
          <WeatherControl session={session} />
          <ChatButton session={session} chatting={chatting} onChat={() => setChatting(!chatting)} />
          <MuteButton />
          <KeysButton onHelp={() => setHelping(true)} />
        </div>
      </header>
      <ProgressStrip session={session} />
      <Banners session={session} />
      <div class="game-floor">
        <main class="game-main">
          <div class="stage" inert={reading} data-stale={stale}>
            {place ? (
              <View key={rewinds} session={session} place={place} coach={briefing.aids.includes('prompts')} />
            ) : (
              <Waiting>
                {drove ? `${drove} has finished its run.` : `${post.name} is not on the railway just now.`}
              </Waiting>
            )}
          </div>
          {reading && (
            <div class="sheet-shade" onKeyDown={keepKeys}>
              <Sheet session={session} onClose={() => setReading(false)} />
            </div>
          )}
          <Countdown seconds={startsIn} />
          {!chatting && <Toasts session={session} />}
        </main>
        {chatting && <MessRoom session={session} onClose={() => setChatting(false)} />}
      </div>
      {helping && <KeysHelp place={place} onClose={() => setHelping(false)} />}
    </div>
  );
}
