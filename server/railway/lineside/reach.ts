/** Whether a box's orders get through to a remote interlocking. */

import { NONE } from '../../../shared/layout.ts';
import { OVERRIDE_NAMES } from '../../../shared/lineside.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import type { Setting } from '../../plan/tables.ts';
import { pointsThing, refusal } from '../names.ts';
import type { Railway } from '../railway.ts';

/** Why a remote interlocking's buttons are dead; undefined if they are not, or it is NONE. */
export function outOfReach({ layout, state }: Railway, remote: number): Refusal | undefined {
  if (remote === NONE) return undefined;

  const { id } = layout.remotes[remote];
  const { failed, override } = state.remotes[remote];

  if (failed) return refusal('no-link', `The link to ${id} has failed. Only its override switch works.`);

  return override === 'normal'
    ? undefined
    : refusal(
        'no-link',
        `The override switch of ${id} is at ${OVERRIDE_NAMES[override]}. Turn it to Normal.`,
      );
}

/** Nor can a button or key outside it move its points, for an overlap or a flank. `own` is the one that it is in, or NONE. */
export function pointsOutOfReach(railway: Railway, own: number, settings: Setting[]): Refusal | undefined {
  const { layout, state, wiring } = railway;

  for (const { points, lie } of state.remotes.length > 0 ? settings : []) {
    const remote = wiring.lineside.remoteOf.points[points];
    const dead = remote !== own && state.points[points].called !== lie && outOfReach(railway, remote);

    if (dead)
      return refusal(
        'no-link',
        `${layout.points[points].id} points would have to move. ${dead.text}`,
        pointsThing(railway, points),
      );
  }

  return undefined;
}
