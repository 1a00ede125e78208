/** Speed against distance, under the limits. Lines stretch to fit, and the lettering is laid over them. */

import { useId } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import { speedFigure, speedReading, speedUnit } from '../../scene/speed-figure.ts';
import { nameOf } from '../schedule.ts';
import { distanceText } from '../wording.ts';
import { lengthRun, type Run } from './run.ts';
import './speed-plot.css';

/** The drawing is 100 units each way, so that a coordinate is also a percentage. */
const FULL = 100;
const SHORTEST_AXIS = 100;
const MOST_STEPS = 6;
const HEADROOM = 1.12;
/** The share of the width that the name of a place needs to itself. */
const NAME_ROOM = 22;

/** Multiples of a round number, from 0 up to `most`. */
function stepsTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / MOST_STEPS));
  const step =
    [1, 2, 5].map((times) => times * power).find((each) => most / each <= MOST_STEPS) ?? 10 * power;

  return Array.from({ length: Math.floor(most / step) + 1 }, (_, index) => index * step);
}

export function SpeedPlot({ chart, run }: { chart: Chart; run: Run }) {
  const overLimit = useId();
  const { practice } = chart.layout;
  const { trace } = run;
  const length = Math.max(lengthRun(run), SHORTEST_AXIS);
  const fastest = trace.reduce((most, { speed }) => Math.max(most, speed), 0);
  const top =
    HEADROOM *
    speedReading(
      trace.reduce((most, { limit }) => Math.max(most, limit), fastest),
      practice,
    );

  const x = (distance: number) => (FULL * distance) / length;
  const y = (speed: number) => (FULL * (1 - speedReading(speed, practice) / top)).toFixed(2);
  const speeds = trace.map(({ distance, speed }) => `${x(distance).toFixed(2)} ${y(speed)}`).join('L');
  const changes = trace.filter(({ limit }, index) => limit !== trace[index - 1]?.limit);
  const limits = `M0 ${y(trace[0].limit)}${changes.map(({ distance, limit }) => `H${x(distance)}V${y(limit)}`).join('')}H${FULL}`;
  const under = `M0 ${FULL}L${speeds}V${FULL}Z`;
  const summary = `Speed against distance: at most ${speedFigure(fastest, practice)} ${speedUnit(practice)}, over ${distanceText(lengthRun(run))}`;

  return (
    <figure class="run-plot">
      <figcaption>
        <span data-line="speed">Speed, {speedUnit(practice)}</span>
        <span data-line="limit">Limit</span>
        {run.speedingTime > 0 && <span data-line="over">Too fast</span>}
      </figcaption>
      <div class="run-plot-area" role="img" aria-label={summary}>
        {stepsTo(top).map((speed) => (
          <span key={speed} class="run-plot-speed" style={{ bottom: `${(FULL * speed) / top}%` }}>
            {speed}
          </span>
        ))}
        {stepsTo(length).map((distance) => (
          <span key={`at ${distance}`} class="run-plot-distance" style={{ left: `${x(distance)}%` }}>
            {distance > 0 && (length < 2000 ? `${distance} m` : `${distance / 1000} km`)}
          </span>
        ))}
        <svg viewBox={`0 0 ${FULL} ${FULL}`} preserveAspectRatio="none">
          <clipPath id={overLimit}>
            <path d={`${limits}V0H0Z`} />
          </clipPath>
          <path d={under} class="run-plot-under" />
          <path d={limits} class="run-plot-limit" />
          <path d={`M${speeds}`} class="run-plot-line" />
          {run.speedingTime > 0 && <path d={under} class="run-plot-over" clip-path={`url(#${overLimit})`} />}
        </svg>
        <Places chart={chart} run={run} x={x} />
        {run.mishaps.map(({ distance }, index) => (
          <b key={`mishap ${index}`} style={{ left: `${x(distance)}%`, bottom: `${4 + 20 * (index % 3)}px` }}>
            {index + 1}
          </b>
        ))}
      </div>
    </figure>
  );
}

/** Names go in two rows, and one with no room in either is left to the table. */
function Places({ chart, run, x }: { chart: Chart; run: Run; x: (distance: number) => number }) {
  const { calls } = chart.timetable.workings[run.working];
  const taken = [-Infinity, -Infinity];

  return run.calls.map(({ call, distance }) => {
    const at = x(distance);
    const start = at * (1 - NAME_ROOM / FULL);
    const row = taken.findIndex((end) => end <= start);
    if (row >= 0) taken[row] = start + NAME_ROOM;

    return (
      <span key={call} class="run-plot-place" style={{ left: `${at}%`, '--row': row, '--at': `${at}%` }}>
        {row >= 0 && <span>{nameOf(chart.layout, calls[call].place)}</span>}
      </span>
    );
  });
}
