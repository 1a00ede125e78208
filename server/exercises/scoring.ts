/** From an exercise that has ended, and the robots' run beside it, to a score and a verdict. */

import {
  HEADINGS,
  type Briefing,
  type ExerciseProgress,
  type Heading,
  type Mark,
  type Result,
  type Verdict,
} from '../../shared/exercise.ts';
import { samePost } from '../../shared/posts.ts';
import type { Timetable } from '../../shared/timetable.ts';
import { TICKS_PER_SECOND } from '../../shared/units.ts';
import { NEVER } from '../railway/state.ts';
import { markFor } from './penalties.ts';
import type { ExerciseState } from './state.ts';

/** Seconds that each train may lose for nothing, since nobody is as quick as a robot. */
const GRACE = 60;
const POINTS_A_MINUTE = { passenger: 3, other: 1 };

/** How robots fared on the same seed, with the same interventions. */
export interface Comparison {
  /** By working: when the robots' train went by where the trainee's ended, or NEVER. */
  overtookAt: number[];
  hadAccident: boolean;
}

export function resultOf(
  { posts, passMark }: Briefing,
  timetable: Timetable,
  state: ExerciseState,
  progress: ExerciseProgress,
  robots: Comparison,
): Result {
  const delays = delaysOf(state, robots);
  const only = posts.length === 1 ? posts[0] : undefined;
  const shared = [
    ...accidentMarks(state, robots),
    ...objectiveMarks(progress),
    ...delayMarks(timetable, state, delays),
  ];
  const marks = [
    ...state.marks,
    ...shared.map((mark) => (only ? { ...mark, post: { kind: only.kind, id: only.id } } : mark)),
  ];
  const length = Math.max(1, state.endTick - state.startTick);

  marks.sort((a, b) => a.tick - b.tick);

  return {
    ...progress,
    ...verdictOn(marks, passMark),
    passMark,
    marks,
    posts: posts.map((post, index) => ({
      post,
      attended: state.attended[index] / length,
      ...verdictOn(
        marks.filter((mark) => !mark.post || samePost(post, mark.post)),
        passMark,
      ),
    })),
    delaySeconds: Math.round(delays.reduce((sum, delay) => sum + delay, 0)),
    happenings: state.happenings,
  };
}

function verdictOn(marks: Mark[], passMark: number): Verdict {
  const lost = Object.fromEntries(Object.keys(HEADINGS).map((it) => [it, 0])) as Record<Heading, number>;

  for (const { heading, points } of marks) lost[heading] += points;

  const score = Math.max(0, 100 - Object.values(lost).reduce((sum, points) => sum + points));
  const fatal =
    marks.find(({ heading }) => heading === 'safety') ?? marks.find(({ rule }) => rule === 'meet-objectives');
  const passed = !fatal && score >= passMark;
  const against = `${score} against a pass mark of ${passMark}`;

  if (fatal)
    return { score, passed, lost, reason: `${fatal.heading === 'safety' ? 'Unsafe: ' : ''}${fatal.text}` };

  return {
    score,
    passed,
    lost,
    reason: passed ? `Safe throughout, and scored ${against}.` : `Scored ${against}.`,
  };
}

/** One that nobody caused is still the trainees' doing if robots would have averted it. */
function accidentMarks({ accident, marks }: ExerciseState, robots: Comparison): Mark[] {
  const blamed = marks.some(({ heading }) => heading === 'safety');

  return accident && !blamed && !robots.hadAccident
    ? [markFor('protect-the-line', accident.tick, undefined, accident.text)]
    : [];
}

const objectiveMarks = ({ objectives }: ExerciseProgress): Mark[] =>
  objectives
    .filter(({ state }) => state === 'missed')
    .map(({ optional, tick, text }) =>
      markFor(optional ? 'do-it-all' : 'meet-objectives', tick!, undefined, `Not done: ${text}`),
    );

/** Seconds, by working. */
const delaysOf = ({ mileage, endTick }: ExerciseState, { overtookAt }: Comparison): number[] =>
  mileage.map(({ finishedAt }, working) => {
    const reachedAt = finishedAt === NEVER ? endTick : finishedAt;

    return overtookAt[working] === NEVER
      ? 0
      : Math.max(0, reachedAt - overtookAt[working]) / TICKS_PER_SECOND;
  });

function delayMarks({ workings, stock }: Timetable, state: ExerciseState, delays: number[]): Mark[] {
  return workings.flatMap((working, index) => {
    const rate = POINTS_A_MINUTE[stock[working.stock].passenger ? 'passenger' : 'other'];
    const points = Math.round(((delays[index] - GRACE) / 60) * rate);
    const { stoodAt, finishedAt } = state.mileage[index];
    const tick = [stoodAt, finishedAt, state.endTick].find((it) => it !== NEVER)!;
    const lost = Math.round(delays[index]);
    const text = `${working.headcode} lost ${Math.floor(lost / 60)} min ${lost % 60} s more than it did with robots.`;

    return points > 0
      ? { ...markFor('keep-time', Math.max(tick, state.startTick), undefined, text), points }
      : [];
  });
}
