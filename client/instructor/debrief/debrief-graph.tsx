/** The exercise's train graph, with each mark lost flagged by its number. */

import { useCallback } from 'preact/hooks';
import type { Debrief } from '../../../shared/classes.ts';
import type { Mark } from '../../../shared/exercise.ts';
import { seconds, TICK_SECONDS } from '../../../shared/units.ts';
import { breathing } from '../../replay/breathing.ts';
import { actualPaths, bookedPaths } from '../../replay/graph/paths.ts';
import { TrainGraph, xOf } from '../../replay/graph/train-graph.tsx';
import { openStored } from '../../replay/opening.ts';
import { useLoaded } from '../../shell/use-loaded.ts';
import { replayAt } from './moments.tsx';

/** Pixels. It is one size on every screen, so that it prints alike. */
const SIZE = { width: 700, height: 380 };
const FLAG = { top: 44, apart: 21 };
const LEAST_SHOWN = seconds(5 * 60);

async function plot(id: string) {
  const { recording } = await openStored(id);
  const { chart } = recording;

  return { chart, booked: bookedPaths(chart), actual: await actualPaths(recording, breathing()) };
}

export function DebriefGraph({ debrief, marks }: { debrief: Debrief; marks: Mark[] }) {
  const { recording, timetableStart, result } = debrief;
  const { value: paths, error } = useLoaded(useCallback(() => plot(recording), [recording]));
  if (!paths)
    return (
      <p class="note">{error ? `There is no graph or replay. ${error.message}` : 'Plotting the trains…'}</p>
    );

  const timeOf = (tick: number) => timetableStart + tick * TICK_SECONDS;
  const scale = {
    ...SIZE,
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
    <div class="debrief-graph" tabIndex={0}>
      <TrainGraph
        {...paths}
        scale={scale}
        onTime={(time) => open(replayAt(debrief, seconds(time - timetableStart)))}
      >
        {places.map((x, index) => (
          <path key={index} class="debrief-flag-line" d={`M${x} ${FLAG.top}V${SIZE.height}`} />
        ))}
        {marks.map(({ heading }, index) => (
          <g
            key={index}
            class="debrief-flag"
            data-grave={heading === 'safety'}
            transform={`translate(${places[index]} ${FLAG.top + rows[index] * FLAG.apart})`}
          >
            <circle r={10} />
            <text>{index + 1}</text>
          </g>
        ))}
      </TrainGraph>
    </div>
  );
}
