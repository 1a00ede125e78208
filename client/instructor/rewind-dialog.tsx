import { useState } from 'preact/hooks';
import { seconds, TICKS_PER_SECOND } from '../../shared/units.ts';
import { Dialog } from '../shell/dialog.tsx';
import type { Clock } from './wording.ts';

/** A trainee needs a run-up to whatever went wrong. */
const RUN_UP = seconds(30);
const USUAL_STEP = seconds(60);

interface Props {
  title: string;
  /** Ticks. */
  from: number;
  to: number;
  moments: { tick: number; text: string }[];
  clock: Clock;
  onRewind: (tick: number) => void;
  onClose: () => void;
}

export function RewindDialog({ title, from, to, moments, clock, onRewind, onClose }: Props) {
  const [tick, setTick] = useState(Math.max(from, to - USUAL_STEP));

  function rewind() {
    onClose();
    onRewind(tick);
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p>Everything after that moment is forgotten, with any result. The clock then waits to be started.</p>
      <label class="rewind-slider">
        <time>{clock(from)}</time>
        <input
          type="range"
          aria-label="Moment"
          aria-valuetext={clock(tick)}
          min={from}
          max={to}
          step={TICKS_PER_SECOND}
          value={tick}
          onInput={({ currentTarget }) => setTick(currentTarget.valueAsNumber)}
        />
        <time>{clock(to)}</time>
      </label>
      <div class="rewind-moments">
        <button onClick={() => setTick(from)}>
          <time>{clock(from)}</time> The start
        </button>
        {moments.map((moment, index) => {
          const before = Math.max(from, moment.tick - RUN_UP);

          return (
            <button key={index} onClick={() => setTick(before)}>
              <time>{clock(before)}</time> Just before: {moment.text}
            </button>
          );
        })}
      </div>
      <div class="dialog-buttons">
        <button class="btn btn-primary" onClick={rewind}>
          Rewind to {clock(tick)}
        </button>
      </div>
    </Dialog>
  );
}
