/** Shuts the gates while a train is being offered on, so that they do not keep its distant on; and opens them after. */

import { NONE } from '../../../shared/layout.ts';
import { isTrainComing } from '../crossings.ts';
import { work } from './lever-work.ts';
import type { Duties, Shift } from './shift.ts';

export function* workGates(shift: Shift): Duties {
  const { railway, survey, box, needed } = shift;

  for (const lever of railway.wiring.frames.leversOf[box]) {
    const { crossing } = railway.tables.levers[lever];
    if (crossing === NONE) continue;

    const isWanted = needed.has(lever) || isTrainComing(railway, survey, crossing);
    const duty = isWanted
      ? work(shift, lever, 'R', 'to close the road')
      : work(shift, lever, 'N', 'to open the road');

    if (duty?.command) yield duty;
  }
}
