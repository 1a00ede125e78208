/** All that changes in an exercise, as plain data that is saved with its game. Times are ticks. */

import type { HostCommand } from '../../shared/commands.ts';
import type { Ending, Mark, ObjectiveProgress } from '../../shared/exercise.ts';
import type { Cause } from '../safety/findings.ts';

/** How far a working has got. */
export interface Mileage {
  /** Its train's odometer as it began, and the metres run since; null until then. */
  from: number | null;
  metres: number;
  finishedAt: number;
  /** Its longest stand that was not booked. */
  stoodAt: number;
  stoodFor: number;
}

export interface ExaminerState {
  marks: Mark[];
  /** By what each is about: when something that needs an answer began, or NEVER once it has been marked. */
  waiting: Record<string, number>;
  /** The safeguards that trainees have set aside, and the box that last did so. */
  setAside: Partial<Record<Cause, string>>;
  /** By signal: when a trainee last put it back. */
  putBack: Record<string, number>;
  incidentsSeen: number;
  /** An accident that nobody has been blamed for. */
  accident?: { tick: number; text: string };
}

export interface ExerciseState extends ExaminerState {
  seed: number;
  /** NEVER while robots are bringing the trains into place. */
  startTick: number;
  endTick: number;
  ending?: Ending;
  /** `dueAt` is NEVER until its cue has come. */
  triggers: { dueAt: number; fired: boolean }[];
  objectives: Pick<ObjectiveProgress, 'state' | 'tick'>[];
  /** In a lesson: when the step in hand had its task done, or saw what it waits for. */
  cuedAt?: number;
  /** By post: the ticks for which a person has held it. */
  attended: number[];
  mileage: Mileage[];
  /** What the instructor did to the railway, which the robots' run must suffer too. */
  interventions: { tick: number; command: HostCommand }[];
  happenings: { tick: number; text: string }[];
}
