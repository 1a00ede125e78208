/** What a traction inspector would make of a run. */

import type { Chart } from '../../../shared/chart.ts';
import type { Call } from '../../../shared/timetable.ts';
import { GRAVITY, mph } from '../../../shared/units.ts';
import { speedFigure, speedUnit } from '../../scene/speed-figure.ts';
import type { CallRecord, Run } from './run.ts';

export type Grade = 'good' | 'fair' | 'poor' | 'none';

export interface Mark {
  heading: string;
  grade: Grade;
  figure: string;
  detail: string;
}

/** The most that is good, and the most that is fair. */
type Bounds = readonly [good: number, fair: number];

const LATENESS: Bounds = [59, 180];
const STOPPING: Bounds = [5, 20];
const JOLTS_A_CALL: Bounds = [0.5, 1.5];
const EXCESS: Bounds = [0, mph(5)];

const graded = (value: number, [good, fair]: Bounds): Grade =>
  value <= good ? 'good' : value <= fair ? 'fair' : 'poor';
const counted = (count: number, thing: string): string =>
  `${count || 'No'} ${thing}${count === 1 ? '' : 's'}`;

export const latenessGrade = (seconds: number): Grade => graded(seconds, LATENESS);
export const stoppingGrade = (metres: number): Grade => graded(Math.abs(metres), STOPPING);

export function durationText(seconds: number): string {
  const whole = Math.round(seconds);
  if (whole < 60) return `${whole} s`;

  return `${Math.floor(whole / 60)} min${whole % 60 ? ` ${whole % 60} s` : ''}`;
}

/** By its arrival or, where none was booked or made, its departure. */
export function latenessAt(call: Call, { arrived, departed }: CallRecord): number | undefined {
  const booked = call.stops ? call.arrive : (call.arrive ?? call.depart);
  if (arrived !== undefined && booked !== null) return arrived - booked;

  return departed !== undefined && call.depart !== null ? departed - call.depart : undefined;
}

export function assess(chart: Chart, run: Run): Mark[] {
  return [punctuality(chart, run), stopping(run), smoothness(run), speeding(chart, run), safety(run)];
}

function punctuality({ timetable }: Chart, run: Run): Mark {
  const heading = 'Punctuality';
  const { calls } = timetable.workings[run.working];
  const missed = run.calls.filter((record) => record.missed).length;
  const lateness = run.calls.flatMap((record) => latenessAt(calls[record.call], record) ?? []);
  if (missed > 0)
    return { heading, grade: 'poor', figure: `${missed} missed`, detail: 'Every booked stop must be made' };
  if (lateness.length === 0)
    return { heading, grade: 'none', figure: '–', detail: 'No timing point reached' };

  const worst = Math.max(...lateness);
  const kept = lateness.filter((late) => latenessGrade(late) === 'good').length;
  const grade = latenessGrade(worst);

  return {
    heading,
    grade,
    figure: grade === 'good' ? 'On time' : `${Math.floor(worst / 60) || 1} min late`,
    detail: `${kept} of ${lateness.length} within a minute`,
  };
}

function stopping({ calls }: Run): Mark {
  const heading = 'Stopping';
  const errors = calls.flatMap(({ beyondMark }) => (beyondMark === undefined ? [] : Math.abs(beyondMark)));
  if (errors.length === 0) return { heading, grade: 'none', figure: '–', detail: 'No stop at a mark' };

  const mean = errors.reduce((sum, error) => sum + error) / errors.length;
  const detail =
    errors.length > 1 ? `From the mark, on average over ${errors.length} stops` : 'From the mark';

  return { heading, grade: stoppingGrade(mean), figure: `${mean.toFixed(mean < 10 ? 1 : 0)} m`, detail };
}

function smoothness({ jolts, hardestBraking, calls }: Run): Mark {
  return {
    heading: 'Smoothness',
    grade: graded(jolts / Math.max(1, calls.length), JOLTS_A_CALL),
    figure: counted(jolts, 'jolt'),
    detail: `Hardest braking ${Math.round((100 * hardestBraking) / GRAVITY)}% g`,
  };
}

function speeding({ layout: { practice } }: Chart, { speedingTime, worstExcess }: Run): Mark {
  const heading = 'Speeding';
  if (speedingTime === 0) return { heading, grade: 'good', figure: 'None', detail: 'Within every limit' };

  return {
    heading,
    grade: graded(worstExcess, EXCESS),
    figure: durationText(Math.max(1, speedingTime)),
    detail: `At worst ${speedFigure(worstExcess, practice)} ${speedUnit(practice)} over`,
  };
}

function safety({ mishaps }: Run): Mark {
  const heading = 'Safety';
  const count = (kind: string) => mishaps.filter((mishap) => mishap.kind === kind).length;
  const [spads, interventions] = [
    counted(count('spad'), 'SPAD'),
    counted(count('intervention'), 'intervention'),
  ];

  if (count('accident') > 0) return { heading, grade: 'poor', figure: 'Accident', detail: spads };
  if (count('spad') > 0) return { heading, grade: 'poor', figure: spads, detail: interventions };
  if (count('intervention') > 0) return { heading, grade: 'fair', figure: 'No SPADs', detail: interventions };

  return { heading, grade: 'good', figure: 'Clean', detail: 'No SPADs or interventions' };
}

export function verdict(marks: Mark[]): string {
  const count = (grade: Grade) => marks.filter((mark) => mark.grade === grade).length;

  if (marks.at(-1)?.grade === 'poor') return 'The inspector wants a word';
  if (count('poor') > 0) return 'Room to improve';

  return count('fair') > 0 ? 'A sound run' : 'A first-class run';
}
