/** Between a recording's ticks and the game's clock, which goes round at midnight. */

import { SECONDS_PER_DAY, TICKS_PER_SECOND, clockText, seconds } from '../units.ts';
import type { Recording } from './recording.ts';

type Span = Pick<Recording, 'chart' | 'firstTick' | 'lastTick'>;

/** Seconds after the first midnight. */
export const timeOf = ({ chart }: Span, tick: number): number =>
  chart.timetable.start + tick / TICKS_PER_SECOND;

export const clockAt = (recording: Span, tick: number): string => clockText(timeOf(recording, tick));

/** When the clock first shows this time, or undefined if it never does. A time past 24:00 names a later day. */
export function tickAtClock(recording: Span, time: number): number | undefined {
  const { chart, firstTick, lastTick } = recording;
  const days = Math.max(0, Math.ceil((Math.floor(timeOf(recording, firstTick)) - time) / SECONDS_PER_DAY));
  const tick = seconds(time + days * SECONDS_PER_DAY - chart.timetable.start);

  return tick <= lastTick ? Math.max(tick, firstTick) : undefined;
}
