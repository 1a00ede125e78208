/** One tick of every train. */

import { GRAVITY, TICK_SECONDS } from '../../../shared/units.ts';
import { holdDriverToWord } from '../calls/stop-orders.ts';
import { meetHazards } from '../equipment/hazards.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { headOtherWay } from './authority.ts';
import { superviseDriver } from './aws.ts';
import { workCalls } from './calls.ts';
import { hasLeftTheMap, leaveAtEdge } from './leaving.ts';
import { advance } from './movement.ts';
import { meanGradient, stockOf } from './path.ts';
import { buildBrakes, drag, STICTION, traction } from './physics.ts';

/** What is left of a runaway's brakes, where 1 is full service. */
const RUNAWAY_BRAKES = 0.1;

export function runTrains(railway: Railway): void {
  const { trains } = railway.state;

  for (let index = 0; index < trains.length; index++) {
    const train = trains[index];
    if (train.wrecked) continue;

    move(railway, train);
    if (railway.state.hazards.length > 0) meetHazards(railway, train);
    holdDriverToWord(railway, train);
    if (hasLeftTheMap(railway, train)) leaveAtEdge(railway, train);
    else if (!train.loose) workCalls(railway, train);

    // A train that has gone leaves the next in its place.
    if (trains[index] !== train) index--;
  }
}

function move(railway: Railway, train: Train): void {
  const { state } = railway;
  const stock = stockOf(railway, train);
  const { rail } = state.weather;
  const intervening = !train.loose && superviseDriver(railway, train);

  buildBrakes(stock, train, intervening);
  if (train.runaway) train.brakeForce = Math.min(train.brakeForce, RUNAWAY_BRAKES);

  train.wheels = '';
  const against = drag(stock, train, rail);
  let push =
    traction(stock, train, rail, intervening || train.failed) -
    GRAVITY * meanGradient(railway, train, stock.length);

  if (train.speed === 0) {
    const moves = Math.abs(push) > against + STICTION;

    // At rest, the head is the end that the driver means to lead with.
    if (moves ? push < 0 : !train.forwards && train.reverser !== 'reverse') {
      train.forwards = !train.forwards;
      headOtherWay(railway, train);
      push = -push;
    }
    if (!moves) {
      train.acceleration = 0;
      return;
    }
  }

  const speed = Math.max(0, train.speed + (push - against) * TICK_SECONDS);
  const distance = ((train.speed + speed) / 2) * TICK_SECONDS;

  train.acceleration = speed === 0 ? 0 : push - against;
  train.speed = speed;
  train.stoodSince = speed === 0 ? state.tick : NEVER;
  advance(railway, train, distance);
  if (speed === 0) comeToRest(railway, train);
}

/** A distant that was off promises nothing to a train that has stopped, since the signals may have gone back. */
function comeToRest({ layout }: Railway, train: Train): void {
  train.runaway = false;
  train.sentBack = false;
  if (layout.signals[train.lastSignal]?.semaphore && train.lastAspect === 'green')
    train.lastAspect = 'yellow';
}
