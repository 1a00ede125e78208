import { useMemo, useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import { journeyOf } from '../shell/posts.ts';
import { useWatched } from '../shell/use-watched.ts';
import { hoursAndMinutes } from '../shell/wording.ts';
import { dueAt, visitsOf } from './due.ts';
import { Lateness } from './lateness.tsx';

const MOST_LISTED = 25;

export function DueList({ session }: { session: LiveSession }) {
  const { chart } = session;
  const { boxes } = chart.layout;
  const visits = useMemo(() => visitsOf(chart), [chart]);
  const [box, setBox] = useState(() => session.boxes.at(0) ?? 0);
  const trains = useWatched(session, () =>
    dueAt(box, visits, session.observed.workings)
      .slice(0, MOST_LISTED)
      .map((due) => {
        const { status, late, box: over } = session.observed.workings[due.working];

        return { ...due, status, late, over };
      }),
  );

  return (
    <>
      <label class="control-choice">
        Trains due at
        <select class="btn" value={box} onChange={({ currentTarget }) => setBox(Number(currentTarget.value))}>
          {boxes.map(({ id, name }, index) => (
            <option key={id} value={index}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {trains.length === 0 && <p class="control-note">No more trains are due here.</p>}
      <ul class="control-rows">
        {trains.map(({ working, time, here, status, late, over }) => (
          <li key={working} data-here={here}>
            <time>{hoursAndMinutes(time)}</time>
            <span class="lit-code">{chart.timetable.workings[working].headcode}</span>
            <span class="control-words">
              <strong>{journeyOf(chart, chart.timetable.workings[working])}</strong>
              <small>
                {status === 'running' && (here ? 'In this area now' : `With ${boxes[over]?.name}`)}
                {status === 'waiting' && 'Waiting to come in'}
                {status === 'due' && 'Yet to start'}
              </small>
            </span>
            {(status !== 'due' || late > 0) && <Lateness seconds={late} />}
          </li>
        ))}
      </ul>
    </>
  );
}
