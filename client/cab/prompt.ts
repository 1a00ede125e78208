/** The one thing that a newcomer most needs to be told now. */

import { isOff } from '../../shared/aspects.ts';
import { FULL_SERVICE } from '../../shared/stock.ts';
import { mph } from '../../shared/units.ts';
import { speedFigure } from '../scene/speed-figure.ts';
import { brakingDistance } from './braking-distance.ts';
import type { Situation } from './situation.ts';
import { bookedText } from './wording.ts';

export interface Prompt {
  text: string;
  tone: 'danger' | 'caution' | 'advice';
  /** The key that does it, and the control on the desk. */
  key?: string;
  control?: 'aws' | 'brake' | 'power' | 'doors' | 'reverser' | 'change-ends';
}

const STANDING = 0.05;
const SPEEDING = mph(2);
/** Advice to brake comes in time for this gentler notch, with these seconds to act on it. */
const COMFORTABLE_NOTCH = FULL_SERVICE - 2;
const THINKING_SECONDS = 4;
/** A train that stands further than this from a red signal may draw up to it. */
const AT_THE_SIGNAL = 200;
/** Any nearer than this to a stop, it is not worth taking power. */
const ROOM_TO_RUN = 1000;
/** A stop that is less than this far behind has been overshot. */
const OVERSHOOT = 300;

const BRAKE = { key: '↓', control: 'brake' } as const;

export function promptFor(now: Situation): Prompt | undefined {
  return (
    alarm(now) ??
    (now.speed < STANDING
      ? (stationWork(now) ?? starting(now))
      : (slowing(now) ?? arriving(now) ?? reading(now)))
  );
}

function alarm({ train, desk }: Situation): Prompt | undefined {
  const reset = { tone: 'danger', key: 'Space', control: 'aws' } as const;

  if (train.sight.wrecked)
    return { tone: 'danger', text: 'This train is wrecked. The host can clear it away.' };
  if (desk.awsBraking)
    return { ...reset, text: 'The AWS has applied the brakes. Press and release its button.' };
  if (desk.awsSound === 'horn') return { ...reset, text: 'AWS warning: acknowledge it now.' };

  return undefined;
}

function stationWork({ train, desk, next }: Situation): Prompt | undefined {
  const doors = { tone: 'advice', key: 'D', control: 'doors' } as const;
  const { doorsOpen } = train.sight;
  const { depart } = next.call;
  const calling = next.alongside && next.call.stops && (desk.station === '' || desk.station === 'boarding');

  if (calling && train.stock.passenger && !doorsOpen)
    return { ...doors, text: `${next.name}: open the doors.` };
  if (desk.station === 'boarding') {
    const until = depart === null ? 'This train terminates here.' : `Booked away at ${bookedText(depart)}.`;
    return { tone: 'advice', text: `Wait for station work to finish. ${until}` };
  }
  if (doorsOpen) return { ...doors, text: 'Station work is done: shut the doors.' };

  return undefined;
}

function starting(now: Situation): Prompt | undefined {
  const { desk, signal, next } = now;

  if (next.call.stops && !next.alongside && next.distance < 0 && next.distance > -OVERSHOOT) {
    return {
      tone: 'caution',
      text: `You have run past ${next.name}. Set back with the reverser, or go on and miss it.`,
    };
  }
  if (next.wayOutIsBehind) {
    return {
      tone: 'advice',
      text: 'The way out is behind you: change ends.',
      key: 'E',
      control: 'change-ends',
    };
  }
  if (signal && mustStopAtSignal(now) && (signal.distance < AT_THE_SIGNAL || next.alongside)) {
    return { tone: 'caution', text: `Signal ${signal.signal.id} is at danger. Wait for it to clear.` };
  }
  if (desk.reverser === 'neutral') {
    return { tone: 'advice', text: 'Put the reverser to forward.', key: 'F', control: 'reverser' };
  }
  if (desk.power > 0 && desk.brake === 0) return undefined;

  const lead = desk.authorised
    ? 'You may pass this signal at danger'
    : desk.station
      ? 'Right away'
      : 'To move off';
  const control = desk.brake > 0 ? 'brake' : 'power';

  return { tone: 'advice', text: `${lead}: release the brake and take power.`, key: '↑', control };
}

function mustStopAtSignal({ signal, desk }: Situation): boolean {
  return signal !== undefined && !isOff(signal.aspect) && !desk.authorised && !signal.signal.yellow;
}

function slowing(now: Situation): Prompt | undefined {
  const { speed, desk, signal, next, road, chart } = now;
  const figure = (limit: number) => speedFigure(limit, chart.layout.practice);

  if (signal && mustStopAtSignal(now)) {
    const advice = brakeFor(now, signal.distance, 0, `signal ${signal.signal.id}, which is at danger`);
    if (advice) return advice;
  }
  if (speed > desk.limit + SPEEDING) {
    return { ...BRAKE, tone: 'danger', text: `Too fast: the limit here is ${figure(desk.limit)}.` };
  }
  return [
    road.deadEnd !== undefined && brakeFor(now, road.deadEnd, 0, 'the end of the line'),
    next.call.stops && next.distance > 0 && desk.station === '' && brakeFor(now, next.distance, 0, next.name),
    ...road.limits.map((limit) =>
      brakeFor(now, limit.distance, limit.speed, `the ${figure(limit.speed)} limit`),
    ),
  ].find((advice) => typeof advice === 'object');
}

/** Says nothing while there is room in hand, or while the brake is on hard enough. */
function brakeFor(
  { braking, speed, desk }: Situation,
  distance: number,
  target: number,
  what: string,
): Prompt | undefined {
  if (speed <= target + (target > 0 ? SPEEDING : 0)) return undefined;
  if (brakingDistance(braking, COMFORTABLE_NOTCH, target) + speed * THINKING_SECONDS < distance)
    return undefined;
  if (desk.brake > 0 && brakingDistance(braking, desk.brake, target) < distance) return undefined;

  const tone = brakingDistance(braking, FULL_SERVICE, target) < distance ? 'caution' : 'danger';
  return { ...BRAKE, tone, text: `${desk.brake > 0 ? 'Brake harder' : 'Brake'} for ${what}.` };
}

function arriving({ next, desk }: Situation): Prompt | undefined {
  if (!next.call.stops || !next.alongside || desk.station !== '') return undefined;

  return { tone: 'advice', text: `${next.name}: stop by the board at the end of the platform.` };
}

function dawdling({ speed, desk, road, next }: Situation): Prompt | undefined {
  const limit = Math.min(desk.limit, ...road.limits.map((change) => change.speed));
  const stopsSoon =
    Math.min(next.call.stops ? next.distance : Infinity, road.deadEnd ?? Infinity) < ROOM_TO_RUN;
  if (stopsSoon || speed > limit / 2 || (desk.power > 0 && desk.brake === 0)) return undefined;

  return {
    tone: 'advice',
    text: 'The line is clear: you can go faster.',
    key: '↑',
    control: desk.brake > 0 ? 'brake' : 'power',
  };
}

function reading(now: Situation): Prompt | undefined {
  const { signal } = now;
  const caution = (text: string): Prompt => ({ tone: 'caution', text });

  switch (signal?.aspect) {
    case 'red':
    case 'dark':
      return mustStopAtSignal(now)
        ? caution(`Signal ${signal.signal.id} is at danger: stop before it.`)
        : undefined;
    case 'position-light':
      return caution('Two white lights: go on slowly, ready to stop short of anything.');
    case 'yellow':
      return caution('Yellow: be ready to stop at the signal after this one.');
    case 'double-yellow':
      return caution('Double yellow: the signal after this one is at yellow. Start braking.');
    case 'flashing-yellow':
    case 'flashing-double-yellow':
      return caution('Flashing yellows: the junction ahead is set to turn you off. Slow for its limit.');
    case 'green':
      return dawdling(now);
    case undefined:
      return undefined;
  }
}
