/**
 * Classes: one exercise and one seed, played in a copy for each trainee or team. A copy is a game like any other,
 * and goes by its game's code. `docs/protocol.md` lists the routes.
 */

import type { Briefing, Ending, ExercisePost, Mark, ObjectiveProgress, Result } from './exercise.ts';
import type { Equipment } from './faults.ts';
import type { Post } from './posts.ts';
import type { HostCommand } from './commands.ts';

export const CLASS_CODE_LENGTH = 6;
export const LONGEST_NOTES = 4000;
export const LONGEST_EXERCISE = 32_000;
export const LONGEST_COUNTDOWN = 60;

/** The clock stands in `briefing`. After `ended` the truth is no secret. */
export type Phase = 'briefing' | 'running' | 'ended';

/** One that the railway has, by its ID; or the YAML of one that was made elsewhere. */
export type ExerciseChoice = { railway: string } & ({ exercise: string } | { text: string });

export interface ExerciseProblem {
  line: number;
  message: string;
}

/** It has a briefing only when it has no errors. */
export interface ExerciseCheck {
  briefing?: Briefing;
  errors: ExerciseProblem[];
  warnings: ExerciseProblem[];
}

export type NewClass = ExerciseChoice & {
  /** With `teams`, trainees share a copy, one to each post. With `alone`, there is one trainee and no instructor. */
  arrangement: Arrangement;
  seed?: number;
};

export type Arrangement = 'each' | 'teams' | 'alone';

export interface ClassMade {
  code: string;
  /** The instructor's secret, for all their classes: the one that they showed, or else a new one. None if `alone`. */
  token?: string;
}

export interface Enrolment {
  name: string;
  /** With teams: a team's number, or else the first with a free post, or else a new one. */
  team?: number;
  /** One of the exercise's; or else the first that is free. */
  post?: Post;
}

export interface Trainee {
  /** From 1, in order of enrolment. */
  id: number;
  name: string;
  post: ExercisePost;
  /** The code of their game, and its number in the class. */
  copy: string;
  team: number;
}

/** The token takes the trainee's seat in their copy, and opens their debrief. */
export interface Enrolled extends Trainee {
  token: string;
}

/** What anyone with the class's code may see. */
export interface ClassCard {
  code: string;
  briefing: Briefing;
  railwayName: string;
  arrangement: Arrangement;
  /** Milliseconds since 1970. */
  madeAt: number;
  trainees: Omit<Trainee, 'copy'>[];
  /** How many of them have a result. */
  finished: number;
  /** What the tokens shown make of the asker. */
  instructs: boolean;
  you?: Trainee;
}

/** `unsafe` has failed the exercise already. `broken` is an error in the simulation. */
export type FlagKind = 'unsafe' | 'broken' | 'away' | 'alarm' | 'call' | 'train-held' | 'missed';

/** A reason for the instructor to look in. */
export interface Flag {
  kind: FlagKind;
  text: string;
}

/** A row of the class board. */
export interface CopyStanding {
  code: string;
  team: number;
  recording: string;
  phase: Phase;
  ending?: Ending;
  /** The time of day is `timetableStart` on the board, plus so many ticks. */
  startTick: number;
  tick: number;
  endTick: number;
  paused: boolean;
  speed: number;
  /** Real seconds until it starts, while they are being counted down. */
  startsIn: number;
  rewinds: number;
  trainees: (Trainee & { connected: boolean })[];
  objectives: ObjectiveProgress[];
  /** Those for safety and rules so far; all of them once it is marked. */
  marks: Mark[];
  /** The worst first. */
  flags: Flag[];
  /** Of the latest train that is running or waiting. */
  lateSeconds: number;
  /** A moment after it ends. */
  verdict?: Pick<Result, 'score' | 'passed' | 'reason'>;
}

export interface Board {
  card: ClassCard;
  seed: number;
  timetableStart: number;
  /** The whole class has been started, so a latecomer starts on arriving. */
  started: boolean;
  copies: CopyStanding[];
}

/** For one copy; or, with no `copy`, for all. */
export type ClassOrder = { copy?: string } & (
  | { kind: 'start'; /** Real seconds. */ countdown?: number }
  | { kind: 'clock'; speed?: number; paused?: boolean }
  /** Everything after the tick is forgotten. The copy keeps its code and people, and waits, paused. */
  | { kind: 'rewind'; tick: number }
  /** Ends it now, and marks it. */
  | { kind: 'stop' }
  /** One given while the clock stands takes effect as it starts. */
  | { kind: 'command'; command: HostCommand }
  /** A line of chat from the instructor. */
  | { kind: 'announce'; text: string }
);

/** Copies that are not listed did as they were told. */
export interface OrderOutcome {
  refused: { copy: string; team: number; text: string }[];
}

/** Something that is truly wrong. `mend` takes its equipment. */
export interface Trouble {
  equipment: Equipment;
  name: string;
  text: string;
}

/** Sent to a copy's instructor alone: on joining, and whenever it changes. */
export interface Truth {
  troubles: Trouble[];
  /** Given while the clock stood, and yet to take effect. */
  waiting: HostCommand[];
  /** With the hidden ones. */
  objectives: ObjectiveProgress[];
  marks: Mark[];
}

/** What a copy's players are told as they join. */
export interface Tuition {
  /** The class's code. */
  class: string;
  briefing: Briefing;
  arrangement: Arrangement;
  /** Absent for the instructor. */
  trainee?: Trainee;
}

export interface Debrief {
  card: ClassCard;
  trainee: Trainee;
  seed: number;
  /** Of their copy. A trainee's own verdict is among its `posts`. */
  result: Result;
  /** It may since have been deleted to make room. */
  recording: string;
  timetableStart: number;
  rewinds: number;
  notes: string;
}
