/** A recording's train graph, with its key and its zoom. It fills the nearest positioned element. */

import type { RefObject } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { timeOf } from '../../../shared/recording/moments.ts';
import type { Recording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import type { Session } from '../../net/session.ts';
import { keepPressingKeys, leaveFocusAlone } from '../../shell/keep-keys.ts';
import { timeAt } from '../../shell/posts.ts';
import { useLoaded } from '../../shell/use-loaded.ts';
import { useSize } from '../../shell/use-size.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { breathing } from '../breathing.ts';
import { GraphHeader } from './graph-header.tsx';
import { actualPaths, bookedPaths, type Paths } from './paths.ts';
import { namesWidthOf, TrainGraph, xOf, type Scale } from './train-graph.tsx';

/** Seconds across the window. */
const LEAST_SHOWN = 5 * 60;
/** At first, no more time is fitted in than this. */
const SECONDS_PER_PIXEL = 6;
const MOST_ZOOM = 64;
const NO_PATHS: Paths = [];

const plotted = new WeakMap<Recording, Promise<Paths>>();

function pathsOf(recording: Recording): Promise<Paths> {
  const paths = plotted.get(recording) ?? actualPaths(recording, breathing());

  plotted.set(recording, paths);

  return paths;
}

interface Props {
  recording: Recording;
  onSeek: (tick: number) => void;
  /** If it is being played, a line shows where that has got to. */
  session?: Session;
}

export function GraphView({ recording, onSeek, session }: Props) {
  const { chart } = recording;
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const namesWidth = namesWidthOf(chart);
  const from = timeOf(recording, recording.firstTick);
  const to = Math.max(timeOf(recording, recording.lastTick), from + LEAST_SHOWN);
  const mostZoom = Math.min(MOST_ZOOM, (to - from) / LEAST_SHOWN);
  const readableZoom = size ? (to - from) / SECONDS_PER_PIXEL / (size.width - namesWidth) : 1;
  const [chosenZoom, setZoom] = useState<number>();
  const zoom = chosenZoom ?? Math.min(mostZoom, Math.max(1, readableZoom));
  const booked = useMemo(() => bookedPaths(chart), [chart]);
  const { value: actual } = useLoaded(useCallback(() => pathsOf(recording), [recording]));
  const scale = size && {
    from,
    to,
    width: Math.floor((size.width - namesWidth) * zoom),
    height: size.height,
  };

  return (
    <section
      class="graph-view"
      aria-label="Time and distance"
      onKeyDown={keepPressingKeys}
      onMouseDown={leaveFocusAlone}
    >
      <GraphHeader
        showMore={zoom > 1 ? () => setZoom(Math.max(1, zoom / 2)) : undefined}
        showLess={zoom < mostZoom ? () => setZoom(Math.min(mostZoom, zoom * 2)) : undefined}
      >
        <p role="status">{actual ? 'Click the graph to go to that moment.' : 'Plotting the trains…'}</p>
      </GraphHeader>
      <div class="graph-scroller" ref={scroller} tabIndex={0}>
        {scale && (
          <TrainGraph
            chart={chart}
            booked={booked}
            actual={actual ?? NO_PATHS}
            scale={scale}
            onTime={(time) => onSeek(seconds(time - chart.timetable.start))}
          >
            {session && <Present session={session} scale={scale} scroller={scroller} />}
          </TrainGraph>
        )}
      </div>
    </section>
  );
}

interface PresentProps {
  session: Session;
  scale: Scale;
  scroller: RefObject<HTMLElement | null>;
}

function Present({ session, scale, scroller }: PresentProps) {
  const x = useWatched(session, () => Math.round(xOf(scale, timeAt(session.chart, session.observed.tick))));

  useLayoutEffect(() => {
    const { current: window } = scroller;
    if (!window) return;

    const width = window.clientWidth - namesWidthOf(session.chart);
    if (x < window.scrollLeft || x > window.scrollLeft + width) window.scrollLeft = x - width / 2;
  }, [x, scroller, session]);

  return <path class="graph-present" d={`M${x - 5} 24h10l-5 8zM${x} 30V${scale.height}`} />;
}
