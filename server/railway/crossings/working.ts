/** One tick of every crossing. One with no train near is looked at only once a second. */

import { isOnCrossing, shareClosed, WARNING } from '../../../shared/crossings.ts';
import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { wreck } from '../trains/accidents.ts';
import { beginClosing, crossingName, crossingThing, enterPhase, isOpenOrOpening } from './locking.ts';
import { forgetVehicle, seeToStuckVehicle, smashGates } from './mishaps.ts';
import { driveOff, isOccupied, moveRoadUsers, takeAway, temptDriver } from './road.ts';
import { hasStruckIn, isTrainNear, trainOnRoad } from './trains.ts';

export function workCrossings(railway: Railway): void {
  const { crossings, tick } = railway.state;
  const onTheSecond = tick % TICKS_PER_SECOND === 0;

  for (let index = 0; index < crossings.length; index++) {
    const crossing = crossings[index];

    if (onTheSecond) crossing.watched = isTrainNear(railway, index);
    else if (!crossing.watched && (crossing.phase === 'open' || crossing.phase === 'closed')) continue;

    const train = crossing.watched ? trainOnRoad(railway, index) : undefined;

    if (train && train.speed > 0) strike(railway, index, train);
    if (railway.layout.crossings[index].kind === 'half-barriers') obeyTrains(railway, index, train);
    moveBarriers(railway, index);
    if (!onTheSecond) continue;

    moveRoadUsers(crossing, tick, train !== undefined);
    seeToStuckVehicle(railway, index);
  }
}

function strike(railway: Railway, index: number, train: Train): void {
  const { lanes } = railway.state.crossings[index];

  for (const lane of lanes) {
    if (!isOnCrossing(lane, railway.state.tick)) continue;

    wreck(railway, train, `struck a road vehicle on ${crossingName(railway, index)}`, [
      crossingThing(railway, index),
    ]);
    takeAway(lane);
    forgetVehicle(railway, index);
  }
  if (!train.wrecked) smashGates(railway, index, train);
}

function obeyTrains(railway: Railway, index: number, onRoad: Train | undefined): void {
  const { failed, watched } = railway.state.crossings[index];

  if (failed || onRoad || (watched && hasStruckIn(railway, index))) beginClosing(railway, index);
  else if (!isOpenOrOpening(railway, index)) enterPhase(railway, index, 'opening');
}

function moveBarriers(railway: Railway, index: number): void {
  const { tick, crossings } = railway.state;
  const { kind } = railway.layout.crossings[index];
  const crossing = crossings[index];
  const isDriven = kind !== 'cctv' || crossing.held || crossing.failed;

  switch (crossing.phase) {
    case 'warning':
      // Gates have no lights: the signalman waits for a gap in the traffic.
      if (kind === 'gated' ? isOccupied(crossing, tick) : !isDriven || tick - crossing.since < WARNING)
        return;
      if (kind === 'cctv' && !crossing.failed) temptDriver(crossing, tick);

      return enterPhase(railway, index, 'closing');
    case 'closing':
      if (!isDriven) return enterPhase(railway, index, 'halted');
      if (shareClosed(crossing, tick) < 1) return;

      crossing.held = false;
      return enterPhase(railway, index, 'closed');
    case 'opening':
      if (shareClosed(crossing, tick) > 0) return;

      for (const lane of crossing.lanes) if (lane.stuck === 'caught') driveOff(lane, tick);
      forgetVehicle(railway, index);
      return enterPhase(railway, index, 'open');
    case 'open':
    case 'halted':
    case 'closed':
  }
}
