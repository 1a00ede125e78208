/** The train graph of a game in play. It moves on with the clock. */

import { useEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import { GraphHeader } from '../replay/graph/graph-header.tsx';
import { bookedPaths, type Paths } from '../replay/graph/paths.ts';
import { leastHeightOf, namesWidthOf, TrainGraph, xOf } from '../replay/graph/train-graph.tsx';
import { timeAt } from '../shell/posts.ts';
import { useSize } from '../shell/use-size.ts';
import { between, withTraces } from './live-paths.ts';

const ASK_EVERY_MS = 2000;
/** Seconds across the window. */
const SPANS = [20, 45, 90, 180].map((minutes) => minutes * 60);
/** Which of them it opens with. In a narrow window, a long span packs the lines too close to read. */
const USUAL_SPAN = { narrow: 1, wide: 2 };
const NARROW_PIXELS = 900;
/** The share of the window that has already happened. */
const PAST = 2 / 3;

export function LiveGraph({ session }: { session: LiveSession }) {
  const { chart } = session;
  const scroller = useRef<HTMLDivElement>(null);
  const size = useSize(scroller);
  const [chosenSpan, setSpan] = useState<number>();
  const span = chosenSpan ?? (size && size.width < NARROW_PIXELS ? USUAL_SPAN.narrow : USUAL_SPAN.wide);
  const booked = useMemo(() => bookedPaths(chart), [chart]);
  const { now, actual } = useActualPaths(session);
  // Early in the day, the room is better spent on what is to come than on the time before any train ran.
  const from = Math.max(chart.timetable.start, now - PAST * SPANS[span]);
  const to = from + SPANS[span];
  const shown = (paths: Paths) => paths.map((path) => between(path, from, to));
  const scale = size && {
    from,
    to,
    width: size.width - namesWidthOf(chart),
    height: Math.max(size.height, leastHeightOf(chart)),
  };

  return (
    <section class="graph-view" aria-label="Time and distance">
      <GraphHeader
        showMore={span < SPANS.length - 1 ? () => setSpan(span + 1) : undefined}
        showLess={span > 0 ? () => setSpan(span - 1) : undefined}
      >
        <p>A flat line is a train standing.</p>
      </GraphHeader>
      <div class="graph-scroller" ref={scroller} tabIndex={0}>
        {scale && (
          <TrainGraph chart={chart} booked={shown(booked)} actual={shown(actual)} scale={scale}>
            <path
              class="graph-present"
              d={`M${xOf(scale, now) - 5} 24h10l-5 8zM${xOf(scale, now)} 30V${scale.height}`}
            />
          </TrainGraph>
        )}
      </div>
    </section>
  );
}

/** The server keeps them, so that a latecomer sees the past too, and a signaller the trains that he is not sent. */
function useActualPaths(session: LiveSession): { now: number; actual: Paths } {
  const timeNow = () => timeAt(session.chart, session.state.tick);
  const [plotted, setPlotted] = useState(() => ({
    now: timeNow(),
    actual: session.chart.timetable.workings.map((): Paths[number] => []),
  }));

  useEffect(() => {
    let wanted = true;
    let since = 0;
    let timer: ReturnType<typeof setTimeout>;

    async function ask() {
      const now = timeNow();
      const traces = await session.traces(since);
      if (!wanted) return;

      if (traces) {
        since = Math.floor(now);
        setPlotted(({ actual }) => ({ now, actual: withTraces(actual, traces, now) }));
      }
      timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    }

    void ask();

    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [session]);

  return plotted;
}
