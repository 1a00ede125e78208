import { useEffect } from 'preact/hooks';
import { audioOutput } from '../sound/sound.ts';
import { ring } from '../sound/voices.ts';

const PIPS = 3;

/** The real seconds until an exercise starts, over whatever holds it. The last few have a pip each. */
export function Countdown({ seconds }: { seconds: number }) {
  useEffect(() => {
    const master = seconds > 0 && seconds <= PIPS && audioOutput()?.master;

    if (master) ring(master, { frequency: 1000, loudness: 0.15, seconds: 0.25 });
  }, [seconds]);

  return seconds > 0 ? (
    <div class="countdown" role="timer" aria-label="Starts in">
      <span>Starts in</span>
      <b>{seconds}</b>
    </div>
  ) : null;
}
