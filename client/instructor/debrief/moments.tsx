/** The debrief's lists of moments, each of which opens the replay there. */

import type { Debrief } from '../../../shared/classes.ts';
import { HEADINGS, type Mark } from '../../../shared/exercise.ts';
import { TICK_SECONDS } from '../../../shared/units.ts';
import { queryAt } from '../../replay/moment-link.ts';
import { replayAddress } from '../../shell/address.ts';
import { Icon } from '../../shell/icon.tsx';
import { clockFrom } from '../wording.ts';

/** As the trainee saw it, from their own post. */
export function replayAt({ recording, timetableStart, trainee: { post } }: Debrief, tick: number): string {
  const view = `${post.kind === 'box' ? 'box' : 'cab'}:${post.id}`;

  return replayAddress(recording) + queryAt(timetableStart + tick * TICK_SECONDS, view);
}

function Moment({ debrief, tick }: { debrief: Debrief; tick: number }) {
  const time = clockFrom(debrief.timetableStart)(tick);

  return (
    <a class="debrief-moment" href={replayAt(debrief, tick)} target="_blank" aria-label={`Replay at ${time}`}>
      <Icon name="play" size={13} /> {time}
    </a>
  );
}

export function MarksLost({ debrief, marks }: { debrief: Debrief; marks: Mark[] }) {
  if (marks.length === 0) return <p class="note">None.</p>;

  return (
    <ol class="debrief-list" aria-label="Marks lost">
      {marks.map(({ tick, heading, rule, ruleText, text, points }, index) => (
        <li key={index} data-grave={heading === 'safety'}>
          <span class="debrief-number">{index + 1}</span>
          <Moment debrief={debrief} tick={tick} />
          <div>
            {text}
            <p class="note">
              <b>{HEADINGS[heading]}</b> <code>{rule}</code> {ruleText}
            </p>
          </div>
          <strong>−{points}</strong>
        </li>
      ))}
    </ol>
  );
}

export function Happenings({ debrief }: { debrief: Debrief }) {
  return (
    <ol class="debrief-list" aria-label="What really happened">
      {debrief.result.happenings.map(({ tick, text }, index) => (
        <li key={index}>
          <Moment debrief={debrief} tick={tick} />
          <div>{text}</div>
        </li>
      ))}
    </ol>
  );
}
