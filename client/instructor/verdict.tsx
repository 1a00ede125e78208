import type { Verdict } from '../../shared/exercise.ts';
import { Icon } from '../shell/icon.tsx';

export function VerdictPlate({ verdict }: { verdict: Pick<Verdict, 'score' | 'passed' | 'reason'> }) {
  const { score, passed, reason } = verdict;

  return (
    <div class="verdict" data-passed={passed}>
      <span class="verdict-score">
        <b>{score}</b> of 100
      </span>
      <strong>
        <Icon name={passed ? 'tick' : 'close'} size={22} /> {passed ? 'Passed' : 'Failed'}
      </strong>
      <p>{reason}</p>
    </div>
  );
}
