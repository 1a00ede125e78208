/** The ways into an exercise. Each goes to the page where it carries on. */

import type { Arrangement, Enrolment, ExerciseChoice } from '../../shared/classes.ts';
import { boardAddress, classes, gameAddress, goTo } from '../shell/address.ts';
import { recallPerson, rememberInstructor, rememberToken, rememberVisit } from '../shell/memory.ts';

export async function enrol(code: string, enrolment: Enrolment): Promise<void> {
  const { copy, token } = await classes.enrol(code, enrolment);

  rememberToken(copy, token);
  rememberVisit(copy, { token });
  goTo(gameAddress(copy));
}

export async function takeAlone(choice: ExerciseChoice): Promise<void> {
  const { code } = await classes.create({ ...choice, arrangement: 'alone' });

  await enrol(code, { name: recallPerson().name || 'Trainee' });
}

export async function setForClass(choice: ExerciseChoice, arrangement: Arrangement): Promise<void> {
  const { code, token } = await classes.create({ ...choice, arrangement });

  if (token) rememberInstructor(token);
  goTo(boardAddress(code));
}
