import { stringify } from 'yaml';
import type { Chart } from '../../../shared/chart.ts';
import type { WrittenExercise } from '../../../shared/exercise.ts';
import { hoursAndMinutes } from '../../shell/wording.ts';

/** An exercise that is fit to be taken as it stands. */
export function firstDraft({ layout, timetable }: Chart): string {
  return stringify({
    lineclear: 1,
    title: `A turn at ${layout.name}`,
    level: 'medium',
    briefing: 'Keep the trains running safely and to time.',
    start: hoursAndMinutes(timetable.start),
    limit: '20 min',
    posts: layout.boxes.slice(0, 1).map(({ id }) => ({ box: id })),
    aids: ['prompts', 'why', 'route-strip'],
  } satisfies WrittenExercise);
}
