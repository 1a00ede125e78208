/** A copy of the exercise, in the board's words. */

import type { Board, CopyStanding } from '../../../shared/classes.ts';
import { ENDINGS } from '../wording.ts';

export const nameOfCopy = ({ card }: Board, { team, trainees }: CopyStanding): string =>
  card.arrangement === 'teams' ? `Team ${team}` : (trainees.at(0)?.name ?? `Copy ${team}`);

/** Its clock is going, or is about to. */
export const isGoing = ({ phase, paused, startsIn }: CopyStanding): boolean =>
  phase !== 'ended' && (!paused || startsIn > 0);

/** With nobody there, its clock and its countdown both wait. */
export const isAttended = ({ trainees }: CopyStanding): boolean =>
  trainees.some(({ connected }) => connected);

export function stateOf(copy: CopyStanding): string {
  const { phase, ending, paused, speed, startsIn } = copy;

  if (phase === 'ended') return ending ? ENDINGS[ending] : 'Ended';
  if (!isAttended(copy)) return 'Waiting for them';
  if (startsIn > 0) return `Starts in ${startsIn}`;
  if (phase === 'briefing') return 'Waiting to start';
  if (paused) return 'Paused';

  return speed > 1 ? `Running at ${speed}×` : 'Running';
}
