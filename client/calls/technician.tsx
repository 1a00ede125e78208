/** The line to the technician: what he has said, his jobs, and sending him to another. */

import { useState } from 'preact/hooks';
import { useWatched } from '../shell/use-watched.ts';
import { Refusal, Transcript } from './conversation.tsx';
import { boxOf } from './directory.ts';
import { jobsIn, reportablesIn } from './repairs.ts';
import { STAFF } from './speech.ts';
import type { Telephone } from './telephone.ts';

export function Technician({ telephone }: { telephone: Telephone }) {
  const { session, post } = telephone;
  const box = boxOf(telephone);
  const jobs = useWatched(session, () => jobsIn(session.observed, box));
  const reportables = useWatched(session, () => reportablesIn(session, box));
  const [name, setName] = useState('');
  const chosen = reportables.find((each) => each.name === name);

  async function send(event: Event) {
    event.preventDefault();
    if (!chosen) return;

    if (await telephone.send({ kind: 'call-technician', box: post.id, equipment: chosen.equipment }))
      setName('');
  }

  return (
    <>
      <Transcript telephone={telephone} said={telephone.saidWith(STAFF)} silence="He has not been called." />
      <div class="calls-mouthpiece">
        {jobs.length > 0 && (
          <ul class="calls-jobs" aria-label="Jobs">
            {jobs.map((job) => (
              <li key={job.name}>
                <b>{job.name}</b> {job.state}
              </li>
            ))}
          </ul>
        )}
        <Refusal telephone={telephone} />
        <p class="calls-advice">Say what has failed. He takes some minutes to come, so call him first.</p>
        <form class="calls-row" onSubmit={(event) => void send(event)}>
          <select
            aria-label="What has failed"
            required
            value={chosen?.name ?? ''}
            onChange={({ currentTarget }) => setName(currentTarget.value)}
          >
            <option value="">Choose…</option>
            {[...new Set(reportables.map(({ group }) => group))].map((group) => (
              <optgroup key={group} label={group}>
                {reportables
                  .filter((each) => each.group === group)
                  .map((each) => (
                    <option key={each.name}>{each.name}</option>
                  ))}
              </optgroup>
            ))}
          </select>
          <button>Send him</button>
        </form>
      </div>
    </>
  );
}
