/** Under the bar: the time left, the objectives, and why the clock stands if it does. */

import { seconds } from '../../../shared/units.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { Trouble } from '../../shell/trouble.tsx';
import { useWatched } from '../../shell/use-watched.ts';
import { Objectives } from '../objectives.tsx';
import { stopwatchText } from '../wording.ts';
import { START, useOwnOrders } from './alone.ts';

const NEARLY_OUT = seconds(60);

function whyItStands({ state, tuition, keepsClock }: LiveSession): string | undefined {
  const alone = tuition!.arrangement === 'alone';

  if (state.phase === 'ended') return 'The exercise has ended.';
  if (state.broken) return 'An error in the simulation has paused it.';
  if (!state.paused || state.startsIn > 0) return undefined;
  if (state.phase === 'briefing') return alone ? 'Not started.' : 'Waiting for the instructor to start.';

  return alone || keepsClock ? 'Paused.' : 'Paused by the instructor.';
}

export function ProgressStrip({ session }: { session: LiveSession }) {
  const { alone, busy, trouble, order } = useOwnOrders(session);
  const { left, nearlyOut, objectives, stands, phase } = useWatched(session, () => {
    const { endTick, tick, objectives, phase } = session.state;

    return {
      left: stopwatchText(endTick - tick),
      nearlyOut: endTick - tick <= NEARLY_OUT,
      objectives: objectives.map(({ text, state, optional }) => ({ text, state, optional })),
      stands: whyItStands(session),
      phase,
    };
  });

  return (
    <div class="progress-strip">
      {phase !== 'ended' && (
        <span class="time-left" role="timer" aria-label="Time left" data-nearly-out={nearlyOut}>
          <b>{left}</b> left
        </span>
      )}
      <Objectives objectives={objectives} />
      <Trouble text={trouble} />
      <strong role="status">{stands}</strong>
      {alone && stands && phase !== 'ended' && (
        <button class="btn btn-primary" disabled={busy} onClick={() => order(START)}>
          {phase === 'briefing' ? 'Start' : 'Carry on'}
        </button>
      )}
    </div>
  );
}
