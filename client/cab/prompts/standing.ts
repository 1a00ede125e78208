/** Advice at a stand: station work, joining and dividing, and getting away. */

import { FULL_POWER } from '../../../shared/stock.ts';
import { nameOf } from '../schedule.ts';
import { AT_THE_SIGNAL } from '../signal-ahead.ts';
import { mustStopAtSignal, type Situation } from '../situation.ts';
import { bookedText, distanceText, gapText } from '../wording.ts';
import { advice, BRAKE, caution, faster, type Prompt } from './advice.ts';
import { PLUNGER, waitingForToken } from './semaphores.ts';

/** Metres. The railway couples from 3, and the cab's reckoning may be a little out. */
export const COUPLING_GAP = 2.7;
/** A train that stands further than this from another may draw up to it. */
const CLOSE_BEHIND = 15;
/** Metres short of a mark that are not worth drawing up. */
const NEAR_ENOUGH = 8;
/** A stop that is less than this far behind has been overshot. */
const OVERSHOOT = 300;

const DOORS = { key: 'D', control: 'doors' } as const;

const FORWARD: Prompt = { ...advice('Put the reverser to forward.'), key: 'F', control: 'reverser' };

export function standing(now: Situation): Prompt | undefined {
  const { desk, train, next } = now;

  switch (desk.station) {
    case 'divide':
      return { ...advice(`Divide the train. It forms ${portionsOf(now)}.`), key: 'U', control: 'divide' };
    case 'couple':
      return coupling(now);
    case 'wait':
      return secure(now) ?? advice(`Wait here for the other portion of ${train.working.headcode}.`);
    case 'boarding':
      return isShortOfMark(now)
        ? movingOff(now, `Draw up ${distanceText(next.distance)} to the mark`)
        : (secure(now) ?? boarding(now));
    case 'ready':
      if (train.sight.doorsOpen) return { ...DOORS, ...advice('Station work is done: shut the doors.') };
      return changingEnds(now) ?? waiting(now) ?? advice('Wait for the guard: two on the buzzer.');
    case 'right-away':
      return starting(now);
    case '':
      if (next.alongside && next.call.stops) return undefined;
      return train.sight.doorsOpen ? { ...DOORS, ...advice('Shut the doors.') } : starting(now);
  }
}

function portionsOf({ chart: { layout, timetable }, train }: Situation): string {
  return train.working.forms
    .map(({ working }) => timetable.workings[working])
    .map(({ headcode, calls }) => `${headcode} for ${nameOf(layout, calls[calls.length - 1].place)}`)
    .join(' and ');
}

/** It matters where the train ends its journey or turns back in a yard, since others need the room. */
function isShortOfMark({ next, train, ahead }: Situation): boolean {
  const clear = !ahead || ahead.distance > next.distance + CLOSE_BEHIND;
  const turning = next.yard && next.wayOutIsBehind && next.call !== train.working.calls[0];

  return (next.final || turning) && clear && !train.sight.doorsOpen && next.distance > NEAR_ENOUGH;
}

function secure({ desk }: Situation): Prompt | undefined {
  return desk.brake === 0 ? { ...BRAKE, ...advice('Put the brake on while you stand here.') } : undefined;
}

function boarding({ train, next }: Situation): Prompt {
  const { depart } = next.call;
  const hasDoors = train.stock.passenger && !next.yard;
  const ending = train.working.forms.length > 1 ? 'This train divides here.' : 'This train terminates here.';
  const then = depart === null || next.final ? ending : `Booked away at ${bookedText(depart)}.`;

  if (hasDoors && !train.sight.doorsOpen) return { ...DOORS, ...advice(`${next.name}: open the doors.`) };

  return advice(hasDoors ? `Wait for station work to finish. ${then}` : `Wait at ${next.name}. ${then}`);
}

function coupling(now: Situation): Prompt | undefined {
  const { ahead, train } = now;

  if (ahead && ahead.distance <= COUPLING_GAP)
    return { ...advice('You are close enough: couple up.'), key: 'C', control: 'couple' };
  if (train.stock.power === 0) return advice('Wait for the engine to be coupled on.');
  if (train.sight.doorsOpen)
    return { ...DOORS, ...advice('Shut the doors, then draw up to the other portion.') };

  return movingOff(now, ahead ? `Draw up ${gapText(ahead.distance)} to couple` : 'Draw up to couple');
}

function changingEnds({ next, propelling }: Situation): Prompt | undefined {
  if (!next.wayOutIsBehind || propelling) return undefined;

  return { ...advice('The way out is behind you: change ends.'), key: 'E', control: 'change-ends' };
}

function starting(now: Situation): Prompt | undefined {
  const { desk, next, propelling } = now;
  const overshot = next.call.stops && desk.station === '' && next.distance < 0 && next.distance > -OVERSHOOT;

  if (overshot && !propelling && !next.alongside)
    return caution(`You have run past ${next.name}. Set back with the reverser, or go on and miss it.`);

  if (propelling && desk.station === 'right-away' && !next.wayOutIsBehind) return FORWARD;

  return changingEnds(now) ?? waiting(now) ?? movingOff(now, reasonToGo(now));
}

function waiting(now: Situation): Prompt | undefined {
  const { signal, ahead, held, desk } = now;
  const wait = (text: string) => secure(now) ?? caution(text);
  const token = waitingForToken(now);

  if (desk.atPlunger) return secure(now) ?? PLUNGER;
  if (signal && mustStopAtSignal(now) && (signal.distance < AT_THE_SIGNAL || desk.station !== ''))
    return wait(`Signal ${signal.signal.id} is at danger. Wait for it to clear.`);
  if (token) return wait(token);
  if (held && !now.propelling && !mustStopAtSignal(now))
    return wait('Wait for the signaller’s authority to move.');
  if (ahead && ahead.distance < CLOSE_BEHIND)
    return wait(`${ahead.headcode} is just ahead. Wait for it to move.`);

  return undefined;
}

function reasonToGo({ desk, propelling }: Situation): string {
  if (desk.authorised) return 'You may pass this signal at danger';
  if (propelling) return 'To propel the train backwards';

  return desk.station === 'right-away' ? 'Right away' : 'To move off';
}

function movingOff({ desk }: Situation, lead: string): Prompt | undefined {
  if (desk.reverser === 'neutral') return FORWARD;
  if (desk.power === 0 || desk.brake > 0)
    return { ...faster(desk), ...advice(`${lead}: release the brake and take power.`) };

  const stalled = desk.brakeForce === 0 && desk.power < FULL_POWER;
  return stalled ? { ...faster(desk), ...advice('It needs more power to start here.') } : undefined;
}
