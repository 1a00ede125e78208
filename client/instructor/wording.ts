import type { Ending, ExercisePost } from '../../shared/exercise.ts';
import { clockText, TICK_SECONDS, TICKS_PER_SECOND } from '../../shared/units.ts';

export const VIEW_NAMES: Record<ExercisePost['view'], string> = {
  panel: 'Panel',
  frame: 'Lever frame',
  cab: 'Cab',
};

export const ENDINGS: Record<Ending, string> = {
  objectives: 'Every objective was decided',
  time: 'Time is up',
  accident: 'There has been an accident',
  stopped: 'The exercise was stopped',
};

export const roleAt = ({ kind, name }: ExercisePost): string =>
  kind === 'box' ? `Signaller at ${name}` : `Driver of ${name}`;

/** Such as "20 min" or "1 min 30 s". */
export function lengthText(duration: number): string {
  const whole = Math.round(duration);
  const [minutes, seconds] = [Math.floor(whole / 60), whole % 60];

  return [minutes > 0 && `${minutes} min`, (seconds > 0 || minutes === 0) && `${seconds} s`]
    .filter(Boolean)
    .join(' ');
}

/** Such as "12:05", as a stopwatch shows it. */
export function stopwatchText(ticks: number): string {
  const seconds = Math.max(0, Math.ceil(ticks / TICKS_PER_SECOND));

  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}

/** Puts a tick as a time of day. */
export type Clock = (tick: number) => string;

export const clockFrom =
  (timetableStart: number): Clock =>
  (tick) =>
    clockText(timetableStart + tick * TICK_SECONDS);
