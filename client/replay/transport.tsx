/** Play, step, skip and speed, round the clock. */

import type { Entry } from '../../shared/recording/format.ts';
import { clockAt } from '../../shared/recording/moments.ts';
import { seconds } from '../../shared/units.ts';
import { Icon, type IconName } from '../shell/icon.tsx';
import { useWatched } from '../shell/use-watched.ts';
import { playOrPause, step, toEntry } from './moves.ts';
import { SPEEDS, type ReplaySession } from './replay-session.ts';

const FRACTIONS: Partial<Record<number, string>> = { 0.25: '¼', 0.5: '½' };

export function Transport({ session, entries }: { session: ReplaySession; entries: readonly Entry[] }) {
  const { time, speed, paused, led } = useWatched(session, () => ({
    time: clockAt(session.recording, session.state.tick),
    speed: session.observed.speed,
    paused: session.observed.paused,
    led: session.led,
  }));

  const button = (icon: IconName, name: string, key: string, press: () => void, look = '') => (
    <button class={`btn top-bar-icon ${look}`} aria-label={name} title={`${name} (${key})`} onClick={press}>
      <Icon name={icon} size={18} />
    </button>
  );

  return (
    <fieldset class="transport" disabled={led}>
      {button('previous', 'Previous event', 'Page Up', () => toEntry(session, entries, -1))}
      {button('step-back', 'Step back', ',', () => step(session, seconds(-1)))}
      {button(
        paused ? 'play' : 'pause',
        paused ? 'Play' : 'Pause',
        'Space',
        () => playOrPause(session),
        'btn-primary',
      )}
      {button('step-on', 'Step on', '.', () => step(session, seconds(1)))}
      {button('next', 'Next event', 'Page Down', () => toEntry(session, entries, 1))}
      <span class="game-clock" role="timer" aria-label="Replay time" data-paused={paused}>
        {time}
      </span>
      <div class="clock-speeds" role="group" aria-label="Replay speed">
        {SPEEDS.map((each) => (
          <button key={each} aria-pressed={each === speed} onClick={() => session.steer({ speed: each })}>
            {FRACTIONS[each] ?? each}×
          </button>
        ))}
      </div>
      <select
        class="btn clock-speed-list"
        aria-label="Replay speed"
        value={speed}
        onChange={({ currentTarget }) => {
          session.steer({ speed: Number(currentTarget.value) });
          currentTarget.blur();
        }}
      >
        {SPEEDS.map((each) => (
          <option key={each} value={each}>
            {FRACTIONS[each] ?? each}×
          </option>
        ))}
      </select>
    </fieldset>
  );
}
