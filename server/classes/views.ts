/** A class as the holder of some keys stands to it, and sees it. */

import type { ClassCard, Trainee } from '../../shared/classes.ts';
import { mayAct, type ClassAct, type Rank } from '../rooms/permissions.ts';
import type { StoredClass, StoredTrainee } from '../store/classes.ts';
import { ClassError } from './class-error.ts';

export const traineeAmong = ({ trainees }: StoredClass, keys: readonly string[]): StoredTrainee | undefined =>
  trainees.findLast(({ key }) => keys.includes(key));

export function rankOf(stored: StoredClass, keys: readonly string[]): Rank | undefined {
  if (stored.instructor !== undefined && keys.includes(stored.instructor)) return 'instructor';
  if (!traineeAmong(stored, keys)) return undefined;

  return stored.arrangement === 'alone' ? 'alone' : 'trainee';
}

export function insistOn(stored: StoredClass, keys: readonly string[], act: ClassAct): void {
  if (!mayAct(rankOf(stored, keys), act))
    throw new ClassError(
      'forbidden',
      "Only this class's instructor can do that. Open the instructor's link first.",
    );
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
