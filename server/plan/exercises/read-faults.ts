/** What a trigger fails and mends. */

import {
  CROSSING_FAULTS,
  FILAMENTS,
  LAMPS,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  hazardId,
  type Equipment,
  type Fault,
} from '../../../shared/faults.ts';
import { lackOf } from '../fittings.ts';
import type { Value } from '../reading/written.ts';
import { SIGNAL_FAULTS, type EquipmentEntry, type FaultEntry } from './exercise-format.ts';
import { NAMED_KINDS, type NamedKind, type Names } from './names.ts';

type Kind = NonNullable<NonNullable<FaultEntry['fault']>['value']>;
type Key = Exclude<keyof FaultEntry, 'source' | 'fault'>;

const isOneOf = <T extends string>(kinds: readonly T[], kind: string): kind is T => kinds.includes(kind as T);

export function readFaults(entry: FaultEntry, names: Names): Fault[] {
  const kind = entry.fault?.value;
  if (kind === undefined) return [];

  const used = new Set<string>(['source', 'fault']);
  const faults = faultsOf(kind, entry, names, used);

  for (const key of Object.keys(entry).filter((it) => !used.has(it)))
    names.problems.error(entry[key as Key]!.source, `The fault ${kind} has no "${key}".`, 'Take it out.');

  const lack = faults.length > 0 && lackOf(names.map, faults[0]);
  if (lack) names.problems.error(entry.source, lack.text, 'Choose another place, or another fault.');

  return faults;
}

/** `used` gathers the keys that belong to this kind of fault. */
function faultsOf(kind: Kind, entry: FaultEntry, names: Names, used: Set<string>): Fault[] {
  const need = <K extends Key>(key: K): FaultEntry[K] => {
    used.add(key);
    if (!entry[key]) names.problems.error(entry.source, `The fault ${kind} needs "${key}".`, 'Add it.');

    return entry[key];
  };
  const on = (key: NamedKind, faults: (id: string) => Fault | Fault[]): Fault[] => {
    const id = names.id(key, need(key));

    return id === undefined ? [] : [faults(id)].flat();
  };

  if (isOneOf(TRACK_FAULTS, kind)) return on('track', (track) => ({ kind, track }));
  if (isOneOf(POINTS_FAULTS, kind)) return on('points', (points) => ({ kind, points }));
  if (isOneOf(SECTION_FAULTS, kind)) return on('section', (section) => ({ kind, section }));
  if (isOneOf(CROSSING_FAULTS, kind)) return on('crossing', (crossing) => ({ kind, crossing }));

  if (kind === 'filament' || kind === 'lamp-out') {
    const lamp = (kind === 'filament' ? need('lamp') : entry.lamp)?.value;
    const burnt = Array.from({ length: kind === 'filament' ? 1 : FILAMENTS }, () => (lamp ? [lamp] : LAMPS));

    used.add('lamp');
    return on('signal', (signal) => burnt.flat().map((each) => ({ kind: 'filament', signal, lamp: each })));
  }
  if (isOneOf(SIGNAL_FAULTS, kind)) return on('signal', (signal) => ({ kind, signal }));

  switch (kind) {
    case 'mains':
      return [{ kind }];
    case 'link':
      return on('remote', (remote) => ({ kind, remote }));
    case 'late': {
      const seconds = need('by')?.value ?? 0;

      return on('train', (train) => ({ kind, train, seconds }));
    }
    case 'obstruction': {
      const at = onKnownLine(need('at'), names);

      return at ? [{ kind, line: at.line, at: at.position }] : [];
    }
    case 'restriction': {
      const [over, speed] = [onKnownLine(need('over'), names), need('speed')?.value];

      return over && speed ? [{ kind, ...over, speed }] : [];
    }
    default:
      return on('train', (train) => ({ kind, train }));
  }
}

function onKnownLine<T extends { line: string }>(place: Value<T> | undefined, names: Names): T | undefined {
  const line = place && names.index('line', { source: place.source, value: place.value?.line });

  return line === undefined ? undefined : place?.value;
}

export function readMend(entry: EquipmentEntry, names: Names): Equipment[] {
  const key = names.oneKey(entry, [...NAMED_KINDS, 'at', 'mains'], 'This "mend"');
  const at = onKnownLine(entry.at, names);

  if (key === 'mains') return [{ kind: 'mains' }];

  return at ? [{ kind: 'hazard', id: hazardId(at.line, at.position) }] : names.equipment(entry);
}
