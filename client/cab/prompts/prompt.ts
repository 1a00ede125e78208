/** The one thing that a newcomer most needs to be told now. */

import { isStanding, type Situation } from '../situation.ts';
import type { Prompt } from './advice.ts';
import { alarm } from './alarms.ts';
import { atGroundFrame } from './ground-frame.ts';
import { radio } from './radio.ts';
import { running } from './running.ts';
import { standing } from './standing.ts';

export const promptFor = (now: Situation): Prompt | undefined =>
  alarm(now) ?? radio(now) ?? atGroundFrame(now) ?? (isStanding(now) ? standing(now) : running(now));
