/** Advice at a ground frame or siding key, which the train's own crew works. */

import { isStanding, type Situation } from '../situation.ts';
import { advice, BRAKE, caution, type Prompt } from './advice.ts';

const WORK = { key: 'G', control: 'ground-frame' } as const;

export function atGroundFrame(now: Situation): Prompt | undefined {
  const { groundFrame, brake } = now.desk;

  if (!groundFrame) return undefined;
  if (groundFrame === 'stop')
    return isStanding(now) || brake > 0
      ? undefined
      : caution('Stop at the next signal, whatever it shows: your way on is by its ground frame.');
  if (brake === 0) return { ...BRAKE, ...advice('Put the brake on while you stand here.') };

  switch (groundFrame) {
    case 'ask':
      return { ...WORK, ...advice('Your way on is by the ground frame. Ask the box for its release.') };
    case 'wait':
      return advice('Wait for the ground frame.');
    case 'points':
      return { ...WORK, ...advice('You have the release. Reverse the points.') };
    case 'signal':
      return { ...WORK, ...advice('The points are over: clear the signal. The guard will put all back.') };
  }
}
