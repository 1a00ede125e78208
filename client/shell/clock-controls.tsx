import type { ClientMessages } from '../../shared/protocol.ts';
import { clockText } from '../../shared/units.ts';
import type { LiveSession } from '../net/live-session.ts';
import { Icon } from './icon.tsx';
import { timeAt } from './posts.ts';
import { useWatched } from './use-watched.ts';

export const SPEEDS = [1, 2, 4, 8, 16];

export function ClockControls({ session }: { session: LiveSession }) {
  const { time, speed, paused, keepsClock } = useWatched(session, () => ({
    time: clockText(timeAt(session.chart, session.state.tick)),
    speed: session.state.speed,
    paused: session.state.paused,
    keepsClock: session.keepsClock,
  }));

  const set = (setting: ClientMessages['clock']) => void session.ask('clock', setting);
  const pauseWord = paused ? 'Resume' : 'Pause';

  return (
    <div class="clock-controls">
      <span class="game-clock" role="timer" aria-label="Game time" data-paused={paused}>
        {time}
      </span>
      {!keepsClock && speed > 1 && <span class="clock-speed">{speed}×</span>}
      {keepsClock && (
        <>
          <button
            class="btn top-bar-icon"
            aria-label={pauseWord}
            title={pauseWord}
            onClick={() => set({ paused: !paused })}
          >
            <Icon name={paused ? 'play' : 'pause'} size={18} />
          </button>
          <div class="clock-speeds" role="group" aria-label="Speed">
            {SPEEDS.map((each) => (
              <button key={each} aria-pressed={each === speed} onClick={() => set({ speed: each })}>
                {each}×
              </button>
            ))}
          </div>
          <select
            class="btn clock-speed-list"
            aria-label="Speed"
            value={speed}
            onChange={({ currentTarget }) => {
              set({ speed: Number(currentTarget.value) });
              currentTarget.blur();
            }}
          >
            {SPEEDS.map((each) => (
              <option key={each} value={each}>
                {each}×
              </option>
            ))}
          </select>
        </>
      )}
    </div>
  );
}
