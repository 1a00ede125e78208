/** The report of a run: five marks, the speed trace, and each call. */

import type { ComponentChildren } from 'preact';
import type { Chart } from '../../../shared/chart.ts';
import { clockText } from '../../../shared/units.ts';
import { nameOf } from '../schedule.ts';
import { distanceText } from '../wording.ts';
import { assess, durationText, verdict, type Grade } from './assessment.ts';
import { CallsTable } from './calls-table.tsx';
import { lengthRun, type Run } from './run.ts';
import { SpeedPlot } from './speed-plot.tsx';
import './run-report.css';

const GRADE_WORDS: Record<Grade, string> = { good: 'Good', fair: 'Fair', poor: 'Poor', none: '' };

/** `children` are the buttons for what to do next. */
export function RunReport({
  chart,
  run,
  children,
}: {
  chart: Chart;
  run: Run;
  children?: ComponentChildren;
}) {
  const { headcode, calls } = chart.timetable.workings[run.working];
  const [origin, destination] = [calls[0], calls[calls.length - 1]].map(({ place }) =>
    nameOf(chart.layout, place),
  );
  const marks = assess(chart, run);

  return (
    <section class="run-report" aria-label={`Report on ${headcode}`}>
      <header>
        <span class="lit-code">{headcode}</span>
        <div>
          <h2>{run.ended ? verdict(marks) : 'The run so far'}</h2>
          <p>
            {origin} to {destination} · {distanceText(lengthRun(run))} in {durationText(run.to - run.from)}
          </p>
        </div>
        {children}
      </header>
      <dl class="run-marks">
        {marks.map(({ heading, grade, figure, detail }) => (
          <div key={heading} data-grade={grade}>
            <dt>
              {heading} <span>{GRADE_WORDS[grade]}</span>
            </dt>
            <dd>
              <strong>{figure}</strong> {detail}
            </dd>
          </div>
        ))}
      </dl>
      <div class="run-details">
        <SpeedPlot chart={chart} run={run} />
        <div>
          <CallsTable chart={chart} run={run} />
          {run.mishaps.length > 0 && (
            <ol class="run-mishaps" aria-label="Incidents">
              {run.mishaps.map(({ time, text }, index) => (
                <li key={index}>
                  <b>{index + 1}</b> <time>{clockText(time)}</time> {text}
                </li>
              ))}
            </ol>
          )}
        </div>
      </div>
    </section>
  );
}
