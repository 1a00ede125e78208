/** What the host may do to a train from the control office, short of removing it. */

import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { clockText, seconds } from '../../../shared/units.ts';
import { boxNear, boxPost, say, trainPost } from '../calls/speech.ts';
import { headcodeOf, refusal, trainThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { changeEnds } from './controls.ts';

const CONTROL = 'Control';

/** The box that a working first comes to. */
export function boxAtStart(railway: Railway, working: number): number {
  const { layout, tables, timetable, journeys } = railway;
  const [{ place }] = timetable.workings[working].calls;

  if (place.kind === 'station')
    return boxNear(railway, layout.platforms[layout.stations[place.index].platforms[0]].from);

  const way = tables.routes[journeys.of[working].entries().at(0)?.route ?? NONE];

  return layout.signals[layout.exits[way?.exit]?.signal]?.box ?? 0;
}

export function reverseTrain(railway: Railway, train: Train): Refusal | undefined {
  const refused = changeEnds(railway, train);
  if (refused) return refused;

  train.sentBack = true;
  // It may be running the wrong way, towards the train behind. Where points lie ahead, it has no authority at all.
  if (train.authority === 'draw-up') train.authority = 'verbal';
  say(railway, CONTROL, trainPost(train), 'Change ends, and go back at caution as far as you can.');

  return undefined;
}

/** Sets when a train leaves the call that it stands at, or comes on to the railway. Its booked times stay as they are. */
export function retimeTrain(railway: Railway, id: string, wait: number): Refusal | undefined {
  const { state, timetable, trainById, wiring } = railway;
  const train = trainById.get(id);
  const tick = state.tick + seconds(wait);
  const when = clockText(railway.time + wait);

  if (train) {
    if (!train.stop || train.stop.readyAt === NEVER || train.speed > 0) {
      const text = `${headcodeOf(railway, train)} can be re-timed only while it is doing its work at a station.`;

      return refusal('not-at-platform', text, trainThing(train));
    }

    train.stop.readyAt = tick;
    say(railway, CONTROL, trainPost(train), `You are re-timed to leave at ${when}.`);

    return undefined;
  }

  const working = wiring.ids.working.get(id);
  if (working === undefined) return unknown('train', id);

  const { headcode, formedFrom } = timetable.workings[working];
  if (state.workings[working].status !== 'due' || formedFrom.length > 0)
    return refusal('not-due', `${headcode} is not waiting to come on to the railway.`);

  state.workings[working].dueAt = tick;
  say(railway, CONTROL, boxPost(railway, boxAtStart(railway, working)), `Expect ${headcode} at ${when}.`);

  return undefined;
}
