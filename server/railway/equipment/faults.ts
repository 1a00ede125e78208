/** Fails and mends equipment. */

import type { Equipment, Fault, PointsFault, TrackFault } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { wakeEverything } from '../interlocking/wake.ts';
import { unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { clearAlarms, raiseAlarm } from './alarms.ts';
import { FILAMENTS, INDICATOR_LAMPS, soundLamps } from './lamps.ts';
import { detect } from './blades.ts';
import { loseMains } from './power.ts';
import { readTrack } from './tracks.ts';

export function fail(railway: Railway, fault: Fault): Refusal | undefined {
  if ('track' in fault) {
    return workOn(railway, 'track', fault.track, (track) => setTrackFault(railway, track, fault.kind));
  }
  if ('points' in fault) {
    return workOn(railway, 'points', fault.points, (points) => setPointsFault(railway, points, fault.kind));
  }
  if ('signal' in fault) {
    return workOn(railway, 'signal', fault.signal, (signal) => failSignal(railway, signal, fault));
  }

  if ('train' in fault) return setAwsFault(railway, fault.train, true);

  loseMains(railway);
  for (const track of railway.state.tracks.keys()) readTrack(railway, track);
  wakeEverything(railway);

  return undefined;
}

export function mend(railway: Railway, equipment: Equipment): Refusal | undefined {
  const { state } = railway;

  switch (equipment.kind) {
    case 'track':
      return workOn(railway, 'track', equipment.id, (track) => {
        state.tracks[track].latched = false;
        setTrackFault(railway, track, '');
      });
    case 'points':
      return workOn(railway, 'points', equipment.id, (points) => {
        state.points[points].damaged = false;
        state.points[points].cutOut = false;
        setPointsFault(railway, points, '');
      });
    case 'signal':
      return workOn(railway, 'signal', equipment.id, (signal) => {
        Object.assign(state.signals[signal], {
          burnt: soundLamps(),
          indicatorLampsOut: 0,
          flasherStuck: false,
          magnetDead: false,
        });
        clearAlarms(railway, signal);
      });
    case 'train':
      return setAwsFault(railway, equipment.id, false);
    case 'mains':
      state.mainsFailed = false;
      state.revision++;
      clearAlarms(railway, NONE);
      return undefined;
  }
}

function workOn(
  railway: Railway,
  kind: 'track' | 'points' | 'signal',
  id: string,
  work: (index: number) => void,
): Refusal | undefined {
  const index = railway.wiring.ids[kind].get(id);
  if (index === undefined) return unknown(kind, id);

  work(index);

  // Faults are rare, and one in a lamp can reach signals that nothing else links it to.
  wakeEverything(railway);

  return undefined;
}

function setAwsFault(railway: Railway, id: string, failed: boolean): Refusal | undefined {
  const train = railway.trainById.get(id);
  if (!train) return unknown('train', id);

  train.aws.failed = failed;

  return undefined;
}

function setTrackFault(railway: Railway, index: number, fault: TrackFault | ''): void {
  Object.assign(railway.state.tracks[index], { fault, acting: false, changesAt: NEVER });
  railway.busy.tracks.add(index);
  readTrack(railway, index);
}

function setPointsFault(railway: Railway, index: number, fault: PointsFault | ''): void {
  railway.state.points[index].fault = fault;
  railway.busy.points.add(index);
  detect(railway, index);
}

function failSignal(railway: Railway, index: number, fault: Extract<Fault, { signal: string }>): void {
  const signal = railway.state.signals[index];
  const alarm = (text: string) => raiseAlarm(railway, index, `Signal ${fault.signal}: ${text}.`);

  switch (fault.kind) {
    case 'filament': {
      const burnt = Math.min(FILAMENTS, signal.burnt[fault.lamp] + 1);
      const lamp = fault.lamp.replace('-', ' ');

      signal.burnt[fault.lamp] = burnt;
      alarm(
        burnt < FILAMENTS ? `the main filament of its ${lamp} lamp has failed` : `its ${lamp} lamp is out`,
      );
      break;
    }
    case 'indicator-lamp':
      signal.indicatorLampsOut = Math.min(INDICATOR_LAMPS, signal.indicatorLampsOut + 1);
      alarm('a lamp of its junction indicator has failed');
      break;
    case 'magnet':
      signal.magnetDead = true;
      break;
    case 'flasher':
      signal.flasherStuck = true;
      alarm('its flasher has stuck');
      break;
  }
}
