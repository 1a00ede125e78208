/** Equipment out on the line that a box answers for: ground frames, remote interlockings and telephones. */

import { trackOf } from './courses.ts';
import { NONE, type Layout, type Points } from './layout.ts';

/**
 * How a ground frame or siding key stands. The crew has `asked` for it, the box has `given` the release, the crew has
 * `taken` that, and then `returned` it. It is empty while locked.
 */
export type FrameRelease = '' | 'asked' | 'given' | 'taken' | 'returned';

export const isReleased = (release: FrameRelease): boolean => release !== '' && release !== 'asked';

/** What a train's crew can do at a ground frame. */
export const CREW_ACTIONS = ['ask', 'points', 'signal'] as const;
export type CrewAction = (typeof CREW_ACTIONS)[number];

/** Such as "ground frame 111". */
export const frameName = ({ id, workedBy }: Points): string =>
  `${workedBy === 'siding-key' ? 'siding key' : 'ground frame'} ${id}`;

/** The positions of a remote interlocking's override switch. */
export const OVERRIDES = ['signals-on', 'normal', 'auto'] as const;
export type Override = (typeof OVERRIDES)[number];

export const OVERRIDE_NAMES: Record<Override, string> = {
  'signals-on': 'Signals On',
  normal: 'Normal',
  auto: 'Auto',
};

/** How a driver who is held at a signal carries out Rule 55. A `diamond` excuses him: a track circuit shows his train. */
export function reminderAt(layout: Layout, signal: number): 'telephone' | 'plunger' | 'diamond' | 'word' {
  const { type, semaphore, plunger, course } = layout.signals[signal];

  if (plunger) return 'plunger';
  if (type !== 'main' && type !== 'auto') return 'word';
  if (!semaphore) return 'telephone';

  return trackOf(layout, course) === NONE ? 'word' : 'diamond';
}
