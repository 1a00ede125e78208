/** What a trigger or an objective waits for: a train's movement, or something that is done. */

import { NARROWED_BY } from '../../../shared/exercise.ts';
import { placeName } from '../../../shared/timetable.ts';
import { alternatives, quoted, suggestion } from '../reading/wording.ts';
import type { ActionEntry, MovementEntry } from './exercise-format.ts';
import type { Deed, Movement } from './exercise.ts';
import { NAMED_KINDS, type Names } from './names.ts';

const NARROWERS = [...NAMED_KINDS, 'lever', 'code', 'phrase'] as const;

export function readMovement(entry: MovementEntry, names: Names): Movement | undefined {
  const working = names.index('train', entry.train);
  const kind = names.oneKey(entry, ['passes', 'enters', 'arrives', 'leaves'], 'This "when"');

  if (kind === 'passes' || kind === 'enters') {
    const index = names.index(kind === 'passes' ? 'signal' : 'track', entry[kind]);
    if (working === undefined || index === undefined) return undefined;

    return kind === 'passes' ? { kind, working, signal: index } : { kind, working, track: index };
  }

  const place = kind && entry[kind];
  if (working === undefined || !kind || place?.value === undefined) return undefined;

  const { layout, timetable } = names.map;
  const { id, calls } = timetable.workings[working];
  const possible = [...calls.keys()].filter(
    (call) => calls[call].place.kind === 'edge' || call !== (kind === 'arrives' ? 0 : calls.length - 1),
  );
  const places = possible.map((call) => placeName(layout, calls[call]));
  // A train may come back to where it started.
  const found = kind === 'arrives' ? places.lastIndexOf(place.value) : places.indexOf(place.value);
  if (found >= 0) return { kind, working, call: possible[found] };

  const fault = `${id} is not booked to ${kind === 'arrives' ? 'arrive at' : 'leave'} ${quoted(place.value)}.`;
  names.problems.error(place.source, fault, suggestion(place.value, places));
  return undefined;
}

export function readDeed(entry: ActionEntry, names: Names): Deed | undefined {
  const action = entry.action?.value;
  const equipment = names.equipment(entry);
  const box = names.id('box', entry.box);
  const lever = entry.lever?.value;
  if (action === undefined) return undefined;

  for (const key of NARROWERS) {
    const stray = NARROWED_BY[action].includes(key) ? undefined : entry[key];
    const remedy = `Narrow it by ${alternatives([...NARROWED_BY[action], 'box'])}, or not at all.`;

    if (stray) names.problems.error(stray.source, `The action ${action} has no ${key}.`, remedy);
  }

  const { layout, tables } = names.map;
  const levers = tables.levers.filter((it) => box === undefined || layout.boxes[it.box].id === box);

  if (lever !== undefined && !levers.some(({ number }) => number === lever))
    names.problems.error(entry.lever!.source, `There is no lever ${lever}.`, 'See `lineclear tables`.');

  return {
    kind: 'deed',
    action,
    box,
    equipment,
    lever,
    code: entry.code?.value,
    phrase: entry.phrase?.value,
  };
}
