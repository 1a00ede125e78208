/** Delay by where it arose: each box's share, which opens to show its places. */

import { DELAY_CAUSES, type Delay, type DelayCause } from '../../shared/control.ts';
import type { LiveSession } from '../net/live-session.ts';
import { useWatched } from '../shell/use-watched.ts';

const CAUSES: Record<DelayCause, string> = {
  entry: 'At entry',
  dwell: 'In dwell',
  held: 'Held',
  running: 'Running',
};

const totalOf = (delays: Delay[]): number => delays.reduce((sum, { seconds }) => sum + seconds, 0);
const withCause = (delays: Delay[], cause: DelayCause): Delay[] => delays.filter((it) => it.cause === cause);
const lossText = (seconds: number): string =>
  seconds < 90 ? `${seconds} s` : `${Math.round(seconds / 60)} min`;

export function DelayList({ session }: { session: LiveSession }) {
  const delays = useWatched(session, () =>
    [...session.state.delays].map(({ cause, box, place, seconds }): Delay => ({
      cause,
      box,
      place,
      seconds,
    })),
  );
  const boxes = session.chart.layout.boxes
    .map(({ id, name }, box) => ({ id, name, delays: delays.filter((it) => it.box === box) }))
    .filter((box) => box.delays.length > 0)
    .sort((one, other) => totalOf(other.delays) - totalOf(one.delays));

  if (boxes.length === 0) return <p class="control-note">No train has lost any time yet.</p>;

  const worst = totalOf(boxes[0].delays);

  return (
    <>
      <dl class="delay-totals">
        {DELAY_CAUSES.map((cause) => (
          <div key={cause} data-cause={cause}>
            <dt>{CAUSES[cause]}</dt>
            <dd>{lossText(totalOf(withCause(delays, cause)))}</dd>
          </div>
        ))}
      </dl>
      <p class="control-note">Time that trains have lost, by where it arose. Open a box to see its places.</p>
      {boxes.map((box) => (
        <details key={box.id} class="delay-box">
          <summary>
            <strong>{box.name}</strong>
            <span class="delay-bar" aria-hidden="true">
              {DELAY_CAUSES.map((cause) => (
                <i
                  key={cause}
                  data-cause={cause}
                  style={{ width: `${(100 * totalOf(withCause(box.delays, cause))) / worst}%` }}
                />
              ))}
            </span>
            <span>{lossText(totalOf(box.delays))}</span>
          </summary>
          <ul>
            {box.delays
              .toSorted((one, other) => other.seconds - one.seconds)
              .map(({ cause, place, seconds }) => (
                <li key={`${cause} ${place}`} data-cause={cause}>
                  <span>{place}</span>
                  <small>{CAUSES[cause]}</small>
                  <span>{lossText(seconds)}</span>
                </li>
              ))}
          </ul>
        </details>
      ))}
    </>
  );
}
