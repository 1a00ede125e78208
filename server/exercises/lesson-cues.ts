/** What a lesson looks for on the railway: the end of a task, and the signs that a learner waits for. */

import { sectionOf } from '../../shared/frames.ts';
import type { Task } from '../../shared/lesson.ts';
import type { Post } from '../../shared/posts.ts';
import { mph } from '../../shared/units.ts';
import type { Sign } from '../plan/exercises/exercise.ts';
import { isRinging } from '../railway/boxes/bells.ts';
import { isChecked } from '../railway/boxes/locking.ts';
import { farEnd } from '../railway/boxes/sections.ts';
import type { Railway } from '../railway/railway.ts';
import { bellRings, hornSounds } from '../railway/trains/aws.ts';

/** More than a train can gain or lose in a tick, so that it cannot slip by a speed unseen. */
const NEAR_ENOUGH = mph(0.5);

const endsAt = ({ wiring }: Railway, box: string): number[] => wiring.frames.endsOf[wiring.ids.box.get(box)!];

export const leverOf = (
  { tables, wiring }: Railway,
  { box, lever }: { box: string; lever: number },
): number => tables.levers.findIndex((it) => it.box === wiring.ids.box.get(box) && it.number === lever);

/** Once its command has been accepted. Points take time to move, and a code must be repeated. */
export function outcomeOf(railway: Railway, task: Task): 'done' | 'under-way' | 'undone' {
  const { state, tables, wiring } = railway;
  const once = (finished: boolean) => (finished ? 'done' : 'under-way');

  switch (task.kind) {
    case 'key-points': {
      const { called, detected } = state.points[wiring.ids.points.get(task.points)!];

      return once(detected === called);
    }
    case 'lever': {
      const lever = leverOf(railway, task);

      return once(tables.levers[lever].kind !== 'points' || !isChecked(railway, lever));
    }
    case 'ring': {
      const end = endsAt(railway, task.box).find((it) => tables.sections[sectionOf(it)].id === task.section)!;
      const tapper = state.tappers[end];
      if (isRinging(tapper)) return 'under-way';

      return tapper.understood === task.code ? once(tapper.unanswered === '') : 'undone';
    }
    case 'aws-button': {
      const train = railway.trainById.get(task.train);

      return train && hornSounds(state, train) ? 'undone' : 'done';
    }
    default:
      return 'done';
  }
}

export function hasShown(railway: Railway, post: Post, sign: Sign): boolean {
  const { state } = railway;

  if (sign.kind === 'code')
    return endsAt(railway, post.id).some(
      (end) => state.tappers[farEnd(railway, end)].unanswered === sign.code,
    );

  const train = railway.trainById.get(post.id);
  if (!train) return false;
  if (sign.kind === 'aws') return (sign.sound === 'horn' ? hornSounds : bellRings)(state, train);

  return sign.speed === 0 ? train.speed === 0 : Math.abs(train.speed - sign.speed) <= NEAR_ENOUGH;
}
