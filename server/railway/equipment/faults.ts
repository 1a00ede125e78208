/** Fails and mends equipment. */

import {
  FILAMENTS,
  type Equipment,
  type Fault,
  type PointsFault,
  type SectionFault,
  type TrackFault,
} from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { seconds } from '../../../shared/units.ts';
import { lackOf } from '../../plan/fittings.ts';
import { nameAt } from '../boxes/sections.ts';
import { failCrossing, mendCrossing } from '../crossings/mishaps.ts';
import { wakeEverything } from '../interlocking/wake.ts';
import { failLink, mendLink } from '../lineside/remotes.ts';
import { unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { failTrain, makeLate, mendTrain } from '../trains/defects.ts';
import { clearAlarms, raiseAlarm } from './alarms.ts';
import { liftHazard, placeHazard } from './hazards.ts';
import { INDICATOR_LAMPS, soundLamps } from './lamps.ts';
import { detect } from './blades.ts';
import { loseMains } from './power.ts';
import { readTrack } from './tracks.ts';

export function fail(railway: Railway, fault: Fault): Refusal | undefined {
  const barred = lackOf(railway.map, fault);
  if (barred) return barred;

  if ('track' in fault) {
    return workOn(railway, 'track', fault.track, (track) => setTrackFault(railway, track, fault.kind));
  }
  if ('points' in fault) {
    return workOn(railway, 'points', fault.points, (points) => setPointsFault(railway, points, fault.kind));
  }
  if ('signal' in fault) {
    return workOn(railway, 'signal', fault.signal, (signal) => failSignal(railway, signal, fault));
  }

  if ('section' in fault) {
    return workOn(railway, 'section', fault.section, (section) => failSection(railway, section, fault.kind));
  }
  if ('crossing' in fault) {
    return workOn(railway, 'crossing', fault.crossing, (crossing) =>
      failCrossing(railway, crossing, fault.kind),
    );
  }
  if ('remote' in fault)
    return workOn(railway, 'remote', fault.remote, (remote) => failLink(railway, remote));
  if ('line' in fault) return placeHazard(railway, fault);
  if (fault.kind === 'late') return makeLate(railway, fault.train, seconds(fault.seconds));
  if ('train' in fault) return failTrain(railway, fault.train, fault.kind);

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
          armWrong: false,
        });
        clearAlarms(railway, signal);
      });
    case 'train':
      return mendTrain(railway, equipment.id);
    case 'hazard':
      return liftHazard(railway, equipment.id);
    case 'section':
      return workOn(railway, 'section', equipment.id, (section) => {
        Object.assign(state.sections[section], { dead: false, wireCut: false });
      });
    case 'crossing':
      return workOn(railway, 'crossing', equipment.id, (crossing) => mendCrossing(railway, crossing));
    case 'remote':
      return workOn(railway, 'remote', equipment.id, (remote) => mendLink(railway, remote));
    case 'mains':
      state.mainsFailed = false;
      state.revision++;
      clearAlarms(railway, NONE);
      return undefined;
  }
}

function workOn(
  railway: Railway,
  kind: 'track' | 'points' | 'signal' | 'section' | 'remote' | 'crossing',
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

function failSection(railway: Railway, index: number, fault: SectionFault): void {
  const section = railway.state.sections[index];
  const { id } = railway.tables.sections[index];
  const [one, other] = [2 * index, 2 * index + 1].map((end) => nameAt(railway, end));

  if (fault === 'instrument') {
    section.dead = true;
  } else if (!section.wireCut) {
    section.wireCut = true;
    railway.report('alarm', `The tunnel alarm wire between ${one} and ${other} is cut.`, [
      { kind: 'section', id },
    ]);
  }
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

      // An arm has one oil lamp, behind whichever glass.
      if (railway.layout.signals[index].semaphore) {
        signal.burnt.red = FILAMENTS;
        alarm('its lamp is out');
        break;
      }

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
    case 'arm':
      signal.armWrong = true;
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
