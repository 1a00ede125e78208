/** Follows the parts of a task that happen on the panel alone, of which the railway hears nothing. */

import { useEffect, useState } from 'preact/hooks';
import type { Chart } from '../../shared/chart.ts';
import type { Task } from '../../shared/lesson.ts';
import { buttonAt, guidanceFor, type Guidance } from './guidance.ts';

/** `onAsked` hears when a signal that was to be asked why has been. */
export function useTask(task: Task | undefined, chart: Chart, onAsked: () => void): Guidance | undefined {
  const [halfway, setHalfway] = useState<Task>();
  const guidance = task && guidanceFor(task, chart, halfway === task);

  useEffect(() => {
    if (task?.kind !== 'set-route') return undefined;

    const look = () =>
      setHalfway(document.querySelector(`${buttonAt(task.signal)}[data-entrance="true"]`) ? task : undefined);
    const changes = new MutationObserver(look);

    changes.observe(document.body, { subtree: true, attributeFilter: ['data-entrance'] });
    look();

    return () => changes.disconnect();
  }, [task]);

  useEffect(() => {
    if (task?.kind !== 'why') return undefined;

    const onClick = ({ target }: MouseEvent) => {
      if (target instanceof Element && target.matches(guidance!.target)) onAsked();
    };

    addEventListener('click', onClick);

    return () => removeEventListener('click', onClick);
  }, [task]);

  return guidance;
}
