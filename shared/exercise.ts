/** Exercises: what a trainee is told of one, how it is going, how it was marked, and how one is written. */

import type { BellCode } from './bell-codes.ts';
import type { Phrase } from './calls.ts';
import type { Fault, Lamp } from './faults.ts';
import type { Lesson } from './lesson.ts';
import type { Post } from './posts.ts';
import type { RailCondition } from './weather.ts';

export const LEVELS = ['easy', 'medium', 'hard'] as const;

export type Level = (typeof LEVELS)[number];

/** Help that an exercise may allow. What it does not list is withheld. */
export const AIDS = {
  prompts: 'Prompts that say what to do next',
  why: '"Why?" on signals, points and levers',
  'route-strip': 'The strip in the cab that shows the road ahead',
  ars: 'Automatic route setting',
  pause: 'Pausing, and changing the speed of the clock',
} as const;

export type Aid = keyof typeof AIDS;

export const ALL_AIDS = Object.keys(AIDS) as Aid[];

export interface ExercisePost extends Post {
  /** The box's name, or the train's headcode. */
  name: string;
  view: 'panel' | 'frame' | 'cab';
}

/** Enough to choose an exercise by. Anyone may see it. */
export interface ExerciseCard {
  id: string;
  /** The map's ID. */
  map: string;
  title: string;
  summary: string;
  level: Level;
  /** More than one make it an exercise for a team. */
  posts: ExercisePost[];
  /** Seconds after the first midnight. */
  start: number;
  /** Seconds. */
  limit: number;
}

/** All that a trainee is told beforehand. It holds nothing of the script. */
export interface Briefing extends ExerciseCard {
  paragraphs: string[];
  aids: Aid[];
  /** Those that are not hidden. */
  objectives: string[];
  passMark: number;
  /** Only a lesson has one. Its steps are then the objectives of its game. */
  lesson?: Lesson;
}

export interface ObjectiveProgress {
  text: string;
  state: 'open' | 'met' | 'missed';
  /** When it was met or missed. */
  tick?: number;
  /** It would give the script away, so a trainee sees it only in the result. */
  hidden: boolean;
  /** Missing it costs marks, but does not fail the exercise. */
  optional: boolean;
}

/** Every objective was decided; time ran out; there was an accident; or someone called a halt. */
export type Ending = 'objectives' | 'time' | 'accident' | 'stopped';

export interface ExerciseProgress {
  startTick: number;
  /** When time runs out; or, once it has ended, when it did. */
  endTick: number;
  ending?: Ending;
  objectives: ObjectiveProgress[];
}

export const HEADINGS = {
  safety: 'Safety',
  rules: 'Rules and procedure',
  reaction: 'Time to react',
  delay: 'Delay',
  objectives: 'Objectives',
} as const;

export type Heading = keyof typeof HEADINGS;

/** Points lost, at a moment that a replay can open. */
export interface Mark {
  tick: number;
  /** Absent where it falls on a whole team. */
  post?: Post;
  /** Any mark under `safety` fails the exercise. */
  heading: Heading;
  /** The rule's ID and wording. */
  rule: string;
  ruleText: string;
  /** What happened. */
  text: string;
  points: number;
}

export interface Verdict {
  /** From 0 to 100. */
  score: number;
  passed: boolean;
  /** Why it passed or failed, in a sentence. */
  reason: string;
  /** Points lost under each heading. */
  lost: Record<Heading, number>;
}

export interface PostVerdict extends Verdict {
  post: ExercisePost;
  /** The share of the exercise, from 0 to 1, for which a person held the post and not a robot. */
  attended: number;
}

export interface Result extends Verdict, ExerciseProgress {
  passMark: number;
  /** In order of time. */
  marks: Mark[];
  /** Each post by itself: its own marks, and those that fall on the whole team. */
  posts: PostVerdict[];
  /** Summed over the trains, beyond what they lost with robots at every post. */
  delaySeconds: number;
  /** What the script and the instructor did, for the debrief. */
  happenings: { tick: number; text: string }[];
}

/** What a trigger or an objective can wait for a trainee to do. */
export const ACTIONS = [
  'set-route',
  'cancel-route',
  'collar-signal',
  'key-points',
  'collar-points',
  'crank-handle',
  'wind-points',
  'acknowledge-alarms',
  'authorise',
  'caution',
  'stop-trains',
  'call-technician',
  'call',
  'lever',
  'collar-lever',
  'bell',
  'repeat-back',
  'isolate-aws',
  'horn',
  'doors',
] as const;

export type Action = (typeof ACTIONS)[number];

type Narrower =
  'track' | 'points' | 'signal' | 'train' | 'section' | 'remote' | 'crossing' | 'lever' | 'code' | 'phrase';

/** What narrows each action, besides a box. Any other key could never match, and would leave its objective impossible. */
export const NARROWED_BY: Record<Action, readonly Narrower[]> = {
  'set-route': ['signal'],
  'cancel-route': ['signal'],
  'collar-signal': ['signal'],
  'key-points': ['points'],
  'collar-points': ['points'],
  'crank-handle': ['points'],
  'wind-points': ['points'],
  'acknowledge-alarms': [],
  authorise: ['train'],
  caution: ['train'],
  'stop-trains': ['train'],
  'call-technician': ['track', 'points', 'signal', 'train', 'section', 'remote', 'crossing'],
  call: ['train', 'phrase'],
  lever: ['lever'],
  'collar-lever': ['lever'],
  bell: ['section', 'code'],
  'repeat-back': ['train'],
  'isolate-aws': ['train'],
  horn: ['train'],
  doors: ['train'],
};

/**
 * An exercise as its file holds it; `docs/exercises.md` explains each key. Values are text as a person writes them,
 * such as `07:30`, `20 min` and `down@4200`. JSON is YAML, so `JSON.stringify` of one is a file that can be read.
 */
export interface WrittenExercise {
  lineclear: 1;
  title: string;
  summary?: string;
  level?: Level;
  /** A blank line parts its paragraphs. */
  briefing: string;
  start?: string;
  limit: string;
  trains?: string[];
  posts: ({ box: string } | { train: string })[];
  aids?: Aid[];
  weather?: WrittenWeather;
  triggers?: WrittenTrigger[];
  objectives?: WrittenObjective[];
  pass?: number;
}

export interface WrittenWeather {
  rail?: RailCondition;
  fog?: boolean;
}

/** One of `at`, `between` (`07:30..07:35`), `when` and `after`; and one or more of what follows `wait`. */
export interface WrittenTrigger {
  at?: string;
  between?: string;
  when?: WrittenMovement;
  after?: WrittenAction;
  wait?: string;
  fail?: WrittenFault[];
  mend?: WrittenEquipment[];
  weather?: WrittenWeather;
  /** A call to a trainee's post, from a box or train. */
  say?: { from: string; to?: string; text: string };
}

/** A train, and one place: a signal that it passes, a track that it enters, or a station (or edge) it arrives at or leaves. */
export interface WrittenMovement {
  train: string;
  passes?: string;
  enters?: string;
  arrives?: string;
  leaves?: string;
}

export interface WrittenEquipment {
  track?: string;
  points?: string;
  signal?: string;
  train?: string;
  section?: string;
  remote?: string;
  crossing?: string;
  /** Where an obstruction or a restriction starts. */
  at?: string;
  mains?: boolean;
}

/** Whatever else it names narrows it. */
export interface WrittenAction extends Omit<WrittenEquipment, 'at' | 'mains'> {
  action: Action;
  box?: string;
  lever?: number;
  code?: BellCode;
  phrase?: Phrase;
}

/** `lamp-out` burns both filaments of a lamp at once; with no `lamp`, of every one, which leaves the signal dark. */
export interface WrittenFault extends Omit<WrittenEquipment, 'mains'> {
  fault: Fault['kind'] | 'lamp-out';
  lamp?: Lamp;
  /** How late. */
  by?: string;
  /** A restriction's stretch, such as `down@4200..4800`, and its limit. */
  over?: string;
  speed?: string;
}

/** One of `when` and `after`. */
export interface WrittenObjective {
  text: string;
  when?: WrittenMovement;
  after?: WrittenAction;
  by?: string;
  hidden?: boolean;
  optional?: boolean;
}
