/** What is to be done now: to read on, to work a control, or to watch. */

import { useEffect, useRef } from 'preact/hooks';
import type { Step } from '../../shared/lesson.ts';
import { Icon } from '../shell/icon.tsx';
import type { Guidance } from './guidance.ts';

interface Props {
  step: Step;
  /** Present while the step's task waits to be done. */
  guidance: Guidance | undefined;
  /** What went wrong with the last try. */
  slip: string | undefined;
  paused: boolean;
  speed: number;
  onNext: () => void;
  onPause: (paused: boolean) => void;
  onShow: () => void;
  onRing: () => void;
}

function whileWaiting({ task }: Step, paused: boolean, speed: number): string {
  if (task) return task.kind === 'ring' ? 'The bells are ringing…' : 'It is moving…';
  if (paused) return 'Paused.';

  return speed > 1 ? `Watch. The clock is running at ${speed}×.` : 'Watch.';
}

export function StepAction({ step, guidance, slip, paused, speed, onNext, onPause, onShow, onRing }: Props) {
  const next = useRef<HTMLButtonElement>(null);
  const kind = guidance ? 'do' : step.task || step.watched ? 'watch' : 'read';

  useEffect(() => next.current?.focus({ preventScroll: true }), [step]);

  return (
    <div class="step-action" data-kind={kind}>
      <p role="status" aria-label="Do this">
        {guidance && <b>{guidance.says}</b>}
        {guidance && <small data-slip={slip !== undefined}> {slip ?? guidance.aside}</small>}
        {kind === 'watch' && whileWaiting(step, paused, speed)}
      </p>
      {kind === 'read' && (
        <button ref={next} class="btn btn-primary" onClick={onNext}>
          Next <Icon name="onward" size={18} />
        </button>
      )}
      {guidance && step.task?.kind === 'ring' && (
        <button class="btn" onClick={onRing}>
          Ring it for me
        </button>
      )}
      {guidance && step.task?.kind !== 'ring' && (
        <button class="btn" onClick={onShow}>
          <Icon name="aim" size={18} /> Show me
        </button>
      )}
      {step.watched && (
        <button class="btn" onClick={() => onPause(!paused)}>
          <Icon name={paused ? 'play' : 'pause'} size={16} /> {paused ? 'Carry on' : 'Pause'}
        </button>
      )}
    </div>
  );
}
