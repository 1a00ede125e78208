/** An exercise's triggers and objectives. */

import type { Briefing, WrittenWeather } from '../../../shared/exercise.ts';
import type { Post } from '../../../shared/posts.ts';
import { quoted, suggestion } from '../reading/wording.ts';
import type { Value } from '../reading/written.ts';
import type { ObjectiveEntry, TriggerEntry, WeatherEntry } from './exercise-format.ts';
import type { Cue, Message, Moment, Objective, Trigger } from './exercise.ts';
import type { Names } from './names.ts';
import { readDeed, readMovement } from './read-cues.ts';
import { readFaults, readMend } from './read-faults.ts';

export const CONTROL = 'Control';

type Setting = Pick<Briefing, 'start' | 'limit' | 'posts'>;

export const readWeather = ({ rail, fog }: WeatherEntry): WrittenWeather => ({
  rail: rail?.value,
  fog: fog?.value,
});

export function readTrigger(entry: TriggerEntry, setting: Setting, names: Names): Trigger[] {
  const key = names.oneKey(entry, ['at', 'between', 'when', 'after'], 'This trigger');
  const on = key === 'at' || key === 'between' ? readMoment(entry, setting, names) : readCue(entry, names);
  const effects = {
    faults: entry.fail?.flatMap((fault) => readFaults(fault, names)) ?? [],
    mends: entry.mend?.flatMap((equipment) => readMend(equipment, names)) ?? [],
    weather: entry.weather && readWeather(entry.weather),
    message: entry.say && readMessage(entry.say, setting, names),
  };

  if (!entry.fail?.length && !entry.mend?.length && !entry.weather && !entry.say)
    names.problems.error(entry.source, 'This trigger does nothing.', 'Give it fail, mend, weather or say.');

  return on ? [{ on, wait: entry.wait?.value ?? 0, ...effects }] : [];
}

export function readObjective(entry: ObjectiveEntry, setting: Setting, names: Names): Objective[] {
  const cue = names.oneKey(entry, ['when', 'after'], 'This objective') && readCue(entry, names);
  const { start, limit } = setting;
  const { text, by, hidden, optional } = entry;
  const deadline =
    by?.value === undefined
      ? undefined
      : names.timeWithin(by.value, by.source, start, start + limit, 'the exercise');
  if (!cue) return [];

  return [
    { text: text?.value ?? '', cue, by: deadline, hidden: !!hidden?.value, optional: !!optional?.value },
  ];
}

function readCue({ when, after }: TriggerEntry | ObjectiveEntry, names: Names): Cue | undefined {
  return when ? readMovement(when, names) : after && readDeed(after, names);
}

/** One before the start sets the scene, while robots are bringing the trains into place. */
function readMoment(
  { at, between }: TriggerEntry,
  { start, limit }: Setting,
  names: Names,
): Moment | undefined {
  const { source } = (at ?? between)!;
  const written = between?.value ?? (at?.value === undefined ? [] : [at.value]);
  const times = written.map((time) =>
    names.timeWithin(time, source, names.map.timetable.start, start + limit, 'the exercise'),
  );
  const [earliest, latest] = [times[0], times.at(-1)];

  if (earliest === undefined || latest === undefined) return undefined;
  if (earliest <= latest) return { kind: 'moment', earliest, latest };

  names.problems.error(source, 'These two times are the wrong way round.', 'Put the earlier first.');
  return undefined;
}

function readMessage(
  say: NonNullable<TriggerEntry['say']>,
  setting: Setting,
  names: Names,
): Message | undefined {
  const from = say.from?.value === CONTROL ? undefined : speaker(say.from, [CONTROL], names);
  const [first] = setting.posts;
  const to = say.to ? speaker(say.to, [], names) : first && { kind: first.kind, id: first.id };

  return to && { from, to, text: say.text?.value ?? '' };
}

function speaker(written: Value<string> | undefined, others: string[], names: Names): Post | undefined {
  const id = written?.value;
  const boxes = names.map.layout.boxes.map((box) => box.id);
  const trains = names.map.timetable.workings.map((working) => working.id);

  if (id === undefined) return undefined;
  if (boxes.includes(id) || trains.includes(id)) return { kind: boxes.includes(id) ? 'box' : 'train', id };

  const remedy = suggestion(id, [...others, ...boxes, ...trains]);
  names.problems.error(written!.source, `There is no box or train ${quoted(id)} in this exercise.`, remedy);
  return undefined;
}
