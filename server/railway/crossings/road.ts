/** Road users, who come by chance, queue while the road is closed, and cross one at a time in each direction. */

import { isOnCrossing, TIME_TO_CROSS, type Lane } from '../../../shared/crossings.ts';
import { seconds } from '../../../shared/units.ts';
import { nextRandom, randomBetween, type Random } from '../random.ts';
import type { CrossingState } from './state.ts';

/** Seconds between vehicles in one lane. */
const HEADWAY = { least: 8, most: 70 };

/** Any more go round another way. */
const LONGEST_QUEUE = 6;

/** How often a driver jumps the lights, and is shut in by full barriers. */
const RASH = 1 / 50;

const nextArrival = (random: Random, tick: number): number =>
  tick + seconds(randomBetween(random, HEADWAY.least, HEADWAY.most));

export const emptyLane = (random: Random): Lane => ({
  waiting: 0,
  nextAt: nextArrival(random, 0),
  count: 0,
  enteredAt: 0,
  earlierAt: 0,
  stuck: '',
});

export const stuckLane = ({ lanes }: CrossingState): Lane | undefined =>
  lanes.find(({ stuck }) => stuck !== '');

export const isOccupied = ({ lanes }: CrossingState, tick: number): boolean =>
  lanes.some((lane) => isOnCrossing(lane, tick));

/** Nobody drives into the side of a train, whatever the barriers show. */
export function moveRoadUsers(crossing: CrossingState, tick: number, trainOnRoad: boolean): void {
  const mayCross = crossing.phase === 'open' && !trainOnRoad;

  for (const lane of crossing.lanes) {
    if (tick >= lane.nextAt) {
      lane.waiting = Math.min(LONGEST_QUEUE, lane.waiting + 1);
      lane.nextAt = nextArrival(crossing.random, tick);
    }
    if (!mayCross || isOnCrossing(lane, tick)) continue;

    if (crossing.fated === 'stalled' && !stuckLane(crossing)) strand(crossing, lane, tick, 'stalled');
    else if (lane.waiting > 0) setOff(lane, tick);
  }
}

/** For the moment at which full barriers begin to fall. */
export function temptDriver(crossing: CrossingState, tick: number): void {
  if (stuckLane(crossing) || (crossing.fated !== 'caught' && nextRandom(crossing.random) >= RASH)) return;

  strand(crossing, crossing.lanes[randomBetween(crossing.random, 0, 1)], tick, 'caught');
}

function setOff(lane: Lane, tick: number): void {
  lane.waiting = Math.max(0, lane.waiting - 1);
  lane.count++;
  lane.earlierAt = lane.enteredAt;
  lane.enteredAt = tick;
}

function strand(crossing: CrossingState, lane: Lane, tick: number, how: Lane['stuck']): void {
  setOff(lane, tick);
  lane.stuck = how;
  if (crossing.fated === how) crossing.fated = '';
}

/** It goes on from the middle of the crossing. */
export function driveOff(lane: Lane, tick: number): void {
  lane.stuck = '';
  lane.enteredAt = tick - TIME_TO_CROSS / 2;
}

/** It is taken away where it is, and is not seen to leave. */
export function takeAway(lane: Lane): void {
  Object.assign(lane, { stuck: '', count: 0 });
}
