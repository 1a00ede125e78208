/** The driver's schedule card: the train, its next call, and how it is running. */

import { nameOf } from '../schedule.ts';
import type { Situation } from '../situation.ts';
import { bookedText, distanceText, latenessText, weatherText } from '../wording.ts';

function heading({ desk, next }: Situation): string {
  if (!next.call.stops) return 'Runs through to';
  if (next.final) return 'Terminates at';

  return desk.station ? 'Now at' : 'Next stop';
}

export function ScheduleCard({ now, onReport }: { now: Situation; onReport: () => void }) {
  const { chart, train, next, late, weather } = now;
  const { headcode, calls } = train.working;
  const { arrive, depart, stops } = next.call;
  const times = [
    arrive !== null && `${stops ? 'arr' : 'due'} ${bookedText(arrive)}`,
    stops && depart !== null && `dep ${bookedText(depart)}`,
  ];

  return (
    <section class="cab-card cab-schedule" aria-label="Schedule card">
      <header>
        <b>{headcode}</b> to {nameOf(chart.layout, calls[calls.length - 1].place)}
      </header>
      <small>{heading(now)}</small>
      <p class="cab-schedule-place">
        <strong>{next.name}</strong>{' '}
        {next.platform && (
          <span>
            {next.yard ? 'road' : 'platform'} {next.platform.id}
          </span>
        )}
      </p>
      <p>
        <span>{times.filter(Boolean).join(' · ')}</span>
      </p>
      <p class="cab-schedule-running">
        <b>
          {next.distance > -0.5
            ? distanceText(Math.abs(next.distance))
            : `${distanceText(-next.distance)} behind`}
        </b>
        <b data-late={late >= 60}>{latenessText(late)}</b>
      </p>
      <footer>
        <span data-poor={weather.fog || weather.rail !== 'dry'}>{weatherText(weather)}</span>
        <button type="button" aria-keyshortcuts="L" onClick={onReport}>
          Report
        </button>
      </footer>
    </section>
  );
}
