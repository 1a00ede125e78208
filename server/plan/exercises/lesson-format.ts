/** The keys of a lesson's file. `docs/lessons.md` explains each. */

import { z } from 'zod';
import { ALL_CODES } from '../../../shared/bell-codes.ts';
import { PARTS, type Part } from '../../../shared/lesson.ts';
import * as values from '../reading/values.ts';
import type { Written } from '../reading/written.ts';
import { exerciseFormat } from './exercise-format.ts';

const { choice, flag, name, prose } = values;

export const TASKS = [
  'set-route',
  'cancel-route',
  'key-points',
  'why',
  'lever',
  'bell',
  'peg',
  'token',
  'power',
  'brake',
  'reverser',
  'aws',
] as const;

const PICTURED = [
  'red',
  'yellow',
  'double-yellow',
  'green',
  'flashing-yellow',
  'flashing-double-yellow',
] as const;

const task = z.strictObject({
  action: choice(TASKS),
  signal: name.optional(),
  points: name.optional(),
  section: name.optional(),
  lever: values.leverNumber.optional(),
  code: choice(ALL_CODES).optional(),
  to: name.optional(),
  refused: flag.optional(),
});

const exhibit = z.strictObject({
  signal: name.optional(),
  points: name.optional(),
  track: name.optional(),
  berth: name.optional(),
  section: name.optional(),
  lever: values.leverNumber.optional(),
  part: choice(Object.keys(PARTS) as Part[]).optional(),
});

const sign = z.strictObject({
  code: choice(ALL_CODES).optional(),
  aws: choice(['bell', 'horn']).optional(),
  speed: values.speed.optional(),
  stopped: flag.optional(),
});

const { lineclear, title, summary, start, limit, trains, posts, weather, triggers } = exerciseFormat.shape;

const step = z.strictObject({
  text: prose,
  show: z.array(exhibit).optional(),
  aspects: z.array(choice(PICTURED)).optional(),
  do: task.optional(),
  when: triggers.unwrap().element.shape.when,
  until: sign.optional(),
  wait: values.duration.optional(),
  pace: choice(['1', '2', '4', '8', '16']).optional(),
});

export const lessonFormat = z.strictObject({
  lineclear,
  title,
  summary,
  start,
  limit,
  trains,
  posts,
  weather,
  triggers,
  steps: z.array(step).describe('what the learner reads, does and watches, in order'),
  learnt: z.array(prose).describe('a line for each thing that the lesson has taught'),
});

export type LessonEntry = Written<typeof lessonFormat>;
export type StepEntry = Written<typeof step>;
export type TaskEntry = Written<typeof task>;
export type ExhibitEntry = Written<typeof exhibit>;
export type SignEntry = Written<typeof sign>;
