/** A recording being played: a live view of it or its train graph, the list of events, and the controls below. */

import type { ComponentChildren } from 'preact';
import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import { seconds } from '../../shared/units.ts';
import { Icon } from '../shell/icon.tsx';
import { keepPressingKeys, leaveFocusAlone } from '../shell/keep-keys.ts';
import type { Place } from '../shell/place.ts';
import { View } from '../shell/view.tsx';
import { useWatched } from '../shell/use-watched.ts';
import { AbsentTrain } from './absent-train.tsx';
import { EntryList } from './entry-list.tsx';
import { GraphView } from './graph/graph-view.tsx';
import { changeSpeed, playOrPause, skip, step, toEntry } from './moves.ts';
import { PlaceList } from './place-list.tsx';
import type { ReplaySession } from './replay-session.ts';
import { Scrubber } from './scrubber.tsx';
import { USUAL_TOPICS, topicOf } from './topics.ts';
import { Transport } from './transport.tsx';
import { useReplayKeys } from './use-replay-keys.ts';
import '../shell/game-frame.css';
import '../shell/top-bar.css';
import './theatre.css';

const ADVANCE_EVERY_MS = 50;

interface Props {
  session: ReplaySession;
  place: Place;
  onPlace: (place: Place) => void;
  /** More buttons, for the end of the row. */
  children?: ComponentChildren;
}

export function Theatre({ session, place, onPlace, children }: Props) {
  const [graphing, setGraphing] = useState(false);
  const [listing, setListing] = useState(false);
  const [topics, setTopics] = useState(USUAL_TOPICS);
  const placeList = useRef<HTMLSelectElement>(null);
  const lastTick = useWatched(session, () => session.recording.lastTick);
  const { recording } = session;
  const entries = useMemo(
    () => recording.entries.filter((entry) => topics.includes(topicOf(entry))),
    [recording, topics],
  );

  useEffect(() => {
    const timer = setInterval(() => session.advance(), ADVANCE_EVERY_MS);

    return () => clearInterval(timer);
  }, [session]);

  useReplayKeys({
    ' ': () => playOrPause(session),
    ',': () => step(session, seconds(-1)),
    '.': () => step(session, seconds(1)),
    'Shift ArrowLeft': () => skip(session, seconds(-60)),
    'Shift ArrowRight': () => skip(session, seconds(60)),
    PageUp: () => toEntry(session, entries, -1),
    PageDown: () => toEntry(session, entries, 1),
    Home: () => session.steer({ tick: recording.firstTick }),
    End: () => session.steer({ tick: lastTick }),
    '<': () => changeSpeed(session, -1),
    '>': () => changeSpeed(session, 1),
    v: () => placeList.current?.focus(),
    g: () => setGraphing(!graphing),
    e: () => setListing(!listing),
  });

  function go(there: Place) {
    setGraphing(false);
    onPlace(there);
  }

  return (
    <div class="theatre">
      <div class="game-floor">
        <div class="game-main">
          <div class="stage" inert={graphing}>
            <View session={session} place={place} />
            {place.kind === 'cab' && <AbsentTrain session={session} train={place.train} />}
          </div>
          {graphing && (
            <GraphView recording={recording} session={session} onSeek={(tick) => session.steer({ tick })} />
          )}
        </div>
        {listing && (
          <EntryList
            session={session}
            entries={entries}
            topics={topics}
            onTopics={setTopics}
            onClose={() => setListing(false)}
          />
        )}
      </div>
      <section
        class="theatre-deck"
        aria-label="Replay"
        onKeyDown={keepPressingKeys}
        onMouseDown={leaveFocusAlone}
      >
        <Scrubber session={session} entries={entries} />
        <Transport session={session} entries={entries} />
        <div class="theatre-views">
          <PlaceList session={session} place={place} list={placeList} onPlace={go} />
          <button
            class="btn"
            aria-pressed={graphing}
            title="Train graph (G)"
            onClick={() => setGraphing(!graphing)}
          >
            <Icon name="graph" size={18} />
            <span>Graph</span>
          </button>
          <button class="btn" aria-pressed={listing} title="Events (E)" onClick={() => setListing(!listing)}>
            <Icon name="list" size={18} />
            <span>Events</span>
          </button>
          {children}
        </div>
      </section>
    </div>
  );
}
