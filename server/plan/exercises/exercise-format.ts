/** The keys of an exercise's file. `docs/exercises.md` explains each. */

import { z } from 'zod';
import { ALL_CODES } from '../../../shared/bell-codes.ts';
import { ALL_PHRASES } from '../../../shared/calls.ts';
import { ACTIONS, ALL_AIDS, LEVELS } from '../../../shared/exercise.ts';
import {
  CROSSING_FAULTS,
  LAMPS,
  POINTS_FAULTS,
  SECTION_FAULTS,
  TRACK_FAULTS,
  TRAIN_FAULTS,
} from '../../../shared/faults.ts';
import { RAIL_CONDITIONS } from '../../../shared/weather.ts';
import * as values from '../reading/values.ts';
import type { Written } from '../reading/written.ts';

const { choice, clock, flag, name, prose } = values;

export const SIGNAL_FAULTS = ['filament', 'lamp-out', 'indicator-lamp', 'flasher', 'magnet', 'arm'] as const;

const FAULTS = [
  ...TRACK_FAULTS,
  ...POINTS_FAULTS,
  ...SIGNAL_FAULTS,
  ...SECTION_FAULTS,
  ...CROSSING_FAULTS,
  ...TRAIN_FAULTS,
  ...(['aws', 'link', 'late', 'obstruction', 'restriction', 'mains'] as const),
] as const;

const named = {
  track: name.optional(),
  points: name.optional(),
  signal: name.optional(),
  train: name.optional(),
  section: name.optional(),
  remote: name.optional(),
  crossing: name.optional(),
};

const weather = z.strictObject({ rail: choice(RAIL_CONDITIONS).optional(), fog: flag.optional() });

const movement = z.strictObject({
  train: name,
  passes: name.optional(),
  enters: name.optional(),
  arrives: name.optional(),
  leaves: name.optional(),
});

const action = z.strictObject({
  action: choice(ACTIONS),
  ...named,
  box: name.optional(),
  lever: values.leverNumber.optional(),
  code: choice(ALL_CODES).optional(),
  phrase: choice(ALL_PHRASES).optional(),
});

const fault = z.strictObject({
  fault: choice(FAULTS),
  ...named,
  lamp: choice(LAMPS).optional(),
  by: values.longDuration.optional(),
  at: values.at.optional(),
  over: values.stretch.optional(),
  speed: values.speed.optional(),
});

const equipment = z.strictObject({ ...named, at: values.at.optional(), mains: flag.optional() });

const trigger = z.strictObject({
  at: clock.optional(),
  between: values.clockSpan.optional(),
  when: movement.optional(),
  after: action.optional(),
  wait: values.duration.optional(),
  fail: z.array(fault).optional(),
  mend: z.array(equipment).optional(),
  weather: weather.optional(),
  say: z.strictObject({ from: name, to: name.optional(), text: prose }).optional(),
});

const objective = z.strictObject({
  text: prose,
  when: movement.optional(),
  after: action.optional(),
  by: clock.optional(),
  hidden: flag.optional(),
  optional: flag.optional(),
});

const post = z.strictObject({ box: name.optional(), train: name.optional() });

export const exerciseFormat = z.strictObject({
  lineclear: values.version,
  title: name,
  summary: prose.optional(),
  level: choice(LEVELS).optional(),
  briefing: values.paragraphs,
  start: clock.optional(),
  limit: values.longDuration,
  trains: z.array(name).optional(),
  posts: z.array(post).describe('the posts that trainees hold, such as [{ box: panel }, { train: 1A01 }]'),
  aids: z.array(choice(ALL_AIDS)).optional(),
  weather: weather.optional(),
  triggers: z.array(trigger).optional(),
  objectives: z.array(objective).optional(),
  pass: values.score.optional(),
});

export type ExerciseEntry = Written<typeof exerciseFormat>;
export type TriggerEntry = Written<typeof trigger>;
export type ObjectiveEntry = Written<typeof objective>;
export type MovementEntry = Written<typeof movement>;
export type ActionEntry = Written<typeof action>;
export type FaultEntry = Written<typeof fault>;
export type EquipmentEntry = Written<typeof equipment>;
export type WeatherEntry = Written<typeof weather>;
