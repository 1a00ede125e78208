/** Refuses a circuit, so that every search of the layout, and every train, comes to an end of the line. */

import { segmentOf, turnsOf } from '../../../shared/courses.ts';
import type { CourseEnd, Layout } from '../../../shared/layout.ts';
import type { Problems } from '../problems.ts';
import type { Trackwork } from './trackwork.ts';

function waysOn(end: CourseEnd): number[] {
  if (end.kind === 'facing') return [end.normal, end.reverse];

  return 'next' in end ? [end.next] : [];
}

/** The courses of one, if there is any. */
function circuitIn({ ends }: Layout, starts: number[]): number[] {
  const finished = new Set<number>();
  const onTrail = new Set<number>();
  const trail: number[] = [];

  for (const pending = [...starts]; pending.length > 0;) {
    const course = pending.at(-1)!;

    if (finished.has(course) || course === trail.at(-1)) {
      if (onTrail.delete(course)) trail.pop();
      finished.add(pending.pop()!);
      continue;
    }
    if (onTrail.has(course)) return trail.slice(trail.indexOf(course));

    trail.push(course);
    onTrail.add(course);
    pending.push(...waysOn(ends[course]));
  }

  return [];
}

/** Returns whether there is none. Only links that turn back can make one. */
export function checkForCircuit(work: Trackwork, layout: Layout, problems: Problems): boolean {
  const segments = new Set(circuitIn(layout, turnsOf(layout).flat()).map(segmentOf));
  const turns = [...work.halves].flatMap(([{ plan }, [half]]) =>
    plan.turnsAt !== undefined && segments.has(half) ? plan : [],
  );
  if (turns.length === 0) return true;

  problems.error(
    turns.at(-1)!.source,
    `Points ${turns.map(({ id }) => id).join(' and ')} close a circuit, which a train could run round for ever.`,
    'Break it with an edge or with buffer stops.',
  );

  return false;
}
