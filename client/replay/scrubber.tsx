/** The timeline: a slider over the whole recording, under a mark for each thing that happened. */

import { useMemo } from 'preact/hooks';
import type { Entry } from '../../shared/recording/format.ts';
import { clockAt, timeOf } from '../../shared/recording/moments.ts';
import type { Recording } from '../../shared/recording/recording.ts';
import { seconds } from '../../shared/units.ts';
import { useWatched } from '../shell/use-watched.ts';
import { hoursAndMinutes } from '../shell/wording.ts';
import { wordsOf } from './entry-wording.ts';
import { skip } from './moves.ts';
import type { ReplaySession } from './replay-session.ts';
import { roundTimes } from './round-times.ts';
import { ALL_TOPICS, isGrave, topicOf } from './topics.ts';
import './scrubber.css';

/** Marks that fall in the same one of these are shown as one. */
const SLOTS = 200;
const MOST_TIMES = 9;
/** Pixels from a mark within which a tap still counts. */
const REACH = 20;
const ARROW_TICKS: Partial<Record<string, number>> = { ArrowLeft: seconds(-5), ArrowRight: seconds(5) };

interface Props {
  session: ReplaySession;
  entries: readonly Entry[];
}

const shareAt = ({ firstTick, lastTick }: Recording, tick: number): number =>
  Math.min(1, Math.max(0, (tick - firstTick) / Math.max(1, lastTick - firstTick)));

const percent = (share: number): string => `${100 * share}%`;

export function Scrubber({ session, entries }: Props) {
  const { recording } = session;
  const [start, end] = [timeOf(recording, recording.firstTick), timeOf(recording, recording.lastTick)];
  const marks = useMemo(() => marksOf(recording, entries), [recording, entries]);

  /** Marks are far narrower than a finger, so a tap beside them goes to the nearest. */
  function goToNearest({ target, currentTarget, clientX }: MouseEvent & { currentTarget: Element }) {
    if (target !== currentTarget) return;

    const { left, width } = currentTarget.getBoundingClientRect();
    const away = ({ tick }: Entry) => Math.abs(left + width * shareAt(recording, tick) - clientX);
    const nearest = marks
      .filter((mark) => away(mark) <= REACH)
      .sort((one, other) => away(one) - away(other))
      .at(0);

    if (nearest) session.steer({ tick: nearest.tick });
  }

  return (
    <div class="scrubber">
      <time>{clockAt(recording, recording.firstTick)}</time>
      <div class="scrubber-line">
        <div class="scrubber-times" aria-hidden="true">
          {roundTimes(start, end, (end - start) / MOST_TIMES).map((time) => (
            <span key={time} style={{ left: percent((time - start) / Math.max(1, end - start)) }}>
              {hoursAndMinutes(time)}
            </span>
          ))}
        </div>
        <Slider session={session} />
        {/* The list of events and the skip buttons reach the same moments from the keyboard. */}
        <div class="scrubber-marks" aria-hidden="true" onClick={goToNearest}>
          {marks.map((entry) => (
            <button
              key={entry}
              tabIndex={-1}
              class="topic-mark"
              data-topic={topicOf(entry)}
              data-grave={isGrave(entry)}
              title={titleOf(recording, entry)}
              style={{ left: percent(shareAt(recording, entry.tick)) }}
              onClick={() => session.steer({ tick: entry.tick })}
            />
          ))}
        </div>
      </div>
      <time>{clockAt(recording, recording.lastTick)}</time>
    </div>
  );
}

function Slider({ session }: { session: ReplaySession }) {
  const { recording } = session;
  const { tick, led } = useWatched(session, () => ({ tick: session.state.tick, led: session.led }));

  // By itself, an arrow would move it by one tick.
  function onKeyDown(event: KeyboardEvent) {
    const ticks = ARROW_TICKS[event.key];
    if (!ticks) return;

    event.preventDefault();
    event.stopPropagation();
    skip(session, ticks);
  }

  return (
    <input
      type="range"
      aria-label="Timeline"
      aria-valuetext={clockAt(recording, tick)}
      min={recording.firstTick}
      max={recording.lastTick}
      value={tick}
      disabled={led}
      style={{ '--played': shareAt(recording, tick) }}
      onInput={({ currentTarget }) => session.steer({ tick: currentTarget.valueAsNumber })}
      onKeyDown={onKeyDown}
    />
  );
}

function marksOf(recording: Recording, entries: readonly Entry[]): Entry[] {
  const rank = (entry: Entry) => (isGrave(entry) ? -1 : ALL_TOPICS.indexOf(topicOf(entry)));
  const slots = new Map<number, Entry>();

  for (const entry of entries) {
    const slot = Math.round(SLOTS * shareAt(recording, entry.tick));
    const shown = slots.get(slot);

    if (!shown || rank(entry) < rank(shown)) slots.set(slot, entry);
  }

  return [...slots.values()];
}

function titleOf(recording: Recording, entry: Entry): string {
  const { who, text } = wordsOf(entry);

  return `${clockAt(recording, entry.tick)} ${who && `${who}: `}${text}`;
}
