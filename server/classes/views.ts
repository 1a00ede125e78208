/** A class as the holder of some keys stands to it, and sees it. */

import type { ClassCard, ClassOrder, Trainee } from '../../shared/classes.ts';
import { MAY_ORDER, type Rank } from '../access/permissions.ts';
import type { StoredClass, StoredTrainee } from '../store/classes.ts';
import { ClassError } from './class-error.ts';

export const traineeAmong = ({ trainees }: StoredClass, keys: readonly string[]): StoredTrainee | undefined =>
  trainees.findLast(({ key }) => keys.includes(key));

export function rankOf(stored: StoredClass, keys: readonly string[]): Rank | undefined {
  if (stored.instructor !== undefined && keys.includes(stored.instructor)) return 'instructor';
  if (!traineeAmong(stored, keys)) return undefined;

  return stored.arrangement === 'alone' ? 'alone' : 'trainee';
}

export const NOT_INSTRUCTOR = "Only this class's instructor can do that. Open the instructor's link first.";

export function insistOnRank(stored: StoredClass, keys: readonly string[], { kind }: ClassOrder): void {
  const rank = rankOf(stored, keys);

  if (!rank || !MAY_ORDER[kind].includes(rank)) throw new ClassError('forbidden', NOT_INSTRUCTOR);
}

/** Field by field, so that a key can never be sent by accident. */
export const shown = ({ id, name, post, copy, team }: Trainee): Trainee => ({ id, name, post, copy, team });

export function cardOf(stored: StoredClass, keys: readonly string[]): ClassCard {
  const { code, briefing, railwayName, arrangement, madeAt, trainees, copies } = stored;
  const you = traineeAmong(stored, keys);

  return {
    code,
    briefing,
    railwayName,
    arrangement,
    madeAt,
    trainees: trainees.map(({ id, name, post, team }) => ({ id, name, post, team })),
    finished: trainees.filter(({ team }) => copies[team - 1].marked).length,
    instructs: rankOf(stored, keys) === 'instructor',
    you: you && shown(you),
  };
}
