/** What becomes of a train at the end of a working: it forms the next, waits to be joined, or goes to the depot. */

import { partsOf } from '../../plan/stock.ts';
import { insertCodes } from '../describer/insertion.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { takeOffRailway } from './leaving.ts';

/** Whether it is only part of its working's train, and must be joined to the rest before it can go. */
export const isPortion = ({ timetable }: Railway, { parts, working }: Train): boolean =>
  parts.length < timetable.stock[timetable.workings[working].stock].parts.length;

/** The working, of two trains joined, that this working goes to make up. */
export const joinedAfter = ({ timetable: { workings } }: Railway, working: number): number | undefined =>
  workings[working].forms.find((next) => workings[next.working].formedFrom.length > 1)?.working;

/** The joined working that this train is, or will be, part of. */
export const joinedWorking = (railway: Railway, train: Train): number | undefined =>
  isPortion(railway, train) ? train.working : joinedAfter(railway, train.working);

/** The train that this one is to join, if it is already standing in the platform where they do. */
export function partnerOf(railway: Railway, train: Train): Train | undefined {
  const joined = joinedWorking(railway, train);
  if (joined === undefined) return undefined;

  const [{ platform }] = railway.timetable.workings[joined].calls;

  return railway.state.trains.find(
    (other) =>
      other !== train && other.stop?.platform === platform && joinedWorking(railway, other) === joined,
  );
}

export function endWorking(railway: Railway, train: Train): void {
  const { timetable, state } = railway;
  const [next] = timetable.workings[train.working].forms;

  Object.assign(state.workings[train.working], { status: 'finished', completed: true });

  if (next) beginWorking(railway, train, next.working);
  else sendToDepot(railway, train);
}

export function beginWorking(railway: Railway, train: Train, working: number): void {
  const { layout, timetable, state } = railway;
  const { headcode, calls, stock } = timetable.workings[working];
  const stop = train.stop!;
  const was = headcodeOf(railway, train);

  // It is cancelled when the train that should have been its other half has been removed.
  if (state.workings[working].status === 'finished') {
    sendToDepot(railway, train);
    return;
  }

  const whole = train.parts.length === partsOf(timetable.stock, stock).length;
  const text = `${was} now forms ${whole ? '' : 'part of '}${headcode} in platform ${layout.platforms[stop.platform].id}.`;

  train.working = working;
  insertCodes(railway, train.berth);
  train.stop = { ...stop, readyAt: whole ? Math.max(state.tick, railway.tickAt(calls[0].depart!)) : NEVER };
  state.workings[working].status = 'running';
  state.revision++;
  railway.report('train-entered', text, [trainThing(train)]);
}

export function sendToDepot(railway: Railway, train: Train): void {
  const text = `${headcodeOf(railway, train)} has ended its journey, and gone to the depot.`;

  railway.report('train-finished', text, [trainThing(train)]);
  takeOffRailway(railway, train);
}
