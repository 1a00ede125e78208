import { LONGEST_EXERCISE } from '../../../shared/classes.ts';
import { classes } from '../../shell/address.ts';

/** A character may take three bytes. */
const LARGEST_BYTES = 3 * LONGEST_EXERCISE;

export const fileNameFor = (title: string, otherwise = 'exercise', ending = '.yaml'): string =>
  `${
    title
      .toLowerCase()
      .match(/[a-z0-9]+/g)
      ?.join('-') ?? otherwise
  }${ending}`;

/** A file does not name its railway. It is taken to be for the present one, unless it is sound only on another. */
export async function openExercise(file: File, present: string, railways: { id: string }[]) {
  const text = file.size > LARGEST_BYTES ? undefined : await file.text();

  if (text === undefined || text.length > LONGEST_EXERCISE)
    throw new Error(
      `${file.name} is too long for an exercise, which has at most ${LONGEST_EXERCISE} characters.`,
    );
  if (text.includes('\0')) throw new Error(`${file.name} is not a text file.`);

  for (const railway of new Set([present, ...railways.map(({ id }) => id)])) {
    if ((await classes.check(railway, text)).briefing) return { railway, text };
  }

  return { railway: present, text };
}
