/** The exercise's train graph, with each mark lost flagged by its number. */

import { useCallback, useRef } from 'preact/hooks';
import type { Debrief } from '../../../shared/classes.ts';
import type { Mark } from '../../../shared/exercise.ts';
import { seconds, TICK_SECONDS } from '../../../shared/units.ts';
import { breathing } from '../../replay/breathing.ts';
import { actualPaths, bookedPaths } from '../../replay/graph/paths.ts';
import { namesWidthOf, TrainGraph, xOf } from '../../replay/graph/train-graph.tsx';
import { openStored } from '../../replay/opening.ts';
import { useLoaded } from '../../shell/use-loaded.ts';
import { useSize } from '../../shell/use-size.ts';
import { replayAt } from './moments.tsx';

/** Pixels. The widest, with its names, fits a printed page; below the narrowest, it scrolls. */
const WIDTH = { least: 480, most: 850 };
const HEIGHT = 380;
const FLAG = { radius: 10, apart: 21, lineFrom: 26 };
const LEAST_SHOWN = seconds(5 * 60);

async function plot(id: string) {
  const { recording } = await openStored(id);
  const { chart } = recording;

  return { chart, booked: bookedPaths(chart), actual: await actualPaths(recording, breathing()) };
}

interface Props {
  debrief: Debrief;
  marks: Mark[];
}

export function DebriefGraph(props: Props) {
  const frame = useRef<HTMLDivElement>(null);
  const room = useSize(frame)?.width ?? WIDTH.most;

  return (
    <div ref={frame} class="debrief-graph" tabIndex={0}>
      <FlaggedGraph {...props} width={Math.max(WIDTH.least, Math.min(WIDTH.most, room))} />
    </div>
  );
}

function FlaggedGraph({ debrief, marks, width }: Props & { width: number }) {
  const { recording, timetableStart, result } = debrief;
  const { value: paths, error } = useLoaded(useCallback(() => plot(recording), [recording]));
  if (!paths)
    return (
      <p class="note">{error ? `There is no graph or replay. ${error.message}` : 'Plotting the trains…'}</p>
    );

  const timeOf = (tick: number) => timetableStart + tick * TICK_SECONDS;
  const namesWidth = namesWidthOf(paths.chart);
  const scale = {
    width: width - namesWidth,
    height: HEIGHT,
    from: timeOf(result.startTick),
    to: timeOf(Math.max(result.endTick, result.startTick + LEAST_SHOWN)),
  };
  const places = marks.map(({ tick }) => xOf(scale, timeOf(tick)));
  const rows: number[] = [];

  // Flags that would cover one another hang one below another.
  places.forEach((x, index) =>
    rows.push(index > 0 && x - places[index - 1] < FLAG.apart ? rows[index - 1] + 1 : 0),
  );

  return (
    <>
      <TrainGraph
        {...paths}
        scale={scale}
        onTime={(time) => open(replayAt(debrief, seconds(time - timetableStart)))}
      >
        {places.map((x, index) => (
          <path key={index} class="debrief-flag-line" d={`M${x} ${FLAG.lineFrom}V${HEIGHT}`} />
        ))}
      </TrainGraph>
      {/* The flags hang below the plot, where they cover no train. */}
      <svg
        class="debrief-flags"
        width={width}
        height={(Math.max(-1, ...rows) + 1) * FLAG.apart}
        aria-hidden="true"
      >
        {marks.map(({ heading }, index) => (
          <g
            key={index}
            class="debrief-flag"
            data-grave={heading === 'safety'}
            transform={`translate(${namesWidth + places[index]} ${FLAG.radius + rows[index] * FLAG.apart})`}
          >
            <circle r={FLAG.radius} />
            <text>{index + 1}</text>
          </g>
        ))}
      </svg>
    </>
  );
}
