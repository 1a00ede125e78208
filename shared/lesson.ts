/** Lessons: exercises that go a step at a time, and wait for the learner. `docs/lessons.md` says how to write one. */

import type { Aspect } from './aspects.ts';
import type { ExercisePost } from './exercise.ts';
import type { PlayerCommand } from './protocol.ts';

/** Every lesson runs on this seed, so it goes just as it did when it was checked. */
export const LESSON_SEED = 1;

type Taught =
  | 'set-route'
  | 'cancel-route'
  | 'key-points'
  | 'lever'
  | 'ring'
  | 'peg'
  | 'token'
  | 'reverser'
  | 'aws-button';

/** What a step asks the learner to do. */
export type Task =
  | Extract<PlayerCommand, { kind: Taught }>
  | { kind: 'power' | 'brake'; train: string; notch: number }
  | { kind: 'why'; signal: string };

/** The parts of a view that are no piece of the railway, and the view that has each. */
export const PARTS = {
  trains: 'panel',
  why: 'panel',
  diagram: 'frame',
  window: 'frame',
  register: 'frame',
  speedometer: 'cab',
  sunflower: 'cab',
  'signal-ahead': 'cab',
  'route-strip': 'cab',
} as const satisfies Record<string, ExercisePost['view']>;

export type Part = keyof typeof PARTS;

/** Something that a step points out. */
export type Exhibit =
  | { kind: 'signal' | 'points' | 'track' | 'berth' | 'section'; id: string }
  | { kind: 'lever'; number: number }
  | { kind: 'part'; part: Part };

export interface Step {
  text: string;
  shows: Exhibit[];
  /** Pictured beside the text. */
  aspects: Aspect[];
  task?: Task;
  /** The point of its task is that the railway refuses it. */
  refused: boolean;
  /** The clock runs until something has happened. With neither this nor a task, the step is only to be read. */
  watched: boolean;
}

export interface Lesson {
  steps: Step[];
  learnt: string[];
}

/** Enough to choose a lesson by. */
export interface LessonCard {
  id: string;
  title: string;
  summary: string;
  view: ExercisePost['view'];
  steps: number;
}

/** Whether the railway has no part in it, so that the learner's word ends it. */
export const isOnlyRead = ({ task, watched }: Step): boolean => !watched && (!task || task.kind === 'why');

/** Whether this is the command that the task asks for. */
export function fulfils(command: PlayerCommand, task: Task): boolean {
  if ('notch' in task)
    return command.kind === 'drive' && command.train === task.train && command[task.kind] === task.notch;

  const given: Record<string, unknown> = { ...command };

  return Object.entries(task).every(([key, value]) => given[key] === value);
}
