/** What the lineside equipment does by itself. None of it is in a hurry, so it is looked at once a second. */

import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Railway } from '../railway.ts';
import { resetDetectors } from './detectors.ts';
import { attendFrame } from './ground-frames.ts';
import { workRemote } from './remotes.ts';
import { watchWaiting } from './waiting.ts';

export function workLineside(railway: Railway): void {
  const { state, wiring } = railway;
  if (state.tick % TICKS_PER_SECOND !== 0) return;

  for (const train of state.trains) if (train.speed === 0) watchWaiting(railway, train);
  for (const points of wiring.lineside.groundFrames) attendFrame(railway, points);
  for (const remote of state.remotes.keys()) workRemote(railway, remote);
  if (state.alarms.length > 0) resetDetectors(railway);
}
