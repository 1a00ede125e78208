/** Advice that follows from what has been said on the radio, or ought to be. */

import { bestNotch } from '../braking-distance.ts';
import { isStanding, type Situation } from '../situation.ts';
import { BRAKE, caution, danger, type Prompt } from './advice.ts';

export function radio(now: Situation): Prompt | undefined {
  const { desk, word } = now;
  const standing = isStanding(now);

  if (desk.stopped && !standing) {
    return desk.brake < bestNotch(now.braking)
      ? { ...danger('Emergency call: stop at once.'), ...(now.weather.rail === 'dry' ? EMERGENCY : BRAKE) }
      : danger('Emergency call: keep the brake on until you have stopped.');
  }

  const waiting = standing ? reasonToWait(now) : undefined;

  if ((waiting || (word && standing)) && desk.brake === 0)
    return { ...BRAKE, ...caution('Put the brake on while you stand here.') };
  if (word && standing) return speaking(now);

  return waiting === undefined ? undefined : caution(waiting);
}

const EMERGENCY = { key: 'X', control: 'brake' } as const;

export const speaking = ({ word }: Situation): Prompt | undefined =>
  word && { ...caution(word.advice), key: 'B', control: 'speak' };

/** Station work goes on, whatever else holds the train. */
function reasonToWait({ desk, obstruction, train }: Situation): string | undefined {
  if (desk.station === 'boarding' || train.sight.doorsOpen) return undefined;
  if (desk.stopped) return 'Stopped by radio. Stay here until the signaller says that you may go on.';
  if (desk.failed) return 'The train has no power. Wait for the fitter.';

  return obstruction === undefined ? undefined : 'Wait until the line has been cleared.';
}
