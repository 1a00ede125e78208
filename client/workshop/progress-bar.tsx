import type { JobProgress } from './use-long-job.ts';

/** `doing` is what the server is at, once it has been sent all. */
export function ProgressBar({ progress: { stage, done }, doing }: { progress: JobProgress; doing: string }) {
  return (
    <label class="workshop-progress">
      {stage === 'sending' && done !== undefined ? 'Sending' : doing}
      {done === undefined ? '…' : `: ${Math.floor(100 * done)} %`}
      {done === undefined ? <progress key="waiting" /> : <progress value={done} />}
    </label>
  );
}
