import type { Debrief } from '../../../shared/classes.ts';
import type { Mark, Verdict } from '../../../shared/exercise.ts';
import type { Post } from '../../../shared/posts.ts';

/** What of a copy's result falls on one trainee: their own marks, and those of the whole team. */
export function ownPart({ trainee, result }: Debrief): { verdict: Verdict; marks: Mark[] } {
  const isTheirs = ({ kind, id }: Post) => kind === trainee.post.kind && id === trainee.post.id;

  return {
    verdict: result.posts.find(({ post }) => isTheirs(post)) ?? result,
    marks: result.marks.filter(({ post }) => !post || isTheirs(post)),
  };
}
