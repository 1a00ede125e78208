/** How far this browser has got with each lesson, and the ways into one. */

import { LESSON_SEED, type LessonCard } from '../../shared/lesson.ts';
import { enrol } from '../instructor/starting.ts';
import { api, classes, gameAddress, goTo } from '../shell/address.ts';
import { recallPerson, rememberPerson, type LessonProgress } from '../shell/memory.ts';

export interface LessonName {
  map: string;
  id: string;
}

export type OfferedLesson = LessonCard & LessonName;

const keyOf = ({ map, id }: LessonName): string => `${map}/${id}`;

export const progressWith = (lesson: LessonName): LessonProgress =>
  recallPerson().lessons?.[keyOf(lesson)] ?? {};

export function noteProgress(lesson: LessonName, changes: LessonProgress): void {
  const lessons = { ...recallPerson().lessons, [keyOf(lesson)]: { ...progressWith(lesson), ...changes } };

  rememberPerson({ lessons });
}

/** Railway by railway, in the order of their IDs, so that adding trains to one cannot reorder a course. */
export async function loadLessons(): Promise<OfferedLesson[]> {
  return (await api.railways())
    .toSorted((one, other) => one.id.localeCompare(other.id))
    .flatMap(({ id, lessons }) => lessons.map((lesson) => ({ ...lesson, map: id })));
}

/** From its first step. The last go at it is deleted, so that goes do not pile up on the server. */
export async function beginLesson(lesson: LessonName): Promise<void> {
  const former = progressWith(lesson).class;
  const { code } = await classes.create({
    railway: lesson.map,
    exercise: lesson.id,
    arrangement: 'alone',
    seed: LESSON_SEED,
  });

  noteProgress(lesson, { class: code, step: 0 });
  await enrol(code, { name: recallPerson().name || 'Learner' });
  if (former) classes.delete(former).catch(() => undefined);
}

/** From where it was left, if the server still has that. */
export async function takeLesson(lesson: LessonName): Promise<void> {
  const { class: code, step } = progressWith(lesson);
  const card = code && step ? await classes.card(code).catch(() => undefined) : undefined;

  if (card?.you) goTo(gameAddress(card.you.copy));
  else await beginLesson(lesson);
}
