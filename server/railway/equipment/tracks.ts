/** Track circuits: what is truly on each, and what it reports. */

import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { stepByTrack } from '../describer/stepping.ts';
import { trackChanged } from '../interlocking/wake.ts';
import type { Railway } from '../railway.ts';
import { randomBetween } from '../random.ts';
import type { TrackState, Train } from '../state.ts';
import { hasPower } from './power.ts';

/** The least and most ticks for which a fault that comes and goes stays, or stays away. */
const SPELLS = {
  flickering: { acting: [1, seconds(2)], resting: [seconds(0.5), seconds(8)] },
  'hides-trains': { acting: [seconds(2), seconds(8)], resting: [seconds(4), seconds(20)] },
};

export function occupy(railway: Railway, segment: number, train: Train): void {
  railway.trainsOn[segment].push(train);
  count(railway, segment, train, 1);
}

export function vacate(railway: Railway, segment: number, train: Train): void {
  const trains = railway.trainsOn[segment];

  trains.splice(trains.indexOf(train), 1);
  count(railway, segment, train, -1);
}

function count(railway: Railway, segment: number, train: Train, change: number): void {
  const { track } = railway.layout.segments[segment];

  railway.changed.segments.add(segment);
  railway.changed.trains.push(train);
  if (track === NONE) return;

  railway.state.tracks[track].vehicles += change;
  railway.busy.tracks.add(track);
}

const stillBusy: number[] = [];

export function workTracks(railway: Railway): void {
  const busy = railway.busy.tracks;

  while (busy.size > 0) {
    const index = busy.popLowest();
    const track = railway.state.tracks[index];

    if (track.fault === 'flickering' || track.fault === 'hides-trains') {
      comeAndGo(railway, track, SPELLS[track.fault]);
      stillBusy.push(index);
    }
    readTrack(railway, index);
  }

  while (stillBusy.length > 0) busy.add(stillBusy.pop()!);
}

function comeAndGo({ state }: Railway, track: TrackState, spells: typeof SPELLS.flickering): void {
  if (state.tick < track.changesAt) return;

  track.acting = !track.acting;
  const [least, most] = track.acting ? spells.acting : spells.resting;
  track.changesAt = state.tick + randomBetween(state.random, least, most);
}

/** Brings a track's report into line with what is on it, its faults and the power supply. */
export function readTrack(railway: Railway, index: number): void {
  const { state } = railway;
  const track = state.tracks[index];
  const dropped =
    !hasPower(state) ||
    track.latched ||
    track.fault === 'stuck-occupied' ||
    (track.fault === 'flickering' && track.acting);
  const occupied = dropped || (track.vehicles > 0 && !(track.fault === 'hides-trains' && track.acting));
  if (occupied === track.occupied) return;

  track.occupied = occupied;
  track.since = state.tick;
  if (occupied) stepByTrack(railway, index);
  trackChanged(railway, index);
}
