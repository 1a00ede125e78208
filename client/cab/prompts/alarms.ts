/** What comes before all other advice: the safety systems, and a train that is not under control. */

import { FULL_POWER } from '../../../shared/stock.ts';
import { mph } from '../../../shared/units.ts';
import { bestNotch } from '../braking-distance.ts';
import { isStanding, type Situation } from '../situation.ts';
import { BRAKE, caution, danger, type Prompt } from './advice.ts';

const CAUGHT_BY_POWER = mph(2);

const RESET = { key: 'Space', control: 'aws' } as const;

export function alarm(now: Situation): Prompt | undefined {
  if (now.train.sight.wrecked) return danger('This train is wrecked. The host can clear it away.');

  return aws(now) ?? tpws(now) ?? wheels(now) ?? rollingBack(now) ?? withoutAuthority(now);
}

function aws(now: Situation): Prompt | undefined {
  const { desk } = now;

  if (desk.awsFailed) {
    return isStanding(now)
      ? {
          ...danger('The AWS has failed. Isolate it, and go on with extra care.'),
          key: 'I',
          control: 'isolate',
        }
      : danger('The AWS will not reset: it has failed. Let the train stop, then isolate it.');
  }
  if (desk.awsBraking)
    return { ...RESET, ...danger('The AWS has applied the brakes. Press and release its button.') };
  if (desk.awsSound === 'horn') return { ...RESET, ...danger('AWS warning: acknowledge it now.') };

  return undefined;
}

function tpws({ desk, braking }: Situation): Prompt | undefined {
  if (!desk.tpwsBraking) return undefined;
  if (!desk.tpwsAcknowledged)
    return { ...RESET, ...danger('The TPWS has applied the brakes. Press the AWS button.') };

  // Otherwise the train would start by itself when the TPWS lets go.
  if (desk.power > 0 || desk.brake < Math.min(2, bestNotch(braking)))
    return { ...BRAKE, ...caution('TPWS acknowledged. Shut off power and put your own brake on.') };

  return caution('TPWS acknowledged. It holds the brakes for a minute, and until you have stopped.');
}

function withoutAuthority(now: Situation): Prompt | undefined {
  if (now.desk.authority !== 'none' || isStanding(now)) return undefined;

  return { ...BRAKE, ...danger('You have no authority to move. Stop, and wait for the signaller.') };
}

function wheels({ desk, braking }: Situation): Prompt | undefined {
  switch (desk.wheels) {
    case 'slipping':
      return { ...caution('The wheels are slipping: ease the power.'), key: '↓', control: 'power' };
    case 'sliding':
      return desk.brake > bestNotch(braking)
        ? {
            ...danger(
              `The wheels are sliding: ease the brake to step ${bestNotch(braking)}, and you will stop sooner.`,
            ),
            key: '↑',
            control: 'brake',
          }
        : undefined;
    case '':
      return undefined;
  }
}

function rollingBack(now: Situation): Prompt | undefined {
  const { train, desk } = now;
  const wrongWay = desk.reverser === 'reverse' ? train.motion.speed > 0 : train.motion.speed < 0;
  if (!wrongWay || isStanding(now)) return undefined;

  // On a hill start it rolls a little before the power takes up.
  const starting =
    desk.brake === 0 && desk.reverser !== 'neutral' && ['', 'right-away', 'couple'].includes(desk.station);

  return starting && now.speed < CAUGHT_BY_POWER && desk.power < FULL_POWER
    ? { ...danger('The train is rolling back: take more power.'), key: '↑', control: 'power' }
    : { ...BRAKE, ...danger('The train is rolling back: brake.') };
}
