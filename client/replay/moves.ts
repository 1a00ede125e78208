/** The ways to move about a recording, which its buttons and its keys share. */

import type { Entry } from '../../shared/recording/format.ts';
import { countUpTo } from '../../shared/recording/playhead.ts';
import { seconds } from '../../shared/units.ts';
import { SPEEDS, type ReplaySession } from './replay-session.ts';

/** Real seconds. While playing, "previous" skips what has only just gone by, or it could never get past it. */
const JUST_GONE = 1;

export function playOrPause(session: ReplaySession): void {
  const { paused } = session.timeline;

  session.steer(
    paused && session.atEnd ? { tick: session.recording.firstTick, paused: false } : { paused: !paused },
  );
}

/** A step pauses, so that what it lands on can be looked at. */
export function step(session: ReplaySession, ticks: number): void {
  session.steer({ tick: session.timeline.tick + ticks, paused: true });
}

export function skip(session: ReplaySession, ticks: number): void {
  session.steer({ tick: session.timeline.tick + ticks });
}

export function changeSpeed(session: ReplaySession, way: -1 | 1): void {
  const { speed } = session.timeline;

  session.steer({ speed: way > 0 ? SPEEDS.find((it) => it > speed) : SPEEDS.findLast((it) => it < speed) });
}

export function toEntry(session: ReplaySession, entries: readonly Entry[], way: -1 | 1): void {
  const { tick, speed, paused } = session.timeline;
  const upTo = (last: number) => countUpTo(entries, last, (entry) => entry.tick);
  const index = way > 0 ? upTo(tick) : upTo(tick - (paused ? 1 : seconds(JUST_GONE * speed))) - 1;

  if (entries[index]) session.steer({ tick: entries[index].tick });
}
