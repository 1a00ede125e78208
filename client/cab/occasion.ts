import { CREW_ACTIONS } from '../../shared/lineside.ts';
import { isStanding, type Situation } from './situation.ts';

export type Occasion = 'couple' | 'divide' | 'isolate' | 'plunger' | 'ground-frame' | 'speak';

/** Which of the seldom-used controls matters now, if any. */
export function occasionOf(now: Situation): Occasion | undefined {
  const { desk } = now;

  if (desk.awsFailed) return 'isolate';
  if (now.word) return 'speak';
  if (desk.station === 'couple' || desk.station === 'divide') return desk.station;
  if (CREW_ACTIONS.some((action) => action === desk.groundFrame)) return 'ground-frame';
  if (desk.atPlunger) return 'plunger';

  return desk.awsIsolated && isStanding(now) ? 'isolate' : undefined;
}
