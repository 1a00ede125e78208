/**
 * Delay, as how much later each train is where it is than it was with robots. Booked times would not do: a train
 * can stand a long while between two of them, and a failure makes even robots late.
 */

import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { isReady } from '../railway/trains/calls.ts';
import type { Mileage } from './state.ts';

/** Metres by which two stops at the same place may differ. */
const SAME_PLACE = 100;

export const noMileage = (): Mileage => ({
  from: null,
  metres: 0,
  finishedAt: NEVER,
  stoodAt: NEVER,
  stoodFor: 0,
});

export function measureMileage(railway: Railway, mileage: Mileage[]): void {
  const { state } = railway;

  for (const train of state.trains) {
    const run = mileage[train.working];
    if (train.loose || run.finishedAt !== NEVER) continue;

    run.from ??= train.odometer;
    run.metres = train.odometer - run.from;
    if (train.stoodSince === NEVER || (train.stop && !isReady(railway, train))) continue;

    const since = Math.max(train.stoodSince, train.stop?.readyAt ?? 0);
    if (state.tick - since > run.stoodFor)
      Object.assign(run, { stoodAt: since, stoodFor: state.tick - since });
  }

  state.workings.forEach(({ status }, working) => {
    if (status === 'finished' && mileage[working].finishedAt === NEVER)
      mileage[working].finishedAt = state.tick;
  });
}

/** Whether the robots' train has gone beyond where the trainee's ended the exercise, or finished as that did. */
export function hasOvertaken(robots: Mileage, trainees: Mileage): boolean {
  if (robots.finishedAt !== NEVER || trainees.finishedAt !== NEVER) return robots.finishedAt !== NEVER;

  return robots.from !== null && (trainees.from === null || robots.metres > trainees.metres + SAME_PLACE);
}
