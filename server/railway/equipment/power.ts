/** The power supply. Between the mains failing and the standby taking over, every track drops. */

import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { wakeEverything } from '../interlocking/wake.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type RailwayState } from '../state.ts';
import { raiseAlarm } from './alarms.ts';

const CHANGEOVER = seconds(5);

export const hasPower = (state: RailwayState): boolean => state.standbyAt === NEVER;

export function loseMains(railway: Railway): void {
  const { state } = railway;
  if (state.mainsFailed) return;

  state.mainsFailed = true;
  state.standbyAt = state.tick + CHANGEOVER;
  raiseAlarm(railway, NONE, 'The mains have failed: the signalling is on its standby supply.');
}

export function workPower(railway: Railway): void {
  const { state } = railway;
  if (hasPower(state) || state.tick < state.standbyAt) return;

  state.standbyAt = NEVER;
  for (const track of state.tracks.keys()) railway.busy.tracks.add(track);
  wakeEverything(railway);
}
