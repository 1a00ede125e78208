/** Aspect sequences: what a signal with a clear line shows, given what the next one does. */

import { isMainProceed, type Aspect } from '../../../shared/aspects.ts';
import type { Practice, Signal } from '../../../shared/layout.ts';

/** From the most restrictive. A flashing aspect ranks with its steady one. */
const RANK: Record<Aspect, number> = {
  dark: 0,
  red: 0,
  'position-light': 0,
  yellow: 1,
  'flashing-yellow': 1,
  'double-yellow': 2,
  'flashing-double-yellow': 2,
  green: 3,
};

/** `mainLine` is whether the next stop signal is off for the main line, which only an Indian outer distant asks. */
export function aspectBefore(
  practice: Practice,
  signal: Signal,
  next: Signal,
  ahead: Aspect,
  mainLine = true,
): Aspect {
  if (!isMainProceed(ahead)) return 'yellow';
  if (practice === 'indian' && signal.type === 'distant') return indianDistant(next, ahead, mainLine);

  switch (signal.aspects) {
    case 4:
      if (ahead === 'flashing-yellow') return 'flashing-double-yellow';
      return ahead === 'yellow' ? 'double-yellow' : 'green';
    case 3:
      return 'green';
    case 2:
      return twoAspect(signal, next, ahead);
  }
}

/**
 * A distant speaks for every stop signal up to the next distant. A stop signal with no distant after it shows
 * yellow, rather than a green that would lead a driver up to a red unwarned.
 */
function twoAspect(signal: Signal, next: Signal, ahead: Aspect): Aspect {
  if (signal.type !== 'distant' && next.type === 'distant') return 'green';

  return next.aspects === 2 && ahead === 'yellow' ? 'yellow' : 'green';
}

function indianDistant(next: Signal, ahead: Aspect, mainLine: boolean): Aspect {
  if (ahead === 'green') return 'green';

  return next.type === 'distant' && ahead === 'double-yellow' && mainLine ? 'green' : 'double-yellow';
}

/** The more restrictive of the two, as far as the signal has lamps to show it. */
export function atBest(signal: Signal, aspect: Aspect, limit: Aspect): Aspect {
  if (RANK[aspect] <= RANK[limit]) return aspect;

  return limit === 'double-yellow' && signal.aspects < 4 ? 'yellow' : limit;
}

/** What a driver who is shown an aspect may count on at the next signal: the sequence, read backwards. */
export function leastAspectAfter(practice: Practice, signal: Signal, shown: Aspect, next: Signal): Aspect {
  if (shown === 'flashing-yellow') return 'yellow';
  if (shown === 'flashing-double-yellow') return 'flashing-yellow';

  const possible: Aspect[] =
    next.type === 'distant' ? ['yellow', 'double-yellow'] : ['red', 'yellow', 'double-yellow'];

  return (
    possible.find((ahead) => RANK[aspectBefore(practice, signal, next, ahead)] >= RANK[shown]) ?? 'green'
  );
}

/** A stop arm that is off says nothing of the next, so it is only as good as the aspect `before` it. */
export function asUnderstood(signal: Signal, shown: Aspect, before: Aspect): Aspect {
  const isStopArm = signal.semaphore && signal.type !== 'distant';

  return isStopArm && isMainProceed(shown) && RANK[before] <= RANK.yellow ? 'yellow' : shown;
}
