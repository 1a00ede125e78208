/** What can go wrong with a train, and what mending it means. */

import { segmentOf } from '../../../shared/courses.ts';
import type { TrainFault } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { EMERGENCY } from '../../../shared/stock.ts';
import { refusal, trainThing, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { removeByHost } from './leaving.ts';
import { advanceTail } from './movement.ts';
import { stockOf } from './path.ts';
import { putOnRailway } from './placing.ts';

/** Metres between the two halves as they part. */
const SLACK = 2;

export function failTrain(railway: Railway, id: string, fault: TrainFault | 'aws'): Refusal | undefined {
  const train = railway.trainById.get(id);
  if (!train) return unknown('train', id);

  if (fault === 'divided') return part(railway, train);
  if (fault === 'aws') train.aws.failed = true;
  if (fault === 'tail-lamp') train.tailLamp = false;
  if (fault === 'hot-box') train.hotBox = true;
  if (fault === 'runaway') train.runaway = true;
  if (fault === 'failed') train.failed = true;
  if (fault === 'overrun') train.overruns = true;

  return undefined;
}

export function makeLate(railway: Railway, id: string, ticks: number): Refusal | undefined {
  const { state, wiring, trainById } = railway;
  const index = wiring.ids.working.get(id);
  if (index === undefined) return unknown('train', id);

  const working = state.workings[index];
  const train = state.trains.find((it) => it.working === index && !it.loose) ?? trainById.get(id);

  if (train?.stop && train.stop.readyAt !== NEVER)
    train.stop.readyAt = Math.max(train.stop.readyAt, state.tick) + ticks;
  else if (train) train.detained += ticks;
  else if (working.status === 'due' && railway.timetable.workings[index].formedFrom.length === 0)
    working.dueAt = Math.max(working.dueAt, state.tick) + ticks;
  else return refusal('not-due', `${id} is neither running nor still to enter, so it cannot be made late.`);

  return undefined;
}

/** A portion that was left behind is drawn clear. */
export function mendTrain(railway: Railway, id: string): Refusal | undefined {
  const train = railway.trainById.get(id);
  if (!train) return unknown('train', id);
  if (train.loose) return removeByHost(railway, train);

  train.aws.failed = false;
  Object.assign(train, { tailLamp: true, hotBox: false, runaway: false, failed: false, overruns: false });
  train.word.reported = [];

  return undefined;
}

/** A coupling breaks in the middle. The guard stops the rear half, and the driver knows nothing of it. */
function part(railway: Railway, train: Train): Refusal | undefined {
  const onTheMap =
    train.tail >= 0 && train.head <= railway.layout.segments[segmentOf(train.path.at(-1)!)].length;

  if (train.share < 1 || train.wrecked || !train.forwards || !onTheMap)
    return refusal(
      'not-fitted',
      'Only a whole train, going forwards and wholly on the map, can divide.',
      trainThing(train),
    );

  const whole = { path: [...train.path], tail: train.tail };

  advanceTail(railway, train, stockOf(railway, train).length / 2 - SLACK);

  const path = whole.path.slice(0, whole.path.indexOf(train.path[0]) + 1);
  const rear = putOnRailway(
    railway,
    train.working,
    { path, head: train.tail, tail: whole.tail },
    `${train.id} rear`,
  );
  const { stock, parts, speed, stoodSince, tailLamp } = train;

  advanceTail(railway, train, SLACK);
  Object.assign(rear, { stock, parts: [...parts], speed, stoodSince, tailLamp, share: 0.5, loose: true });
  Object.assign(rear, { brake: EMERGENCY, authority: 'none', berth: NONE });
  Object.assign(train, { share: 0.5, tailLamp: false });

  return undefined;
}
