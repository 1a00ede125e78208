/** An exercise that has been checked against its railway. Times are seconds, and trains go by their workings. */

import type { BellCode } from '../../../shared/bell-codes.ts';
import type { Phrase } from '../../../shared/calls.ts';
import type { Action, Briefing, WrittenWeather } from '../../../shared/exercise.ts';
import type { Equipment, Fault } from '../../../shared/faults.ts';
import type { Step } from '../../../shared/lesson.ts';
import type { Post } from '../../../shared/posts.ts';
import type { Source } from '../problems.ts';

export type Movement = { working: number } & (
  | { kind: 'passes'; signal: number }
  | { kind: 'enters'; track: number }
  | { kind: 'arrives' | 'leaves'; call: number }
);

/** Something done at one of the exercise's posts, or else at the box that it names. */
export interface Deed {
  kind: 'deed';
  action: Action;
  box?: string;
  /** Each must be named by the command. */
  equipment: Equipment[];
  lever?: number;
  code?: BellCode;
  phrase?: Phrase;
}

export type Cue = Movement | Deed;

/** It falls by the seed's chance, unless its two ends are the same. */
export interface Moment {
  kind: 'moment';
  earliest: number;
  latest: number;
}

/** With no `from`, it is Control who speaks. */
export interface Message {
  from?: Post;
  to: Post;
  text: string;
}

export interface Trigger {
  on: Cue | Moment;
  wait: number;
  faults: Fault[];
  mends: Equipment[];
  weather?: WrittenWeather;
  message?: Message;
}

export interface Objective {
  text: string;
  /** A lesson's step has none, since its tutor decides it. */
  cue?: Cue;
  by?: number;
  hidden: boolean;
  optional: boolean;
}

/** Something that the learner hears or sees at their own post. */
export type Sign =
  | { kind: 'code'; code: BellCode }
  | { kind: 'aws'; sound: 'bell' | 'horn' }
  | { kind: 'speed'; speed: number };

/** One that is watched ends `wait` after what it `awaits`, with the clock at its `pace`. */
export interface ScriptedStep {
  source: Source;
  told: Step;
  awaits?: Movement | Sign;
  wait: number;
  pace: number;
}

export interface Exercise {
  briefing: Briefing;
  triggers: Trigger[];
  objectives: Objective[];
  /** Only a lesson has them. */
  steps?: ScriptedStep[];
}
