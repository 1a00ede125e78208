/** Where a new trainee goes: which copy, and which post in it. */

import type { Enrolment } from '../../shared/classes.ts';
import type { ExercisePost } from '../../shared/exercise.ts';
import { samePost } from '../../shared/posts.ts';
import { limits } from '../access/limits.ts';
import { INSTRUCTOR } from '../rooms/invigilator.ts';
import type { StoredClass } from '../store/classes.ts';
import { ClassError } from './class-error.ts';

const conflict = (message: string) => new ClassError('conflict', message);

/** A team beyond those that the class has is a new one. */
export function placeFor(stored: StoredClass, wanted: Enrolment): { team: number; post: ExercisePost } {
  const { arrangement, briefing, trainees, copies } = stored;
  const posts = briefing.posts.filter((post) => !wanted.post || samePost(wanted.post, post));
  const names = [INSTRUCTOR, ...trainees.map(({ name }) => name)];
  const newTeam = copies.length + 1;

  if (posts.length === 0) throw new ClassError('unknown', 'That is not one of the posts in this exercise.');
  if (trainees.length >= (arrangement === 'alone' ? 1 : limits.trainees))
    throw conflict('This class is full.');
  if (names.some((name) => name.toLowerCase() === wanted.name.toLowerCase()))
    throw conflict(`Somebody in this class is already called ${wanted.name}. Add an initial.`);
  if (arrangement !== 'teams' || wanted.team === newTeam) return { team: newTeam, post: posts[0] };
  if (wanted.team !== undefined && wanted.team > newTeam)
    throw new ClassError('unknown', `There is no team ${wanted.team}. The next new team is ${newTeam}.`);

  for (const { team, phase } of copies.map(({ standing }) => standing)) {
    const isFree = (post: ExercisePost) =>
      !trainees.some((it) => it.team === team && samePost(it.post, post));
    const post = posts.find(isFree);

    if (post && phase !== 'ended' && team === (wanted.team ?? team)) return { team, post };
  }

  if (wanted.team !== undefined) throw conflict(`Team ${wanted.team} has no such post free.`);

  return { team: newTeam, post: posts[0] };
}
