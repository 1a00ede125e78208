import type { ObjectiveProgress } from '../../shared/exercise.ts';
import { Icon, type IconName } from '../shell/icon.tsx';
import type { Clock } from './wording.ts';

type Objective = Pick<ObjectiveProgress, 'text' | 'state'> & Partial<ObjectiveProgress>;

const STATES: Record<Objective['state'], { icon: IconName; word: string }> = {
  open: { icon: 'circle', word: 'To do' },
  met: { icon: 'tick', word: 'Met' },
  missed: { icon: 'close', word: 'Missed' },
};

export function Objectives({ objectives, clock }: { objectives: Objective[]; clock?: Clock }) {
  return (
    <ul class="objectives" aria-label="Objectives">
      {objectives.map(({ text, state, optional, hidden, tick }, index) => (
        <li key={index} data-state={state}>
          <Icon name={STATES[state].icon} size={18} />
          <span>
            <span class="read-aloud">{STATES[state].word}: </span>
            {text}
            {optional && <small> optional</small>}
            {hidden && <small>{optional && ','} hidden</small>}
          </span>
          {clock && tick !== undefined && <time>{clock(tick)}</time>}
        </li>
      ))}
    </ul>
  );
}
