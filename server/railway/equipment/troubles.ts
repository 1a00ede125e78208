/** The truth about what is wrong, which only an instructor or a technician on the spot can know. */

import { FILAMENTS, LAMPS, type Equipment } from '../../../shared/faults.ts';
import { mph } from '../../../shared/units.ts';
import { nameAt } from '../boxes/sections.ts';
import { isVehicle, troublesAt } from '../crossings/mishaps.ts';
import { headcodeOf } from '../names.ts';
import type { Railway } from '../railway.ts';
import { placeOf } from './hazards.ts';

export interface Trouble {
  equipment: Equipment;
  /** Such as "track AB". */
  name: string;
  /** In a sentence or two. */
  text: string;
}

const TRACK_WORDS = {
  'stuck-occupied': 'stuck occupied',
  flickering: 'flickering',
  'hides-trains': 'not always showing a train',
};

/** Undefined if there is no such thing. */
export function nameOfEquipment(railway: Railway, equipment: Equipment): string | undefined {
  if (equipment.kind === 'mains') return 'the mains supply';

  const { layout, state, wiring, trainById } = railway;
  const { kind, id } = equipment;

  if (kind === 'train') {
    const train = trainById.get(id);
    return train && `${train.loose ? 'the rear of ' : ''}${headcodeOf(railway, train)}`;
  }
  if (kind === 'hazard') {
    const hazard = state.hazards.find((it) => it.id === id);
    return hazard && `the ${layout.lines[hazard.line].name} line ${placeOf(layout, hazard)}`;
  }

  const index = wiring.ids[kind].get(id);
  if (index === undefined) return undefined;
  if (kind === 'remote') return `the link to ${id}`;
  if (kind === 'section')
    return `the block between ${nameAt(railway, 2 * index)} and ${nameAt(railway, 2 * index + 1)}`;

  return kind === 'points' || kind === 'crossing' ? `${id} ${kind}` : `${kind} ${id}`;
}

/** Empty when nothing is. */
export function troubleWith(railway: Railway, equipment: Equipment): string {
  const found = findings(railway, equipment).filter(Boolean);

  return found.length > 0 ? `Fault: ${found.join('; ')}.` : '';
}

function findings(railway: Railway, equipment: Equipment): (string | false | undefined)[] {
  const { state, wiring, trainById } = railway;
  if (equipment.kind === 'mains') return [state.mainsFailed && 'running on the standby'];

  const { kind, id } = equipment;

  switch (kind) {
    case 'track': {
      const { fault, latched } = state.tracks[wiring.ids.track.get(id)!];
      return [fault && TRACK_WORDS[fault], latched && 'held occupied by a derailment'];
    }
    case 'points': {
      const { fault, damaged } = state.points[wiring.ids.points.get(id)!];
      return [fault && (fault === 'obstructed' ? 'obstructed' : 'no detection'), damaged && 'run through'];
    }
    case 'signal': {
      const signal = state.signals[wiring.ids.signal.get(id)!];
      const lamps = LAMPS.filter((lamp) => signal.burnt[lamp] > 0).map(
        (lamp) =>
          `${lamp.replace('-', ' ')} lamp ${signal.burnt[lamp] < FILAMENTS ? 'on its standby' : 'out'}`,
      );

      return [
        ...lamps,
        signal.indicatorLampsOut > 0 && `${signal.indicatorLampsOut} of its indicator's lamps out`,
        signal.flasherStuck && 'flasher stuck',
        signal.magnetDead && 'AWS magnet dead',
        signal.armWrong && 'arm hanging',
      ];
    }
    case 'section': {
      const { dead, wireCut } = state.sections[wiring.ids.section.get(id)!];
      return [dead && 'instruments dead', wireCut && 'tunnel wire cut'];
    }
    case 'crossing':
      return troublesAt(railway, wiring.ids.crossing.get(id)!);
    case 'remote':
      return [state.remotes[wiring.ids.remote.get(id)!].failed && 'link down'];
    case 'train': {
      const train = trainById.get(id);
      if (train?.loose) return ['left behind with no engine'];

      return [
        train?.aws.failed && 'AWS failed',
        train?.tailLamp === false && 'no tail lamp',
        train?.hotBox && 'hot axle box',
        train?.runaway && 'brakes failed',
        train?.failed && 'no power',
        train?.overruns && 'its driver will overrun the next red',
      ];
    }
    case 'hazard': {
      const hazard = state.hazards.find((it) => it.id === id);
      if (hazard && isVehicle(railway, hazard)) return ['a road vehicle on the line'];

      return [
        hazard &&
          (hazard.speed > 0 ? `limited to ${Math.round(hazard.speed / mph(1))} mph` : 'a fallen tree'),
      ];
    }
  }
}

export function troublesOn(railway: Railway): Trouble[] {
  const { layout, tables, state } = railway;
  const each = (kind: Exclude<Equipment['kind'], 'mains'>, things: { id: string }[]): Equipment[] =>
    things.map(({ id }) => ({ kind, id }));
  const everything: Equipment[] = [
    { kind: 'mains' },
    ...each('track', layout.tracks),
    ...each('points', layout.points),
    ...each('signal', layout.signals),
    ...each('section', tables.sections),
    ...each('remote', layout.remotes),
    ...each('crossing', layout.crossings),
    ...each('train', state.trains),
    ...each('hazard', state.hazards),
  ];

  return everything.flatMap((equipment) => {
    const text = troubleWith(railway, equipment);

    return text ? { equipment, name: nameOfEquipment(railway, equipment)!, text } : [];
  });
}
