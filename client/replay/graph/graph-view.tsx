/** A recording's train graph, with a line at the present moment. A click moves the replay there. */

import type { RefObject } from 'preact';
import { useCallback, useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { timeOf } from '../../../shared/recording/moments.ts';
import type { Recording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { keepPressingKeys, leaveFocusAlone } from '../../shell/keep-keys.ts';
import { useLoaded } from '../../shell/use-loaded.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { breathing } from '../breathing.ts';
import type { ReplaySession } from '../replay-session.ts';
import { actualPaths, bookedPaths, type Paths } from './paths.ts';
import { NAMES_WIDTH, TrainGraph, xOf, type Scale } from './train-graph.tsx';

/** Seconds across the window. */
const SHOWN = { least: 5 * 60, atFirst: 2.5 * 3600 };
const MOST_ZOOM = 64;
const NO_PATHS: Paths = [];

const plotted = new WeakMap<Recording, Promise<Paths>>();

function pathsOf(recording: Recording): Promise<Paths> {
  const paths = plotted.get(recording) ?? actualPaths(recording, breathing());

  plotted.set(recording, paths);

  return paths;
}

export function GraphView({ session }: { session: ReplaySession }) {
  const { recording, chart } = session;
  const from = timeOf(recording, recording.firstTick);
  const to = Math.max(timeOf(recording, recording.lastTick), from + SHOWN.least);
  const mostZoom = Math.min(MOST_ZOOM, (to - from) / SHOWN.least);
  const [zoom, setZoom] = useState(Math.min(mostZoom, Math.max(1, (to - from) / SHOWN.atFirst)));
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const booked = useMemo(() => bookedPaths(chart), [chart]);
  const { value: actual } = useLoaded(useCallback(() => pathsOf(recording), [recording]));
  const scale = size && {
    from,
    to,
    width: Math.floor((size.width - NAMES_WIDTH) * zoom),
    height: size.height,
  };

  return (
    <section
      class="graph-view"
      aria-label="Time and distance"
      onKeyDown={keepPressingKeys}
      onMouseDown={leaveFocusAlone}
    >
      <header>
        <h2>Train graph</h2>
        <span class="graph-key" data-line="booked">
          Booked
        </span>
        <span class="graph-key" data-line="actual">
          Actual
        </span>
        <p role="status">{actual ? 'Click the graph to go to that moment.' : 'Plotting the trains…'}</p>
        <button
          class="btn top-bar-icon"
          aria-label="Show more time"
          disabled={zoom <= 1}
          onClick={() => setZoom(Math.max(1, zoom / 2))}
        >
          −
        </button>
        <button
          class="btn top-bar-icon"
          aria-label="Show less time"
          disabled={zoom >= mostZoom}
          onClick={() => setZoom(Math.min(mostZoom, zoom * 2))}
        >
          +
        </button>
      </header>
      <div class="graph-scroller" ref={scroller} tabIndex={0}>
        {scale && (
          <TrainGraph
            chart={chart}
            booked={booked}
            actual={actual ?? NO_PATHS}
            scale={scale}
            onTime={(time) => session.steer({ tick: seconds(time - chart.timetable.start) })}
          >
            <Present session={session} scale={scale} scroller={scroller} />
          </TrainGraph>
        )}
      </div>
    </section>
  );
}

function Present({
  session,
  scale,
  scroller,
}: {
  session: ReplaySession;
  scale: Scale;
  scroller: RefObject<HTMLElement | null>;
}) {
  const x = useWatched(session, () => Math.round(xOf(scale, timeOf(session.recording, session.state.tick))));

  useLayoutEffect(() => {
    const { current: window } = scroller;
    if (!window) return;

    const width = window.clientWidth - NAMES_WIDTH;
    if (x < window.scrollLeft || x > window.scrollLeft + width) window.scrollLeft = x - width / 2;
  }, [x, scroller]);

  return <path class="graph-present" d={`M${x - 5} 24h10l-5 8zM${x} 30V${scale.height}`} />;
}

function useSize(element: RefObject<HTMLElement | null>): { width: number; height: number } | undefined {
  const [size, setSize] = useState<{ width: number; height: number }>();

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ target }]) =>
      setSize({ width: target.clientWidth, height: target.clientHeight }),
    );

    if (element.current) observer.observe(element.current);

    return () => observer.disconnect();
  }, [element]);

  return size;
}
