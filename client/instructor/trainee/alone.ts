/** With no instructor, a trainee starts, stops and rewinds the exercise for themselves. */

import type { ClassOrder } from '../../../shared/classes.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { useAttempt } from '../../shell/use-attempt.ts';
import { giveOrder } from '../orders.ts';

export const START: ClassOrder = { kind: 'start', countdown: 3 };

export function useOwnOrders({ tuition, code }: LiveSession) {
  const { busy, trouble, attempt } = useAttempt();
  const order = (wanted: ClassOrder) => attempt(() => giveOrder(tuition!.class, { ...wanted, copy: code }));

  return { alone: tuition!.arrangement === 'alone', busy, trouble, order };
}
