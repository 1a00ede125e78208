/** What an instructor's order does to one copy, and to those that are yet to be made. */

import type { ClassOrder } from '../../shared/classes.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { GameRoom } from '../rooms/game-room.ts';
import { INSTRUCTOR } from '../rooms/invigilator.ts';
import { UNCONFIRMED } from '../rooms/keeper.ts';
import type { Pace } from '../store/classes.ts';

/** Resolves once it has been shown and stored. */
export async function carryOut(
  room: GameRoom,
  order: Exclude<ClassOrder, { kind: 'rewind' }>,
): Promise<Refusal | undefined> {
  const refusal = await effectOf(room, order);

  room.publish();

  return (await room.keeper.confirm()) ? refusal : UNCONFIRMED;
}

async function effectOf(
  { sitting }: GameRoom,
  order: Exclude<ClassOrder, { kind: 'rewind' }>,
): Promise<Refusal | undefined> {
  const invigilator = sitting.invigilator!;

  switch (order.kind) {
    case 'start':
      return invigilator.start(order.countdown ?? 0);
    case 'clock':
      return invigilator.setClock(order, 'instructor');
    case 'stop':
      return invigilator.stop();
    case 'command':
      return (await sitting.instruct(order.command)).refusal;
    case 'announce':
      return void sitting.log.chat(INSTRUCTOR, order.text);
  }
}

/** After an order for the whole class. One that stops or rewinds it leaves a latecomer waiting to be started. */
export function paceAfter(pace: Pace, order: ClassOrder): Pace {
  switch (order.kind) {
    case 'start':
      return { ...pace, started: true, paused: false };
    case 'clock':
      return {
        started: pace.started || order.paused === false,
        paused: order.paused ?? pace.paused,
        speed: order.speed ?? pace.speed,
      };
    case 'stop':
    case 'rewind':
      return { ...pace, started: false, paused: false };
    default:
      return pace;
  }
}
