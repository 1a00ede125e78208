/** How a signaller tells that equipment has failed: its indications disagree with the trains that he knows of. */

import { seconds } from '../../../shared/units.ts';
import { crankHandleIsOut, inCorrespondence } from '../../railway/equipment/points.ts';
import { hasPower } from '../../railway/equipment/power.ts';
import type { Railway } from '../../railway/railway.ts';

/** Longer than any points take to throw. */
const THROWING = seconds(10);

/** It shows occupied, with no train to account for it. */
export const showsNoTrain = ({ state }: Railway, track: number): boolean =>
  state.tracks[track].occupied && state.tracks[track].vehicles === 0 && hasPower(state);

export const showsTrain = (railway: Railway, track: number): boolean =>
  railway.state.tracks[track].occupied && !showsNoTrain(railway, track);

const hasLostTrain = ({ state }: Railway, track: number): boolean =>
  !state.tracks[track].occupied && state.tracks[track].vehicles > 0;

export function tracksInDoubt(railway: Railway): number[] {
  const { tracks } = railway.state;
  const found: number[] = [];

  for (let track = 0; track < tracks.length; track++) {
    const agrees = tracks[track].occupied === tracks[track].vehicles > 0;
    if (!agrees && (showsNoTrain(railway, track) || hasLostTrain(railway, track))) found.push(track);
  }

  return found;
}

/** They have had their time, and are not detected. */
export function arePointsInDoubt(railway: Railway, index: number): boolean {
  const { state } = railway;
  const points = state.points[index];

  return (
    !inCorrespondence(points) &&
    points.detected === '' &&
    state.tick - points.since > THROWING &&
    !(crankHandleIsOut(railway, index) && points.lie === '' && !points.cutOut)
  );
}
