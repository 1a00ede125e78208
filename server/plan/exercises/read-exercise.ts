/** The text of an exercise, checked against its railway. It comes back as that railway, with only its own trains. */

import { isMap } from 'yaml';
import { LONGEST_EXERCISE } from '../../../shared/classes.ts';
import type { ExercisePost } from '../../../shared/exercise.ts';
import type { Timetable } from '../../../shared/timetable.ts';
import { clockText } from '../../../shared/units.ts';
import { cutTimetable, firstTime, lastTime, timetableFrom } from '../cut-timetable.ts';
import type { Problems, Source } from '../problems.ts';
import type { RailwayMap } from '../railway-map.ts';
import { readWritten, valuesIn } from '../reading/written.ts';
import { parseYaml } from '../reading/yaml-file.ts';
import { exerciseFormat, type ExerciseEntry } from './exercise-format.ts';
import type { Exercise, Trigger } from './exercise.ts';
import { lessonFormat, type LessonEntry } from './lesson-format.ts';
import { Names } from './names.ts';
import { lessonOf, readSteps } from './read-lesson.ts';
import { readObjective, readTrigger, readWeather } from './read-script.ts';

const PASS_MARK = 70;

/** Seconds by which a start may come before the first train, and a trainee's train be booked after the start. */
const LEAD_IN = 30 * 60;
const LONGEST_WAIT_FOR_TRAIN = 2 * 60;

/** Robots run the railway from its first train up to the start, while everyone waits. */
const LONGEST_WARM_UP = 4 * 3600;

export interface ExerciseText {
  id: string;
  text: string;
}

export type WithExercise<Map extends RailwayMap> = Map & { exercise: Exercise };

export function readExercise<Map extends RailwayMap>(
  railway: Map,
  { id, text }: ExerciseText,
  file: string,
  problems: Problems,
): WithExercise<Map> | undefined {
  const top = { file, line: 1 };
  const errorsBefore = problems.errors.length;

  if (text.length > LONGEST_EXERCISE) {
    problems.error(top, `The exercise is longer than ${LONGEST_EXERCISE} characters.`, 'Make it smaller.');
    return undefined;
  }

  const yaml = parseYaml(text, file, problems);
  const isLesson = isMap(yaml?.root) && yaml.root.has('steps');
  const lesson = yaml && isLesson ? readWritten(yaml, lessonFormat, top, problems, 'The lesson') : undefined;
  const written: ExerciseEntry | undefined = isLesson
    ? lesson
    : yaml && readWritten(yaml, exerciseFormat, top, problems, 'The exercise');
  if (!written) return undefined;

  const { timetable, start } = trainsOf(written, new Names(railway, problems));
  // Trains are late only where the script makes them so, or its deadlines would be a lottery.
  const map = { ...railway, timetable, lateness: 0, dwellLateness: 0 };
  const names = new Names(map, problems);
  const scene = exerciseOf(id, written, start, names);
  const exercise = lesson ? withLesson(scene, lesson, names) : scene;

  if (!lesson && !written.objectives?.length) {
    const fault = 'The exercise has no objectives, so only marks lost can fail it.';
    problems.warn(written.source, fault, 'Add one, such as a train that must arrive.');
  }

  return problems.errors.length === errorsBefore ? { ...map, exercise } : undefined;
}

function trainsOf(written: ExerciseEntry, names: Names): { timetable: Timetable; start: number } {
  const whole = names.map.timetable;
  const listed = written.trains?.map((train) => names.id('train', train));
  const chosen = listed ? cutTimetable(whole, ({ id }) => listed.includes(id)) : whole;
  const end = chosen.workings.reduce((last, it) => Math.max(last, lastTime(chosen, it)), chosen.start);
  const { value, source = written.source } = written.start ?? {};
  const earliest = Math.max(0, chosen.start - LEAD_IN);

  const start =
    value === undefined ? undefined : names.timeWithin(value, source, earliest, end, 'the timetable');
  if (start === undefined) return { timetable: chosen, start: chosen.start };

  const timetable = listed ? cutTimetable(chosen, () => true, start) : timetableFrom(chosen, start);

  if (start - timetable.start > LONGEST_WARM_UP) {
    const fault = `A train of this exercise sets out at ${clockText(timetable.start)}, over four hours before it starts.`;
    names.problems.error(source, fault, 'List only later ones under "trains".');
  }

  return { timetable, start };
}

function exerciseOf(id: string, written: ExerciseEntry, start: number, names: Names): Exercise {
  const setting = { start, limit: written.limit?.value ?? Infinity, posts: postsOf(written, start, names) };
  const objectives = written.objectives?.flatMap((entry) => readObjective(entry, setting, names)) ?? [];
  const triggers = written.triggers?.flatMap((entry) => readTrigger(entry, setting, names)) ?? [];

  return {
    briefing: {
      id,
      map: names.map.id,
      title: written.title?.value ?? '',
      summary: written.summary?.value ?? '',
      level: written.level?.value ?? 'medium',
      ...setting,
      paragraphs: written.briefing?.value ?? [],
      aids: [...new Set(valuesIn(written.aids ?? []))],
      objectives: objectives.flatMap(({ hidden, text }) => (hidden ? [] : text)),
      passMark: written.pass?.value ?? PASS_MARK,
    },
    triggers: [...firstWeather(written, names.map.timetable), ...triggers],
    objectives,
  };
}

/** The lesson's own prompts take the place of the view's. */
function withLesson(scene: Exercise, written: LessonEntry, names: Names): Exercise {
  const steps = readSteps(written, scene.briefing.posts, names);

  return {
    ...scene,
    briefing: {
      ...scene.briefing,
      level: 'easy',
      aids: ['why', 'route-strip', 'pause'],
      lesson: lessonOf(written, steps),
    },
    objectives: steps.map((_, index) => ({ text: `Step ${index + 1}`, hidden: false, optional: false })),
    steps,
  };
}

function firstWeather({ weather }: ExerciseEntry, { start }: Timetable): Trigger[] {
  const on = { kind: 'moment', earliest: start, latest: start } as const;

  return weather ? [{ on, wait: 0, faults: [], mends: [], weather: readWeather(weather) }] : [];
}

function postsOf(written: ExerciseEntry, start: number, names: Names): ExercisePost[] {
  const posts: ExercisePost[] = [];

  if (written.posts?.length === 0)
    names.problems.error(written.source, 'The exercise has no posts.', 'Add a box or a train to "posts".');

  for (const entry of written.posts ?? []) {
    const kind = names.oneKey(entry, ['box', 'train'], 'This post');
    const index = kind && names.index(kind, entry[kind]);
    if (index === undefined) continue;

    const post = kind === 'box' ? boxPost(index, names) : trainPost(index, start, entry.source, names);

    if (posts.some((other) => other.kind === post.kind && other.id === post.id))
      names.problems.error(entry.source, `${post.name} is a post already.`, 'Take one of them out.');
    posts.push(post);
  }

  return posts;
}

function boxPost(index: number, { map }: Names): ExercisePost {
  const { id, name, kind } = map.layout.boxes[index];

  return { kind: 'box', id, name, view: kind };
}

/** A train goes by its first working all day, unless it is joined or divided. */
function trainPost(index: number, start: number, source: Source, { map, problems }: Names): ExercisePost {
  const { workings } = map.timetable;
  const working = workings[index];
  const { headcode } = working;
  let first = working;

  while (first.formedFrom.length === 1 && workings[first.formedFrom[0]].forms.length === 1)
    first = workings[first.formedFrom[0]];

  if (first.formedFrom.length > 0) {
    const remedy = 'List the exercise\'s "trains" without those that form it.';
    problems.error(source, `${headcode} is made by joining or dividing, so it has no one cab.`, remedy);
  } else if (firstTime(first) > start + LONGEST_WAIT_FOR_TRAIN || lastTime(map.timetable, working) <= start) {
    const fault = `${headcode} is not on the railway at ${clockText(start)}.`;
    problems.error(source, fault, `Set "start" to about ${clockText(firstTime(working))}.`);
  }

  return { kind: 'train', id: first.id, name: headcode, view: 'cab' };
}
