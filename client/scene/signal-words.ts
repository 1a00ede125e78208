/** What a signal shows, in words. */

import type { Aspect } from '../../shared/aspects.ts';
import type { Signal } from '../../shared/layout.ts';

export function aspectInWords(signal: Signal, aspect: Aspect): string {
  const { type, yellow, semaphore } = signal;

  if (type === 'limit-of-shunt') return 'limit of shunt';
  if (aspect === 'red' && yellow) return 'yellow shunt, on';
  if (semaphore) return armInWords(signal, aspect);
  if (aspect === 'position-light') return type === 'shunt' ? 'two white lights' : 'red with two white lights';

  return aspect.replaceAll('-', ' ');
}

function armInWords({ type }: Signal, aspect: Aspect): string {
  const arm = type === 'shunt' ? 'disc' : type === 'distant' ? 'distant' : 'arm';

  if (aspect === 'dark') return `${arm} neither on nor off`;
  if (type === 'distant') return aspect === 'green' ? 'distant off, clear' : 'distant on, caution';
  if (aspect === 'red') return `${arm} on, danger`;
  if (type === 'shunt') return 'disc off';
  if (aspect === 'position-light') return 'small arm off, on sight';

  return aspect === 'green' ? 'arm off, clear' : 'small arm off, under warning';
}
